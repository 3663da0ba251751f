import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/base/limits.ts';
import { ROUTES } from '../../../src/frontends/server/routes.ts';
import { FRESH, fileOf, station } from '../../support/register.ts';
import { CALLS, file, form, served } from './calls.ts';

const broken = Buffer.from(file).toString('latin1').replace('</NOTICE>', '');

/** A server whose every answer is held against its own document. */
async function described() {
  const server = await served(await FRESH.SQLite());
  const { paths } = await server.json('none', '/openapi.json');
  const operations = Object.fromEntries(
    Object.values(paths).flatMap((methods) => Object.values(methods).map((one) => [one.operationId ?? 'health', one])),
  );
  const seen = new Set();
  async function hold(name, answering) {
    const answer = await answering;
    const type = answer.headers.get('content-type').replace(/;.*/, '');
    const text = await answer.text();
    const said = `${name} ${answer.status} ${type}`;
    seen.add(said);
    const response = operations[name].responses[answer.status];
    const schema = response?.content[type]?.schema;
    expect.soft(schema, `${said} ${text.slice(0, 200)}`).toBeDefined();
    for (const header of Object.keys(response?.headers ?? {})) expect.soft(answer.headers.has(header), said).toBe(true);
    if (!schema || !type.endsWith('json')) return answer.status;
    const json = JSON.parse(text);
    expect.soft(Array.isArray(json) ? 'array' : typeof json, said).toBe(schema.type);
    expect.soft(Object.keys(json), said).toEqual(expect.arrayContaining(schema.required ?? []));
    return answer.status;
  }
  return { ...server, operations, seen, hold };
}

function withParameter(path, name, value) {
  const url = new URL(path, 'http://localhost');
  url.searchParams.set(name, value);
  return url.pathname + url.search;
}

test('the document has each status and content type that a route gives, and promises no result that it does not', async () => {
  const { call, json, operations, seen, hold, url, tokens } = await described();
  await hold('health', call('none', '/health'));
  for (const [name, [path, body]] of Object.entries(CALLS)) {
    const { parameters = [], requestBody } = operations[name];
    const ask = (at, sent = body) => hold(name, call('examiner', at, sent));
    await ask(path);
    for (const { name: parameter, schema } of parameters.filter((one) => ['to', 'format'].includes(one.name)))
      for (const value of schema.enum) await ask(withParameter(path, parameter, value));
    expect(await ask(withParameter(path, 'unknown', '1'))).toBe(400);
    for (const role of ['none', 'reader']) await hold(name, call(role, path, body));
    if (!body) continue;
    const headers = { authorization: `Bearer ${tokens.examiner}`, 'content-type': 'nonsense' };
    await hold(name, fetch(url + path, { method: 'POST', body: '', headers }));

    const parts = requestBody.content['multipart/form-data']?.schema.required;
    if (!parts) continue;
    const whole = body instanceof FormData ? Object.fromEntries(body) : { [parts[0]]: body };
    expect.soft(await ask(path, form(whole)), name).toBe(200);
    for (const part of parts) {
      const { [part]: _, ...others } = whole;
      expect.soft(await ask(path, form(others)), `${name} without ${part}`).toBe(400);
    }
    for (const faulty of [broken, 'no notices']) await ask(path, form({ ...whole, [parts[0]]: faulty }));
  }
  // The changes above stand in the way of the undoing that the table asks for.
  await call('examiner', ROUTES.submit.url, fileOf([station('LAST', 169)]));
  const [{ id: change }] = await json('reader', ROUTES.log.url);
  await hold('undo', call('examiner', ROUTES.undo.url, JSON.stringify({ change, reason: 'a slip' })));
  await hold('explain', call('none', ROUTES.explain.url));
  await hold('export', call('reader', `${ROUTES.export.url}?to=pdf&status=all`));
  const promised = Object.entries(operations).flatMap(([name, { responses }]) =>
    [200, 422].flatMap((status) =>
      Object.keys(responses[status]?.content ?? {}).map((type) => `${name} ${status} ${type}`),
    ),
  );
  expect(promised.filter((one) => !seen.has(one))).toEqual([]);
}, 300_000);

test('it has the refusals too', async () => {
  const { call, hold, url } = await described();
  const post = (name, json) => hold(name, call('examiner', ROUTES[name].url, JSON.stringify(json)));
  await call('examiner', ROUTES.submit.url, file);
  expect([
    await hold('entry', call('reader', '/api/register/entries/absent')),
    await hold('entry', call('reader', '/api/register/entries/%E0')),
    await hold('file', call('reader', '/api/register/files/f9')),
    await post('undo', { change: 'c9', reason: 'a slip' }),
    await post('record', { ids: ['n1'], expect: 'provisional' }),
    await post('record', { ids: ['n'.repeat(2 ** 20)] }),
    await hold('explain', fetch(`${url}/api/explain`, { headers: { origin: 'https://elsewhere.example' } })),
  ]).toEqual([404, 400, 404, 404, 409, 413, 403]);
  for (let count = 0; count < LIMITS.requestsPerMinute; count++) await (await call('none', ROUTES.token.url)).text();
  expect(await hold('token', call('none', ROUTES.token.url))).toBe(429);
});
