import type { Refusal } from '../../base/refusal.ts';
import type { FrontEnd } from '../../messages/translate.ts';
import type { Token } from '../../register/tokens.ts';
import type { RouteName } from './routes.ts';

// What the server and the process of a job say to each other.

export interface JobSettings {
  readonly db?: string | undefined;
  readonly tables?: string | undefined;
  readonly terrain?: string | undefined;
  /** All that one process may take. */
  readonly mebibytes: number;
}

/** A request that has passed its route's guards. The server keeps its body. */
export interface JobRequest {
  readonly route: RouteName;
  readonly language: string;
  readonly frontEnd: FrontEnd;
  readonly query: Readonly<Record<string, string | string[] | undefined>>;
  readonly token: Token | undefined;
  readonly contentType: string;
  readonly size: number;
}

export interface Head {
  readonly status: number;
  readonly type: string;
  readonly headers?: Record<string, string>;
}

export interface Answer extends Head {
  readonly body: Iterable<string | Uint8Array>;
}

/** Why a job gave no answer. */
export type Failure = 'cancelled' | 'out-of-memory' | 'result-too-large' | 'job-ended' | 'internal';

export type Outcome = { readonly head: Head } | { readonly failure: Failure; readonly detail?: string };

export type ToJob =
  | { readonly kind: 'start'; readonly settings: JobSettings }
  | { readonly kind: 'run'; readonly request: JobRequest }
  /** To `read` or `store`. Each gets one, in order. */
  | { readonly kind: 'reply'; readonly value: Uint8Array | boolean }
  | { readonly kind: 'cancel' }
  | { readonly kind: 'close' };

export type FromJob =
  | { readonly kind: 'read'; readonly offset: number; readonly length: number }
  /** It has the register's lock, and asks whether its change is still wanted. */
  | { readonly kind: 'store' }
  | { readonly kind: 'piece'; readonly bytes: Uint8Array }
  | { readonly kind: 'done'; readonly outcome: Outcome; readonly residentBytes: number };

/** The last words of a process that is past its memory. V8's own have them too. */
export const OUT_OF_MEMORY = 'out of memory';
export const JSON_TYPE = 'application/json; charset=utf-8';

const STATUS_OF_REFUSAL: Partial<Record<Refusal['id'], number>> = {
  'refusal.no-entry': 404,
  'refusal.entry-left-out': 404,
  'refusal.no-change': 404,
  'refusal.changed-meanwhile': 409,
  'refusal.undo-blocked': 409,
  'refusal.nothing-to-undo': 409,
  'refusal.other-administration': 403,
  'refusal.digest-token': 403,
  'refusal.register': 503,
  'refusal.register-silent': 503,
  // A request names no path, so the file is the server's own: its temporary disk is full, for one.
  'refusal.file': 503,
};

export const statusOfRefusal = ({ id }: Refusal): number =>
  STATUS_OF_REFUSAL[id] ?? (id.startsWith('limit.') ? 413 : 400);
