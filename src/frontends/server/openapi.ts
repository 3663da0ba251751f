import type { FastifySchema } from 'fastify';
import * as z from 'zod';
import { definitionOf } from '../../operations/definitions.ts';
import { type Extension, MEDIA_TYPES } from '../../operations/forms.ts';
import { fileOptionsOf, folderOptionsOf, mainPartOf, queryOf } from './parameters.ts';
import type { Route } from './routes.ts';

const BYTES = { type: 'string', format: 'binary' };
const JSON_ONLY = ['application/json'];
const RETRY = { 'Retry-After': { type: 'integer', description: 'Seconds to wait.' } };
const LOSSES = { 'fxm-losses': { type: 'integer', description: 'How many things the form could not hold.' } };
const jsonSchemaOf = (schema: z.ZodType) => z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input' });

const fault = (description: string, headers?: object) => ({
  description,
  ...(headers && { headers }),
  type: 'object',
  required: ['error'],
  properties: { error: { type: 'string' } },
});

const FOREIGN = 'The request names an unknown host, or comes from another site’s page.';
const INTERNAL = 'A fault of the server.';

function bodyOf(route: Route): Pick<FastifySchema, 'body'> {
  const { body } = route;
  if (body === undefined) return {};
  if (body instanceof z.ZodType) return { body: jsonSchemaOf(body) };
  const [main, files] = [mainPartOf(route)!, fileOptionsOf(route)];
  const several = { type: 'array', items: BYTES };
  const form = {
    type: 'object',
    required: [main, ...files.filter((name) => name === 'against')],
    properties: Object.fromEntries([
      [main, route.takesSeveral ? several : BYTES],
      ...files.map((name) => [name, BYTES]),
      ...folderOptionsOf(route).map((name) => [name, several]),
    ]),
  };
  const alone = form.required.length === 1 && { 'application/octet-stream': { schema: BYTES } };
  return { body: { content: { ...alone, 'multipart/form-data': { schema: form } } } };
}

function successOf({ gives, givesTypes = JSON_ONLY, givesList, operation }: Route) {
  const forms = () => definitionOf(operation!).forms as readonly Extension[];
  const types = givesTypes === 'forms' ? forms().map((form) => MEDIA_TYPES[form].replace(/;.*/, '')) : givesTypes;
  const json = givesList ? { type: 'array', items: { type: 'object' } } : { type: 'object' };
  const content = types.map((type) => [type, { schema: type.endsWith('json') ? json : BYTES }]);
  const mayLose = givesTypes === 'forms' && (operation === 'convert' || operation === 'export');
  return { description: gives, ...(mayLose && { headers: LOSSES }), content: Object.fromEntries(content) };
}

/** A route as the OpenAPI document shows it. */
export function described(name: string, route: Route): FastifySchema {
  const { summary, roles, url, body } = route;
  const changes = route.writes || route.appliers;
  return {
    operationId: name,
    summary,
    ...(roles && { description: `Roles: ${roles.join(', ')}.`, security: [{ token: [] }] }),
    querystring: jsonSchemaOf(z.object(queryOf(route))),
    ...(url.includes(':id') && { params: jsonSchemaOf(z.object({ id: z.string() })) }),
    ...bodyOf(route),
    response: {
      200: successOf(route),
      400: fault('The request cannot be carried out.'),
      ...(roles && { 401: fault('No valid token.'), 404: fault('No such entry, file or change; or no register.') }),
      403: fault(roles ? `The token does not allow this. Or: ${FOREIGN}` : FOREIGN),
      ...(changes && { 409: fault('The register is not as the request expects it. Nothing was changed.') }),
      413: fault('The input is past a limit, or the job needs more memory than it may have.'),
      ...(body && { 415: fault('The Content-Type is malformed.') }),
      ...(route.mayStop && { 422: { description: 'The report of the faults that stopped the job.', type: 'object' } }),
      429: fault('Too many requests.', RETRY),
      500: fault(changes ? `${INTERNAL} The change may have been stored.` : INTERNAL),
      503: fault(`The server is busy or stopping${roles ? ', or its register does not answer' : ''}.`, RETRY),
    },
  };
}

export const HEALTH: FastifySchema = {
  summary: 'Say whether the server and its register answer',
  response: {
    200: {
      description: 'They do.',
      type: 'object',
      required: ['status', 'version', 'register'],
      properties: { status: { type: 'string' }, version: { type: 'string' }, register: { type: 'boolean' } },
    },
    403: fault(FOREIGN),
    500: fault(INTERNAL),
    503: fault('The register does not answer, or the server is stopping.', RETRY),
  },
};
