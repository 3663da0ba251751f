import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { FileReport } from '../../check/file-report.ts';
import type { CheckSettings } from '../../check/settings.ts';
import { CHUNK_BYTES } from '../../notice/format/input.ts';
import { packagePath } from '../package-files.ts';
import { type Cuts, type Half, PartChecker, shifted } from './part.ts';

// A long text file is checked on two threads. The second half's results are taken only where they are sure to be
// what one thread would have found; otherwise the first thread reads on through that half itself.

export interface Order {
  readonly cuts: Cuts;
  readonly options: Omit<CheckSettings, 'reference'>;
  readonly tables: string | undefined;
}

/** Below this, a thread takes longer to start than it saves. */
const WORTH_IT_BYTES = 24 * 2 ** 20;
/** The second thread starts later, by about the time that this many bytes take. */
const HEAD_START_BYTES = 3 * 2 ** 20;

function cutsOf(path: string, leastBytes: number): Cuts | undefined {
  const { size } = statSync(path);
  if (size < leastBytes) return undefined;
  const file = openSync(path, 'r');
  const find = (from: number, pattern: RegExp) => {
    const buffer = Buffer.alloc(CHUNK_BYTES);
    const found = pattern.exec(buffer.toString('latin1', 0, readSync(file, buffer, 0, CHUNK_BYTES, from)));
    return found ? from + found.index + found[1]!.length : Number.NaN;
  };
  const cuts = {
    path,
    first: find(0, /^(<HEAD>\r?\n[^<]*<\/HEAD>\s*\n)<NOTICE>/),
    middle: find(Math.floor(size / 2 + Math.min(HEAD_START_BYTES, size / 8)), /(\n)<NOTICE>\r?\n/),
    tail: find(Math.max(0, size - 4096), /(\n)<TAIL>[^<]*<\/TAIL>\s*$/),
  };
  closeSync(file);
  return cuts.first < cuts.middle && cuts.middle < cuts.tail ? cuts : undefined;
}

function absorb({ checker: { report }, reader }: PartChecker, half: Half): void {
  report.absorb(
    half.findings.map((finding) => shifted(finding, reader.line, report.notices)),
    half.byRule,
  );
  report.notices += half.notices;
  report.foreignNotices += half.foreignNotices;
  report.faultyNotices += half.faultyNotices;
  for (const [type, notices] of half.types) report.countType(type, notices);
  reader.line += half.lines;
}

/** Undefined if the file is not of the plain, long kind that this is for. */
export async function checkInHalves(
  path: string,
  options: CheckSettings,
  tables: string | undefined,
  progress?: (part: number) => void,
  leastBytes = WORTH_IT_BYTES,
): Promise<FileReport | undefined> {
  let cuts: Cuts | undefined;
  try {
    cuts = availableParallelism() > 1 || leastBytes === 0 ? cutsOf(path, leastBytes) : undefined;
  } catch {
    // The usual way of reading will say what is wrong with the file.
  }
  if (!cuts) return undefined;
  const { reference: _, ...plainOptions } = options;
  const workerData: Order = { cuts, options: plainOptions, tables };
  const worker = new Worker(packagePath('dist', 'check-worker.js'), {
    workerData,
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  const second = new Promise<Half | undefined>((resolve) =>
    worker.once('message', resolve).once('error', () => resolve(undefined)),
  );
  try {
    const part = new PartChecker(path, options);
    const { middle, tail } = cuts;
    part.read(0, middle, (offset) => progress?.(offset / middle));
    const half = part.otherSections === 1 && part.reader.tags.isBetweenSections ? await second : undefined;
    if (half && !part.duplicates.sharesAny(half.names)) absorb(part, half);
    else part.read(middle, tail);
    part.read(tail, Number.MAX_SAFE_INTEGER);
    part.reader.end();
    part.checker.end(true);
    return part.checker.report;
  } finally {
    void worker.terminate();
  }
}
