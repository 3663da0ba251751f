import { addAbortSignal, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { type Folder, type FolderFile, fileOfBytes, folderOf } from '../../base/folder.ts';
import { Refusal } from '../../base/refusal.ts';
import { nearest } from '../../base/text.ts';
import type { Translate } from '../../messages/translate.ts';
import { loadTranslator } from '../../node/catalogues.ts';
import { openFolder } from '../../node/folder.ts';
import { openSqlite } from '../../node/open-sqlite.ts';
import { startPathWorker } from '../../node/paths/start.ts';
import { loadReference } from '../../node/reference.ts';
import { openSpool, spooledOutput } from '../../node/spool.ts';
import { userName } from '../../node/user.ts';
import { type Input, inputOf, textInput, wholeOf } from '../../notice/format/input.ts';
import { definitionOf, JUDGING, type OperationName } from '../../operations/definitions.ts';
import type { Host, RegisterAccess } from '../../operations/host.ts';
import { Job } from '../../operations/job.ts';
import { MemoryOutputs } from '../../operations/memory-outputs.ts';
import { OPTIONS, type OptionName } from '../../operations/options.ts';
import type { Result } from '../../operations/result.ts';
import type { RegisterConnection } from '../../register/connection.ts';
import { FxmError } from './error.ts';
import type {
  CommonOptions,
  Destination,
  InLanguage,
  JobResult,
  NamedSource,
  Source,
  Sources,
  WithRegister,
} from './types.ts';

export const translatorFor = ({ lang }: InLanguage): Translate => loadTranslator(lang, 'library');

/** A refusal as the library's own error. */
export function publicError(error: unknown, options: InLanguage): unknown {
  if (!(error instanceof Refusal)) return error;
  return new FxmError(translatorFor(options)(error.phrase), error.id.startsWith('limit.') ? 'limit' : 'refused');
}

/** `role` is what an error calls it. */
export function inputFrom(source: Source, name: string, signal?: AbortSignal, role = 'source'): Input {
  if (typeof source === 'string') return textInput(name, source);
  if (source instanceof Uint8Array) return inputOf(name, source);
  const refusal = new Refusal('refusal.not-a-source', { name: role });
  if (![Symbol.asyncIterator, Symbol.iterator].some((one) => one in Object(source))) throw refusal;
  // An error that comes before the stream is read, as for a missing file, is thrown when it is read.
  if (source instanceof Readable) source.on('error', () => {});
  return {
    name,
    async pump(take) {
      // With the signal, a stream that has stalled can be left.
      const stream = signal
        ? addAbortSignal(signal, source instanceof Readable ? source : Readable.from(source))
        : source;
      for await (const chunk of stream) {
        // A stream that was given an encoding has lost the bytes that tell what the file's own is.
        if (!(chunk instanceof Uint8Array)) throw refusal;
        await take(chunk);
      }
    },
  };
}

function inputsFrom(sources: Sources, { path, signal }: CommonOptions, takesSeveral: boolean): Input[] {
  const all = (takesSeveral && Array.isArray(sources) ? sources : [sources]) as (Source | NamedSource)[];
  if (all.length === 0) throw new Refusal('refusal.not-a-source', { name: 'source' });
  return all.map((one) =>
    typeof one === 'object' && one && 'source' in one
      ? inputFrom(one.source, one.path, signal)
      : inputFrom(one, path ?? '-', signal),
  );
}

/** A stream can be read only once, so its bytes are kept. */
function fileFrom({ path, source }: NamedSource, role: string, signal?: AbortSignal): FolderFile {
  if (source instanceof Uint8Array) return fileOfBytes(path, source);
  const input = inputFrom(source, path, signal, role);
  let bytes: Promise<Uint8Array> | undefined;
  return { name: path, read: () => (bytes ??= wholeOf(input, 'editedBytes').then((whole) => whole.bytes)) };
}

function folderFrom(given: unknown, role: string, signal?: AbortSignal): Folder {
  if (typeof given === 'string') return openFolder(given);
  if (!Array.isArray(given) || given.some((one) => typeof one?.path !== 'string'))
    throw new Refusal('refusal.not-a-folder', { name: role });
  return folderOf(given.map((one) => fileFrom(one, role, signal)));
}

/** Those of any job. The judging options may be shared between jobs, even if one has no use for them. */
export const COMMON = ['lang', 'path', 'tables', 'rules', 'signal', 'onProgress', 'destination', ...JUDGING];

/** The options that have a value. Those of `inherited` may also come from a prototype, or a class's getter. */
export function definedIn(options: object, inherited: readonly string[]): Record<string, unknown> {
  const names = [...Object.keys(options), ...inherited];
  return Object.fromEntries(
    names.map((name) => [name, (options as Record<string, unknown>)[name]]).filter(([, value]) => value != null),
  );
}

function givenOptions(name: OperationName, options: CommonOptions, own: readonly string[]): Record<string, unknown> {
  const definition = definitionOf(name);
  const known = [...COMMON, ...own, ...definition.options, ...(definition.forms ? ['to'] : [])];
  const given = definedIn(options, known);
  given.rule ??= options.rules;
  for (const [option, value] of Object.entries(given)) {
    // A misspelled option would otherwise give another result, in silence.
    if (!known.includes(option)) {
      const meant = option === 'map' ? 'mapping' : option === 'format' ? 'to' : nearest(option, known);
      throw new Refusal('refusal.unknown-option', {
        name: option,
        suggestion: meant && known.includes(meant) ? meant : 'none',
      });
    }
    const kind = OPTIONS[option as OptionName]?.kind;
    if (kind === 'input') given[option] = inputFrom(value as Source, option, options.signal, option);
    if (kind === 'folder') given[option] = folderFrom(value, option, options.signal);
  }
  return given;
}

function streamOf(destination: Destination): Writable {
  const given = Object(destination);
  if (!('getWriter' in given || ('write' in given && 'on' in given))) throw new Refusal('refusal.not-a-destination');
  const stream: Writable = 'getWriter' in given ? Writable.fromWeb(given) : given;
  // An error that comes before anything is written is thrown by the pipeline.
  return stream.on('error', () => {});
}

export interface Surroundings {
  /** Options of this job that are not its operation's. */
  readonly own?: readonly string[];
  readonly register?: RegisterAccess;
  readonly takesSeveral?: boolean;
}

export const NO_SOURCE = Symbol();

type AnyOptions = CommonOptions &
  WithRegister & { destination?: Destination; by?: string; split?: unknown; to?: unknown };

/** Runs an operation for a program: its outputs come back as bytes, or go to its stream. */
export async function runForProgram<Name extends OperationName, Json>(
  name: Name,
  sources: Sources | typeof NO_SOURCE,
  options: AnyOptions,
  operation: (job: Job<Name>, ...inputs: [Input, ...Input[]]) => Promise<Result<Json>>,
  { own = [], register, takesSeveral = false }: Surroundings = {},
): Promise<JobResult<Json>> {
  const { signal, onProgress, tables, db, destination } = options;
  let stream: Writable | undefined;
  const send = (chunks: Iterable<Uint8Array>) => pipeline(chunks, stream!, { signal });
  const memory = new MemoryOutputs();
  let isSent = false;
  const openOutput: Host['openOutput'] = (role, part) =>
    stream && role === 'output'
      ? spooledOutput(undefined, (chunks) => {
          isSent = true;
          return send(chunks);
        })
      : memory.open(role, part);
  let connection: RegisterConnection | undefined;
  try {
    stream = destination && streamOf(destination);
    const inputs = sources === NO_SOURCE ? [] : inputsFrom(sources, options, takesSeveral);
    const given = givenOptions(name, options, own);
    if (stream && options.split !== undefined)
      throw new Refusal('refusal.either', { first: 'destination', second: 'split' });
    if (db != null) connection = new (await import('../../register/connection.ts')).RegisterConnection(db);
    const host: Host = {
      t: translatorFor(options),
      reference: loadReference(tables),
      register: register ?? connection?.accessFor(options.by ?? userName()),
      signal,
      onProgress,
      openOutput,
      openSpool,
      openSqlite,
      startPathWorker,
    };
    const result = await Job.run(name, given, host, (job) => operation(job, ...(inputs as [Input])));
    if (stream && !isSent) await send([]);
    const files = memory.files();
    return { report: result.report(), ...files, written: isSent || Boolean(files.output ?? files.parts) };
  } catch (error) {
    const failure =
      signal?.aborted && (error as Error).name === 'AbortError' ? signal.reason : publicError(error, options);
    // Whoever reads the other end must not wait for ever, or take the silence for an empty file.
    stream?.destroy(failure);
    throw failure;
  } finally {
    await connection?.close();
  }
}
