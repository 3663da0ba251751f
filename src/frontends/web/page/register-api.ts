export type RegisterCall = <T>(path: string, query?: Record<string, string | undefined>, body?: object) => Promise<T>;

/** Calls the server that the page came from. The token is kept in memory only. */
export function registerCaller(token: string, lang: string): RegisterCall {
  return async (path, query = {}, body) => {
    const parameters = new URLSearchParams(
      Object.entries<string | undefined>({ ...query, lang }).filter((pair): pair is [string, string] =>
        Boolean(pair[1]),
      ),
    );
    const response = await fetch(`api/register/${path}?${parameters}`, {
      method: body ? 'POST' : 'GET',
      headers: {
        'fxm-front-end': 'page',
        authorization: `Bearer ${token.replace(/[^\w-]/g, '')}`,
        ...(body && { 'content-type': 'application/octet-stream' }),
      },
      body: body instanceof Uint8Array ? (body as BodyInit) : body && JSON.stringify(body),
    });
    const answer = await response.json();
    if (!response.ok) throw new Error(answer.error);
    return answer;
  };
}
