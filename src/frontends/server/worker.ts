import { Worker } from 'node:worker_threads';
import { Refusal } from '../../base/refusal.ts';
import { loadTranslator } from '../../node/catalogues.ts';
import { errorCode } from '../../node/files.ts';
import { openFolder } from '../../node/folder.ts';
import { openSqlite } from '../../node/open-sqlite.ts';
import { packagePath } from '../../node/package-files.ts';
import { loadReference } from '../../node/reference.ts';
import { openSpool } from '../../node/spool.ts';
import { namingControl } from '../../operations/control-names.ts';
import type { Reference } from '../../reference/reference.ts';
import { RegisterConnection } from '../../register/connection.ts';
import { ANSWERS, jsonAnswer } from './answers.ts';
import { Call } from './call.ts';
import {
  type Answer,
  type Failure,
  type FromJob,
  type JobRequest,
  type JobSettings,
  type Outcome,
  statusOfRefusal,
  type ToJob,
} from './exchange.ts';
import { PIECE_BYTES } from './held-bytes.ts';
import { Upload } from './upload.ts';
import type { Watch } from './watchdog.ts';

// The process that runs the server's jobs, one at a time.

let settings: JobSettings;
let reference: Reference | undefined;
let connection: RegisterConnection | undefined;
let running = new AbortController();
const awaitingReply: ((value: Uint8Array | boolean) => void)[] = [];

/** Done when the message has left, so that a large answer never piles up here. */
const tell = (message: FromJob) => new Promise<void>((sent) => process.send!(message, undefined, {}, () => sent()));

const ask = (message: FromJob) =>
  new Promise<Uint8Array | boolean>((replied) => {
    awaitingReply.push(replied);
    void tell(message);
  });

const uploadOf = (size: number, signal: AbortSignal) =>
  new Upload(size, async (offset, length) => {
    signal.throwIfAborted();
    return (await ask({ kind: 'read', offset, length })) as Uint8Array;
  });

/** The server alone decides between cancelling and storing, so the two cannot cross. */
async function beforeStoring(): Promise<void> {
  if (!(await ask({ kind: 'store' }))) running.abort();
  running.signal.throwIfAborted();
}

async function deliver({ body, ...head }: Answer): Promise<Outcome> {
  let text = '';
  const flush = async (bytes: Uint8Array) => {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      running.signal.throwIfAborted();
      await tell({ kind: 'piece', bytes: bytes.subarray(at, at + PIECE_BYTES) });
    }
  };
  for (const piece of body) {
    if (typeof piece === 'string') text += piece;
    if (typeof piece === 'string' && text.length < PIECE_BYTES) continue;
    await flush(Buffer.from(text));
    text = '';
    if (typeof piece !== 'string') await flush(piece);
  }
  await flush(Buffer.from(text));
  return { head };
}

async function answer(request: JobRequest): Promise<Outcome> {
  const { token, language, frontEnd, route, size } = request;
  const { terrain, tables } = settings;
  const t = loadTranslator(language, frontEnd);
  reference ??= loadReference(tables);
  // Only a route that asked for a token sees the register.
  const register = token && connection?.accessFor(`${token.name} (token ${token.id})`, token.adm);
  // Opened for each job, so that tiles can be added while the server runs.
  const tiles = terrain === undefined ? undefined : { location: terrain, files: () => openFolder(terrain).files() };
  const surroundings = { t, reference, register, signal: running.signal, openSqlite, openSpool };
  const call = new Call(request, uploadOf(size, running.signal), surroundings, tiles);
  const refused = (error: unknown): Answer => {
    if (!(error instanceof Refusal)) throw error;
    const words = t(frontEnd === 'page' ? namingControl(error.phrase, t) : error.phrase);
    return jsonAnswer({ error: words }, statusOfRefusal(error));
  };
  try {
    const answering = call.readBody().then(() => ANSWERS[route](call));
    return await deliver(await answering.catch(refused));
  } finally {
    call.outputs.close();
  }
}

function failureOf(error: unknown): Failure {
  if (running.signal.aborted) return 'cancelled';
  const isTooLong = error instanceof RangeError && /Invalid string length|maximum size exceeded/.test(error.message);
  return isTooLong || errorCode(error) === 'ERR_STRING_TOO_LONG' ? 'result-too-large' : 'internal';
}

async function run(request: JobRequest): Promise<void> {
  running = new AbortController();
  const outcome = await answer(request).catch((error) => ({
    failure: failureOf(error),
    detail: String(error?.stack ?? error),
  }));
  // Whatever the job has left running must not read the next one's upload.
  running.abort();
  await tell({ kind: 'done', outcome, residentBytes: process.memoryUsage.rss() });
}

function start(given: JobSettings): void {
  settings = given;
  if (given.db !== undefined) connection = new RegisterConnection(given.db, { beforeStoring });
}

async function close(): Promise<void> {
  await connection?.close();
  process.exit();
}

process.on('message', (message: ToJob) => {
  if (message.kind === 'start') start(message.settings);
  else if (message.kind === 'run') void run(message.request);
  else if (message.kind === 'reply') awaitingReply.shift()!(message.value);
  else if (message.kind === 'cancel') running.abort();
  else void close();
});

// A terminal or a service manager signals the whole group. The server says when a job is to end.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});

const watch: Watch = JSON.parse(process.argv[2]!);
const watchdog = new Worker(packagePath('dist', 'server-watchdog.js'), { workerData: watch });
process.on('disconnect', () => watchdog.postMessage('orphaned'));
