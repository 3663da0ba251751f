import { readdirSync, readFileSync, readlinkSync } from 'node:fs';

// A server's processes as Linux shows them. One may end at any moment, and then counts for nothing.

function unlessGone<T>(look: () => T, otherwise: T): T {
  try {
    return look();
  } catch {
    return otherwise;
  }
}

const numberIn = (pid: number, field: string) =>
  unlessGone(
    () => Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0),
    0,
  );

export const mebibytesOf = (pid: number): number => numberIn(pid, 'VmRSS') / 1024;
export const peakMebibytesOf = (pid: number): number => numberIn(pid, 'VmHWM') / 1024;

export const childrenOf = (pid: number): number[] =>
  readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number);

/** The files that it holds open and that have no name any more. */
export const namelessFilesOf = (pid: number): string[] =>
  unlessGone(() => readdirSync(`/proc/${pid}/fd`), [])
    .map((file) => unlessGone(() => readlinkSync(`/proc/${pid}/fd/${file}`), ''))
    .filter((path) => /\/fxm-[^/]* \(deleted\)$/.test(path));
