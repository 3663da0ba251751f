import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import * as z from 'zod';
import { LIMITS } from '../../base/limits.ts';
import { phrase } from '../../messages/phrase.ts';
import type { Token } from '../../register/tokens.ts';
import type { Failure, JobRequest, Outcome } from './exchange.ts';
import { described } from './openapi.ts';
import { parsed, queryOf } from './parameters.ts';
import { receive } from './receive.ts';
import type { RegisterProbe } from './register-probe.ts';
import { audienceOf, refuse, sendAnswer, sendError } from './replies.ts';
import { ROUTES, type Route, type RouteName } from './routes.ts';
import type { Task } from './task.ts';
import type { LaneName, Workload } from './workload.ts';

const JSON_BYTES = 2 ** 20;

const STATUS_OF_FAILURE: Record<Failure, number> = {
  cancelled: 503,
  'out-of-memory': 413,
  'result-too-large': 413,
  'job-ended': 500,
  internal: 500,
};

function sendFailure(reply: FastifyReply, failure: Failure, { isStoring }: Task, mebibytes: number): FastifyReply {
  // The only client that is still there to hear of a cancelled job is one whose server is stopping.
  const cause =
    failure === 'out-of-memory'
      ? phrase('http.out-of-memory', { mebibytes })
      : phrase(`http.${failure === 'cancelled' ? 'stopping' : failure}`);
  if (!isStoring) return sendError(reply, STATUS_OF_FAILURE[failure], cause);
  // To a 500 the page adds such a sentence of its own.
  const doubt = audienceOf(reply.request).frontEnd === 'page' ? [] : [phrase('ui.unsure-change')];
  return sendError(reply, 500, cause, ...doubt);
}

/** A route of the table: its guards, its way to a process, and the answer's way back. */
export class JobRoute {
  private readonly route: Route;
  private readonly querySchema: z.ZodType<object>;
  private readonly bodyLimit: number;
  private readonly tokens = new WeakMap<FastifyRequest, Token>();

  constructor(
    private readonly name: RouteName,
    private readonly workload: Workload,
    private readonly register: RegisterProbe | undefined,
  ) {
    this.route = ROUTES[name];
    this.querySchema = z.strictObject(queryOf(this.route));
    this.bodyLimit = this.route.body instanceof z.ZodType ? JSON_BYTES : LIMITS.requestBytes;
  }

  addTo(app: FastifyInstance): void {
    app.route({
      method: this.route.method,
      url: this.route.url,
      schema: described(this.name, this.route),
      // After the rate limit, and before the body is read.
      preParsing: (request, reply) => this.guard(request, reply),
      handler: async (request, reply) => {
        await this.workload.withTask(request.raw, (task) => this.handle(request, reply, task));
        return reply;
      },
    });
  }

  private applies({ query }: FastifyRequest): boolean {
    return this.route.appliers !== undefined && (query as { apply?: unknown }).apply === 'true';
  }

  private async guard(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply | undefined> {
    const { route, register } = this;
    if (!route.roles) return;
    if (!register) return refuse(reply, 404, 'http.no-register');
    const secret = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    const token = secret === undefined ? undefined : await register.tokenFor(secret);
    if (!token) return refuse(reply.header('www-authenticate', 'Bearer'), 401, 'http.no-token');
    const isBackdating = route.writes && 'asOf' in (request.query as object) && token.role !== 'examiner';
    const roles = this.applies(request) ? route.appliers! : route.roles;
    if (!roles.includes(token.role) || isBackdating)
      return refuse(reply, 403, 'http.role', { role: phrase(`ui.role-${token.role}`) });
    this.tokens.set(request, token);
  }

  private laneFor(request: FastifyRequest, size: number): LaneName {
    if (this.route.writes || this.applies(request)) return 'write';
    return this.route.lane ?? (size > this.workload.limits.smallBytes ? 'long' : 'small');
  }

  private async handle(request: FastifyRequest, reply: FastifyReply, task: Task): Promise<void> {
    const { workload, bodyLimit } = this;
    const query = { ...parsed(this.querySchema, { ...(request.query as object) }), ...(request.params as object) };
    const laneFor = (size: number) => workload.lanes[this.laneFor(request, size)];
    if (laneFor(Number(request.headers['content-length'] ?? 0)).isFull) return void refuse(reply, 503, 'http.busy');

    const reception = this.route.body && (await receive(request.raw, task, bodyLimit, workload));
    const { size } = task.upload;
    if (reception === 'too-large')
      return void refuse(reply.header('connection', 'close'), 413, 'limit.requestBytes', {
        mebibytes: bodyLimit / 2 ** 20,
      });
    // Large answers may come of a request without a body, such as an export.
    const isChoked = this.route.lane === 'long' && workload.spooledBytes > workload.limits.spoolBytes;
    if (reception === 'no-room' || isChoked || laneFor(size).isFull) return void refuse(reply, 503, 'http.busy');

    const job: JobRequest = {
      route: this.name,
      ...audienceOf(request),
      query: query as JobRequest['query'],
      token: this.tokens.get(request),
      contentType: request.headers['content-type'] ?? '',
      size,
    };
    const outcome = await this.whileClientWaits(reply, laneFor(size).run(job, task)).catch((error): Outcome => {
      if (!task.isStoring) throw error;
      return { failure: 'internal', detail: String(error) };
    });
    if ('head' in outcome) return void sendAnswer(reply, outcome.head, task.answer);
    if (outcome.failure === 'cancelled') request.log.info('job cancelled');
    else request.log.error(outcome, 'job failed');
    sendFailure(reply, outcome.failure, task, workload.settings.mebibytes);
  }

  /** A client that waits for its job has not stalled. Node ends a silent connection only if nobody listens for this. */
  private whileClientWaits<T>({ raw }: FastifyReply, work: Promise<T>): Promise<T> {
    const bear = () => {};
    raw.on('timeout', bear);
    return work.finally(() => raw.off('timeout', bear));
  }
}
