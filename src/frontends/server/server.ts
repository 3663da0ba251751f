import { getHeapStatistics } from 'node:v8';
import rateLimit, { normalizeIP } from '@fastify/rate-limit';
import swagger from '@fastify/swagger';
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { LIMITS, SERVER_LIMITS, type ServerLimits } from '../../base/limits.ts';
import { Refusal } from '../../base/refusal.ts';
import { packageVersion } from '../../node/package-files.ts';
import type { Store } from '../../register/store.ts';
import { statusOfRefusal } from './exchange.ts';
import { HEAP_SHARE } from './job-process.ts';
import { JobRoute } from './job-route.ts';
import { HEALTH } from './openapi.ts';
import { RegisterProbe } from './register-probe.ts';
import { refuse, sendError } from './replies.ts';
import { ROUTES, type RouteName } from './routes.ts';
import { Workload } from './workload.ts';

export interface ServerSettings {
  readonly store: Store | undefined;
  readonly tables?: string | undefined;
  /** A folder of terrain tiles, for every job that takes terrain. */
  readonly terrain?: string | undefined;
  /** The names that the server is reached by, besides those of loopback. */
  readonly hosts: readonly string[];
  /** The addresses and networks whose X-Forwarded-For is believed. */
  readonly proxies?: readonly string[] | undefined;
  /** The memory of one job. By default its heap may be as large as this process's, which Node fits to the machine. */
  readonly jobMebibytes?: number | undefined;
  readonly limits?: Partial<ServerLimits>;
  readonly log: NodeJS.WritableStream | undefined;
  readonly page: string;
}

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/** Keeps other sites' pages out, whether they call across origins or point a name of their own at this address. */
function isFromHere({ headers: { host = '', origin } }: FastifyRequest, names: readonly string[]): boolean {
  const isKnown = names.includes(host.toLowerCase().replace(/:\d+$/, ''));
  return isKnown && (origin === undefined || origin.toLowerCase().replace(/^https?:\/\//, '') === host.toLowerCase());
}

/** Some proxies add the client's port, which is another for each connection. */
const clientOf = ({ ip = '' }: FastifyRequest) => normalizeIP(ip.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2'));

function answerError(error: Error & { statusCode?: number }, request: FastifyRequest, reply: FastifyReply): void {
  const { statusCode: status = 500 } = error;
  if (error instanceof Refusal) sendError(reply, statusOfRefusal(error), error.phrase);
  else if (status === 429) refuse(reply, status, 'limit.requestsPerMinute', { limit: LIMITS.requestsPerMinute });
  else if (status < 500) refuse(reply, status === 415 ? 415 : 400, 'refusal.request', { detail: error.message });
  else {
    request.log.error(error);
    refuse(reply, 500, 'http.internal');
  }
}

/** Closing it takes no longer than `stopSeconds`. */
export async function createServer(settings: ServerSettings): Promise<FastifyInstance> {
  const { store, tables, terrain, hosts, proxies = [], log, page } = settings;
  const limits = { ...SERVER_LIMITS, ...settings.limits };
  const mebibytes = settings.jobMebibytes ?? Math.round(getHeapStatistics().heap_size_limit / 2 ** 20 / HEAP_SHARE);
  const workload = new Workload(limits, { db: store?.location, tables, terrain, mebibytes });
  const register = store && new RegisterProbe(store, limits.registerSeconds);
  const version = packageVersion();
  const names = [...LOOPBACK, ...hosts.map((host) => host.toLowerCase())];
  // Encoded once, so that slow clients share one copy.
  const pageBytes = Buffer.from(page);
  const headers = {
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    'cache-control': 'no-store',
    // By this the page tells the server's answers from a proxy's.
    'fxm-version': version,
  };
  const app = Fastify({
    logger: log && { stream: log },
    requestTimeout: limits.uploadSeconds * 1000,
    connectionTimeout: limits.stallSeconds * 1000,
    // The workload ends the connections, and refuses what comes meanwhile.
    forceCloseConnections: false,
    return503OnClosing: false,
    trustProxy: proxies.length > 0 && [...proxies],
    routerOptions: { maxParamLength: 1500 },
    frameworkErrors: (error, request, reply) => answerError(error, request, (reply as FastifyReply).headers(headers)),
  });
  app.server.maxConnections = limits.connections;
  app.server.on('connection', workload.connections.add);
  // The schemas are only for the document: zod checks the input. Each route reads its own body, as bytes.
  app.setValidatorCompiler(() => () => true);
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
  app.addHook('onRequest', async (request, reply) => {
    workload.connections.follow(request.raw, reply.raw);
    reply.headers(headers);
    if (!isFromHere(request, names)) return refuse(reply, 403, 'http.host');
    if (workload.isStopping) return refuse(reply, 503, 'http.stopping');
  });
  if (store) app.server.once('listening', () => workload.lanes.search.keepOneReady());
  app.addHook('preClose', async () => workload.beginStopping());
  app.addHook('onClose', () => workload.stopped());
  app.setErrorHandler(answerError);
  app.setNotFoundHandler((_, reply) => refuse(reply, 404, 'http.no-route'));
  await app.register(rateLimit, { max: LIMITS.requestsPerMinute, timeWindow: 60_000, keyGenerator: clientOf });
  await app.register(swagger, {
    openapi: {
      info: { title: 'fxmkit', version },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    },
  });

  app.get('/', { schema: { hide: true } }, (_, reply) => reply.type('text/html; charset=utf-8').send(pageBytes));
  app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());
  app.get('/health', { config: { rateLimit: false }, schema: HEALTH }, async () => {
    await register?.assertAnswers();
    return { status: 'ok', version, register: store !== undefined };
  });
  for (const name of Object.keys(ROUTES)) new JobRoute(name as RouteName, workload, register).addTo(app);
  return app;
}
