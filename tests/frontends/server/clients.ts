import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { expect, onTestFinished, vi } from 'vitest';
import { childrenOf } from '../../../bench/processes.ts';
import { createServer } from '../../../src/frontends/server/server.ts';
import { fileOf, station } from '../../support/register.ts';

/** These tests look at the server's processes through /proc. */
export const isLinux = process.platform === 'linux';

const PATIENCE = { timeout: 60_000, interval: 20 };
export const soon = (look) => expect.poll(look, PATIENCE);

export const manyNotices = (count) =>
  fileOf(Array.from({ length: count }, (_, n) => station(`S-${n}`, (168 + n / 1e5).toFixed(5))));

/** A server in this process, with limits that a test can reach. */
export async function serverWith(limits, store = undefined) {
  const app = await createServer({ store, hosts: [], log: undefined, page: '', limits });
  onTestFinished(() => app.close());
  return { app, url: await app.listen({ host: '127.0.0.1', port: 0 }) };
}

/** A client that sends these bytes and no more, and reads nothing until it is told to. */
export async function rawClient(url, ...sent) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');
  for (const bytes of sent) await new Promise((written) => socket.write(bytes, written));
  const heard = () =>
    new Promise((ended) => {
      let text = '';
      socket.on('data', (chunk) => (text += chunk.toString('latin1'))).on('close', () => ended(text));
      if (socket.closed) ended(text);
    });
  return { socket, heard };
}

export const posting = (path, length, more = '') =>
  `POST ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: ${length}\r\n${more}\r\n`;

/** Sends a request, and suspends the new process that takes it: a job that never ends and never pauses. */
export async function endlessJob(serverPid, send) {
  const before = childrenOf(serverPid);
  const leaving = new AbortController();
  const answer = send(leaving.signal).catch(() => 'left');
  // A child that has yet to become a program of its own would suspend its parent with it.
  const isStarted = (one) => !before.includes(one) && isJob(one);
  const pid = await vi.waitUntil(() => childrenOf(serverPid).find(isStarted), PATIENCE);
  process.kill(pid, 'SIGSTOP');
  onTestFinished(() => void (isJob(pid) && process.kill(pid, 'SIGKILL')));
  return { pid, answer, leave: () => leaving.abort() };
}

export function isJob(pid) {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('server-worker');
  } catch {
    return false;
  }
}
