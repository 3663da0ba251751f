import type { Refusal } from '../../base/refusal.ts';
import type { FrontEnd, Translate } from '../../messages/translate.ts';
import type { Token } from '../../register/tokens.ts';
import type { RouteName } from './routes.ts';

/** A request that has passed its route's checks, as it goes to a worker thread. */
export interface JobRequest {
  readonly route: RouteName;
  readonly language: string;
  readonly frontEnd: FrontEnd;
  readonly query: Readonly<Record<string, string | string[] | undefined>>;
  readonly token: Token | undefined;
  readonly contentType: string;
  readonly bytes: Uint8Array;
  readonly json?: { readonly ids?: string[]; readonly change?: string };
}

export interface Answer {
  readonly status: number;
  readonly type: string;
  readonly body: string | Uint8Array;
  readonly headers?: Record<string, string>;
}

export const jsonAnswer = (value: unknown, status = 200): Answer => ({
  status,
  type: 'application/json; charset=utf-8',
  body: JSON.stringify(value),
});

/** For a caller who has hung up. Only the log sees it. */
export const UNWANTED = jsonAnswer({}, 499);

const STATUS_OF_REFUSAL: Partial<Record<Refusal['id'], number>> = {
  'refusal.no-entry': 404,
  'refusal.no-change': 404,
  'refusal.changed-meanwhile': 409,
  'refusal.undo-blocked': 409,
  'refusal.nothing-to-undo': 409,
  'refusal.other-administration': 403,
  'refusal.digest-token': 403,
  'refusal.register': 503,
};

export function refusalAnswer({ id, phrase }: Pick<Refusal, 'id' | 'phrase'>, t: Translate): Answer {
  return jsonAnswer({ error: t(phrase) }, STATUS_OF_REFUSAL[id] ?? (id.startsWith('limit.') ? 413 : 400));
}
