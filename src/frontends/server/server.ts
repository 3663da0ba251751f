import rateLimit from '@fastify/rate-limit';
import swagger from '@fastify/swagger';
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import * as z from 'zod';
import { LIMITS } from '../../base/limits.ts';
import { Refusal } from '../../base/refusal.ts';
import type { MessageId } from '../../messages/catalogue.ts';
import { languageOf } from '../../messages/language.ts';
import type { ArgsFor } from '../../messages/phrase.ts';
import { phrase } from '../../messages/phrase.ts';
import type { Translate } from '../../messages/translate.ts';
import { LANGUAGES, loadTranslator } from '../../node/catalogues.ts';
import { packageVersion } from '../../node/package-files.ts';
import { decodeDocument } from '../../notice/format/encoding.ts';
import type { Store } from '../../register/store.ts';
import { type Token, tokenFor } from '../../register/tokens.ts';
import { type Answer, type JobRequest, refusalAnswer } from './exchange.ts';
import { described } from './openapi.ts';
import { queryOf } from './parameters.ts';
import { Pool } from './pool.ts';
import { ROUTES, type Route, type RouteName } from './routes.ts';

export interface ServerSettings {
  readonly store: Store | undefined;
  readonly tables?: string | undefined;
  /** A folder of terrain tiles, for every job that takes terrain. */
  readonly terrain?: string | undefined;
  /** The names that the server is reached by, besides those of loopback. */
  readonly hosts: readonly string[];
  readonly log: NodeJS.WritableStream | undefined;
  readonly page: string;
}

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];
const JSON_BYTES = 2 ** 20;
/** A request with a larger body than this goes to the threads for long work. */
const SMALL_BYTES = 2 ** 18;

/** The served page names itself, so that advice names its controls and not parameters. */
function audienceOf({ query, headers }: FastifyRequest): Pick<JobRequest, 'language' | 'frontEnd'> {
  const { lang } = (query ?? {}) as { lang?: unknown };
  return {
    language: languageOf(typeof lang === 'string' ? lang : headers['accept-language'], LANGUAGES),
    frontEnd: headers['fxm-front-end'] === 'page' ? 'page' : 'http',
  };
}

function translatorFor(request: FastifyRequest): Translate {
  const { language, frontEnd } = audienceOf(request);
  return loadTranslator(language, frontEnd);
}

function refuse<Id extends MessageId>(
  request: FastifyRequest,
  reply: FastifyReply,
  status: number,
  id: Id,
  ...args: ArgsFor<Id>
): FastifyReply {
  return reply.code(status).send({ error: translatorFor(request)(id, ...args) });
}

const send = (reply: FastifyReply, { status, type, body, headers = {} }: Answer) =>
  reply
    .code(status)
    .type(type)
    .headers(headers)
    .send(typeof body === 'string' ? body : Buffer.from(body.buffer, body.byteOffset, body.length));

