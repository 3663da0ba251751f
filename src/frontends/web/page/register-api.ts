import type { Translate } from '../../../messages/translate.ts';

export type Query = Readonly<Record<string, string | number | boolean | readonly string[] | undefined>>;

export interface Sending {
  readonly body: Uint8Array | Blob | FormData | object;
  readonly signal?: AbortSignal;
  /** What to tell the user if it is not known whether the change was made. */
  readonly ifUnsure?: string;
}

export type RegisterCall = <T>(path: string, query?: Query, sending?: Sending) => Promise<T>;

export const fromBase64 = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

/** Calls the server that the page came from. Every failure is thrown as a sentence in the user's language. */
export function serverCaller(t: Translate, root = 'api', token?: string): RegisterCall {
  return async (path, query = {}, sending) => {
    const { body, ifUnsure, signal } = sending ?? {};
    const isForm = body instanceof FormData;
    const unsure = (reason: string) => new Error([reason, ifUnsure].filter(Boolean).join(' '));
    const parameters = Object.entries<Query[string]>({ ...query, lang: t.language }).flatMap(([name, value]) =>
      [value || []].flat().map((one) => [name, String(one)]),
    );
    const response = await fetch(`${root}/${path}?${new URLSearchParams(parameters)}`, {
      method: body ? 'POST' : 'GET',
      headers: {
        'fxm-front-end': 'page',
        ...(token !== undefined && { authorization: `Bearer ${token.replace(/[^\w-]/g, '')}` }),
        ...(body && !isForm && { 'content-type': 'application/octet-stream' }),
      },
      signal,
      body:
        isForm || body instanceof Uint8Array || body instanceof Blob
          ? (body as BodyInit)
          : body && JSON.stringify(body),
    }).catch(() => undefined);
    if (!response) throw unsure(t('ui.no-answer'));
    const { ok, status, headers } = response;
    // Without this header, the answer is a proxy's.
    if (!headers.has('fxm-version'))
      throw status >= 500
        ? unsure(t('ui.no-answer'))
        : new Error(t('ui.proxy-refused', { status: String(status), isTooLarge: String(status === 413) }));
    const answer = await response.json().catch(() => undefined);
    if (answer === undefined) throw unsure(t('ui.no-answer'));
    // With 422 comes the report of the faults that stopped the job.
    if (ok || status === 422) return answer;
    throw status === 500 ? unsure(answer.error) : new Error(answer.error);
  };
}

export const registerCaller = (token: string, t: Translate): RegisterCall => serverCaller(t, 'api/register', token);
