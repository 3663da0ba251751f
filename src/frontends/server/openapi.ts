import type { FastifySchema } from 'fastify';
import * as z from 'zod';
import { fileOptionsOf, folderOptionsOf, mainPartOf, queryOf } from './parameters.ts';
import type { Route } from './routes.ts';

const BYTES = { type: 'string', format: 'binary' };
const jsonSchemaOf = (schema: z.ZodType) => z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input' });
const fault = (description: string) => ({ description, type: 'object', properties: { error: { type: 'string' } } });

function bodyOf(route: Route): Pick<FastifySchema, 'body' | 'consumes'> {
  const { body } = route;
  if (body === undefined) return {};
  if (body instanceof z.ZodType) return { body: jsonSchemaOf(body) };
  const main = mainPartOf(route);
  if (main === undefined) return { consumes: ['application/octet-stream'], body: BYTES };
  const parts = [main, ...fileOptionsOf(route)];
  const form = {
    type: 'object',
    required: parts.filter((name) => name !== 'mapping'),
    properties: Object.fromEntries([
      ...parts.map((name) => [name, BYTES]),
      ...folderOptionsOf(route).map((name) => [name, { type: 'array', items: BYTES }]),
    ]),
  };
  if (body !== 'file') return { consumes: ['multipart/form-data'], body: form };
  return {
    body: { content: { 'application/octet-stream': { schema: BYTES }, 'multipart/form-data': { schema: form } } },
  };
}

/** A route as the OpenAPI document shows it. */
export function described(name: string, route: Route): FastifySchema {
  const { summary, roles, gives, givesFile, url } = route;
  return {
    operationId: name,
    summary,
    ...(roles && { description: `Roles: ${roles.join(', ')}.`, security: [{ token: [] }] }),
    querystring: jsonSchemaOf(z.object(queryOf(route))),
    ...(url.includes(':id') && { params: jsonSchemaOf(z.object({ id: z.string() })) }),
    ...bodyOf(route),
    response: {
      200: { description: gives, ...(givesFile ? BYTES : {}) },
      400: fault('The request cannot be carried out.'),
      ...(roles && { 401: fault('No valid token.'), 403: fault('The token does not allow this.') }),
      413: fault('The input is past a limit.'),
      429: fault('Too many requests.'),
    },
  };
}
