import type { GivenOptions, OperationName } from '../../operations/definitions.ts';
import type { Progress } from '../../operations/progress.ts';
import type { WrittenFiles } from '../../operations/written-files.ts';
import type { Report } from '../../report/shapes.ts';

// The library's public types. What they import is published with them, so it must stay light.

/** A file's bytes, its text, or a stream of its bytes. A string is the content, never a path. */
export type Source = Uint8Array | string | AsyncIterable<Uint8Array>;

/** One of several files, with what reports and archives call it. */
export interface NamedSource {
  readonly path: string;
  readonly source: Source;
}

export type Sources = Source | readonly (Source | NamedSource)[];

export interface ReadOptions {
  /** The language of messages. The default is `en`. */
  lang?: 'en' | 'es' | 'fr';
}

/** The same for any language that there is a catalogue for. A program may count on the list above being whole. */
export interface InLanguage {
  lang?: ReadOptions['lang'] | (string & {});
}

/** Named in this way, it needs neither the DOM's types nor Node's. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Prototype } } ? Prototype : never;

/** What every job takes, besides the options of its operation. */
export interface CommonOptions extends InLanguage {
  /** What the report calls the input. */
  path?: string;
  /** A folder of reference tables that replace the built-in ones. */
  tables?: string;
  /** Another name for `rule`. */
  rules?: Record<string, 'off' | 'info' | 'warning' | 'error'>;
  /** Cancels the job, which then rejects with the signal's reason and writes nothing. */
  signal?: Signal;
  onProgress?(progress: Progress): void;
}

/** A stream of Node's, or of the web's. */
export type Destination =
  { write(chunk: Uint8Array): unknown; end(): unknown; destroy(): unknown; pipe: unknown } | { getWriter(): unknown };

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A job's options are named as the command's flags, in camel case. */
export type JobOptions<Name extends OperationName> = CommonOptions &
  Writable<GivenOptions<Name, Source>> & {
    /** Takes the output in place of the result. It gets nothing unless the whole file is ready. */
    destination?: Destination;
  };

/** The register to use: the path of a SQLite file, or a postgres:// URL. */
export interface WithRegister {
  db?: string;
}

/** Programs extend this with names of their own, so it never grows. `check` also takes the options of a job. */
export interface CheckOptions extends ReadOptions, Pick<CommonOptions, 'path' | 'tables' | 'rules'> {
  /** By default each notice is judged by the edition that its provision is spelled in. */
  edition?: '1999' | 'current';
  /** YYYY-MM-DD. The default is today, in UTC. */
  asOf?: string;
  /** Findings listed for each rule and file. The default is 100; 0 lists all. */
  maxFindings?: number;
}

export interface JobResult<Json> extends WrittenFiles {
  /** What the command prints with `--format json`. */
  readonly report: Json;
  /** Whether there is a file: in `output` or `parts`, or sent to the destination. */
  readonly written: boolean;
}

/** The details are absent where faults in the input kept the job from being done. */
export type ReportWith<Details> = Report & Partial<Details>;

export interface WriteOptions extends ReadOptions {
  /** The default is `text`. */
  format?: 'text' | 'xml' | 'json';
  /** Respells the provisions. */
  edition?: '1999' | 'current';
}
