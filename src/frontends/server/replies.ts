import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { MessageId } from '../../messages/catalogue.ts';
import { languageOf } from '../../messages/language.ts';
import { type ArgsFor, type Phrase, phrase } from '../../messages/phrase.ts';
import { LANGUAGES, loadTranslator } from '../../node/catalogues.ts';
import type { Head, JobRequest } from './exchange.ts';
import { type HeldBytes, IN_MEMORY_BYTES } from './held-bytes.ts';

const RETRY_SECONDS = 5;

/** The served page names itself, so that advice names its controls and not parameters. */
export function audienceOf({ query, headers }: FastifyRequest): Pick<JobRequest, 'language' | 'frontEnd'> {
  const { lang } = (query ?? {}) as { lang?: unknown };
  return {
    language: languageOf(typeof lang === 'string' ? lang : headers['accept-language'], LANGUAGES),
    frontEnd: headers['fxm-front-end'] === 'page' ? 'page' : 'http',
  };
}

const withStatus = (reply: FastifyReply, status: number) =>
  reply.code(status).headers(status === 503 ? { 'retry-after': RETRY_SECONDS } : {});

export function sendError(reply: FastifyReply, status: number, ...sentences: Phrase[]): FastifyReply {
  const { language, frontEnd } = audienceOf(reply.request);
  const t = loadTranslator(language, frontEnd);
  return withStatus(reply, status).send({ error: sentences.map((one) => t(one)).join(' ') });
}

export function refuse<Id extends MessageId>(
  reply: FastifyReply,
  status: number,
  id: Id,
  ...args: ArgsFor<Id>
): FastifyReply {
  return sendError(reply, status, phrase(id, ...args));
}

export function sendAnswer(reply: FastifyReply, { status, type, headers = {} }: Head, body: HeldBytes): FastifyReply {
  withStatus(reply, status).type(type).headers(headers).header('content-length', body.size);
  if (body.size <= IN_MEMORY_BYTES) return reply.send(Buffer.from(body.read(0, body.size).buffer));
  return reply.send(Readable.from(reply.request.method === 'HEAD' ? [] : body.pieces(), { objectMode: false }));
}