/** Keeps other sites' pages out, whether they call across origins or point a name of their own at this address. */
function isFromHere({ headers: { host = '', origin } }: FastifyRequest, names: readonly string[]): boolean {
  const isKnown = names.includes(host.toLowerCase().replace(/:\d+$/, ''));
  return isKnown && (origin === undefined || origin.toLowerCase().replace(/^https?:\/\//, '') === host.toLowerCase());
}

function parsed<T>(schema: z.ZodType<T>, given: unknown): T {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  throw new Refusal('refusal.request', { detail: [path.join('.'), message].filter(Boolean).join(': ') });
}

function jsonIn(bytes: Uint8Array): unknown {
  if (bytes.length === 0) return {};
  try {
    return JSON.parse(decodeDocument(bytes));
  } catch {
    throw new Refusal('refusal.request', { detail: 'JSON' });
  }
}

function addRoute(
  app: FastifyInstance,
  name: RouteName,
  route: Route,
  store: Store | undefined,
  pools: Record<'quick' | 'long', Pool>,
): void {
  const tokens = new WeakMap<FastifyRequest, Token>();
  const querySchema = z.strictObject(queryOf(route));
  const jsonSchema = route.body instanceof z.ZodType ? route.body : undefined;
  const applies = ({ query }: FastifyRequest) => route.appliers && (query as { apply?: unknown }).apply === 'true';
  app.route({
    method: route.method,
    url: route.url,
    schema: described(name, route),
    bodyLimit: jsonSchema || !route.body ? JSON_BYTES : LIMITS.requestBytes,
    // After the rate limit, and before the body is read.
    async preParsing(request, reply) {
      if (!route.roles) return;
      if (!store) return refuse(request, reply, 404, 'http.no-register');
      const secret = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
      const token = secret === undefined ? undefined : await tokenFor(store, secret);
      if (!token) return refuse(request, reply.header('www-authenticate', 'Bearer'), 401, 'http.no-token');
      const isBackdating = route.writes && 'asOf' in (request.query as object) && token.role !== 'examiner';
      const roles = (applies(request) && route.appliers) || route.roles;
      if (!roles.includes(token.role) || isBackdating)
        return refuse(request, reply, 403, 'http.role', { role: phrase(`ui.role-${token.role}`) });
      tokens.set(request, token);
    },
    async handler(request, reply) {
      const bytes = (request.body as Buffer | undefined) ?? new Uint8Array(0);
      const job: JobRequest = {
        route: name,
        ...audienceOf(request),
        query: {
          ...parsed(querySchema, { ...(request.query as object) }),
          ...(request.params as object),
        } as JobRequest['query'],
        token: tokens.get(request),
        contentType: request.headers['content-type'] ?? '',
        bytes,
        json: jsonSchema && (parsed(jsonSchema, jsonIn(bytes)) as JobRequest['json']),
      };
      const isLong = route.writes || route.isLong || bytes.length > SMALL_BYTES;
      // Work ends when its caller hangs up, unless it changes the register.
      const wanted = new AbortController();
      if (!route.writes && !applies(request)) reply.raw.once('close', () => wanted.abort());
      return send(reply, await pools[isLong ? 'long' : 'quick'].run(job, wanted.signal));
    },
  });
}

export async function createServer({
  store,
  tables,
  terrain,
  hosts,
  log,
  page,
}: ServerSettings): Promise<FastifyInstance> {
  const app = Fastify({
    logger: log && { stream: log },
    requestTimeout: 600_000,
    forceCloseConnections: 'idle',
    routerOptions: { maxParamLength: 1500 },
  });
  const pools = {
    quick: new Pool(2, { db: store?.location, tables, terrain }),
    long: new Pool(3, { db: store?.location, tables, terrain }),
  };
  const version = packageVersion();
  const names = [...LOOPBACK, ...hosts.map((host) => host.toLowerCase())];
  // The schemas are only for the document: zod checks the input. Bodies stay bytes, since a text parser would spoil ISO-8859-1.
  app.setValidatorCompiler(() => () => true);
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  app.addHook('onRequest', async (request, reply) => {
    reply.headers({ 'x-content-type-options': 'nosniff', 'x-frame-options': 'DENY', 'cache-control': 'no-store' });
    // By this the page tells the server's answers from a proxy's.
    reply.header('fxm-version', version);
    if (!isFromHere(request, names)) return refuse(request, reply, 403, 'http.host');
  });
  app.addHook('onClose', async () => void (await Promise.all(Object.values(pools).map((pool) => pool.close()))));
  app.setErrorHandler((error: Error & { statusCode?: number }, request, reply) => {
    const { statusCode: status = 500 } = error;
    if (error instanceof Refusal) return send(reply, refusalAnswer(error, translatorFor(request)));
    if (status === 413)
      return refuse(request, reply, status, 'limit.requestBytes', {
        mebibytes: request.routeOptions.bodyLimit / 2 ** 20,
      });
    if (status === 429)
      return refuse(request, reply, status, 'limit.requestsPerMinute', { limit: LIMITS.requestsPerMinute });
    if (status < 500) return refuse(request, reply, status, 'refusal.request', { detail: error.message });
    request.log.error(error);
    return refuse(request, reply, 500, 'http.internal');
  });
  app.setNotFoundHandler((request, reply) => refuse(request, reply, 404, 'http.no-route'));
  await app.register(rateLimit, { max: LIMITS.requestsPerMinute, timeWindow: 60_000 });
  await app.register(swagger, {
    openapi: {
      info: { title: 'fxmkit', version },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    },
  });

  app.get('/', { schema: { hide: true } }, (_, reply) => reply.type('text/html; charset=utf-8').send(page));
  app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());
  app.get(
    '/health',
    { config: { rateLimit: false }, schema: { summary: 'Say whether the server and its register answer' } },
    async () => {
      await store?.read((db) => db.selectFrom('fxm_register').select('version').execute());
      return { status: 'ok', version, register: store !== undefined };
    },
  );
  for (const [name, route] of Object.entries(ROUTES)) addRoute(app, name as RouteName, route, store, pools);
  return app;
}
