import * as z from 'zod';
import { Refusal } from '../../base/refusal.ts';
import { LANGUAGES, loadTranslator } from '../../node/catalogues.ts';
import { definitionOf } from '../../operations/definitions.ts';
import { helpForOption } from '../../operations/option-help.ts';
import { OPTIONS, type OptionName, type OptionSpec } from '../../operations/options.ts';
import type { Route } from './routes.ts';

const TEXT = z.string().max(500);

const GENERAL = {
  lang: z.enum(LANGUAGES).optional().describe('The language of messages. The default is from Accept-Language.'),
  asOf: TEXT.optional().describe(
    'YYYY-MM-DD. The default is today, in UTC. On a route that writes, only an examiner may give it.',
  ),
};

function schemaOf(spec: OptionSpec): z.ZodType {
  if (spec.kind === 'flag' || spec.kind === 'output') return z.enum(['true', 'false']);
  if (spec.kind === 'choice') return z.enum(spec.allowed);
  return spec.kind === 'list' || spec.kind === 'pairs' ? z.union([TEXT, z.array(TEXT).max(200)]) : TEXT;
}

const optionsOf = ({ operation, without = [] }: Route) =>
  operation ? definitionOf(operation).options.filter((name) => !without.includes(name)) : [];

/** The options that are folders. Each file of one is a part of the form, under the option's name. */
export const folderOptionsOf = (route: Route): OptionName[] =>
  optionsOf(route).filter((name) => OPTIONS[name].kind === 'folder');

/** The name of a route's main part, if it takes a file. */
export function mainPartOf(route: Route): string | undefined {
  const { body } = route;
  if (body === 'file') return 'file';
  return typeof body === 'object' && 'form' in body ? body.form : undefined;
}

/** The options that are files, and so come as further parts of the form. */
export const fileOptionsOf = (route: Route): OptionName[] =>
  optionsOf(route).filter((name) => OPTIONS[name].kind === 'input');

export function parsed<T>(schema: z.ZodType<T>, given: unknown): T {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  throw new Refusal('refusal.request', { detail: [path.join('.'), message].filter(Boolean).join(': ') });
}

/** A route's query, from the options of its operation. */
export function queryOf(route: Route): z.ZodRawShape {
  const t = loadTranslator('en', 'http');
  const parameters = optionsOf(route).flatMap((name) => {
    const spec: OptionSpec = OPTIONS[name];
    const help = helpForOption(name, route.operation!, t) + (spec.kind === 'pairs' ? ` (${spec.hint})` : '');
    return spec.kind === 'input' || spec.kind === 'folder' ? [] : [[name, schemaOf(spec).optional().describe(help)]];
  });
  const forms = route.operation && !route.without?.includes('to') ? definitionOf(route.operation).forms : undefined;
  return {
    ...Object.fromEntries(parameters),
    ...GENERAL,
    ...(forms && { to: z.enum(forms).optional().describe('The form to write.') }),
    ...(mainPartOf(route) && {
      name: TEXT.optional().describe('What the report calls the file.'),
    }),
    ...route.query,
  };
}
