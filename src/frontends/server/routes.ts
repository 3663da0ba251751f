import * as z from 'zod';
import { LANGUAGES } from '../../node/catalogues.ts';
import { EDITIONS } from '../../notice/vocabulary.ts';
import { EXTENSIONS, NOTICE_EXTENSIONS } from '../../operations/forms.ts';
import { ROLES, type Role } from '../../register/vocabulary.ts';

const text = (description: string) => z.string().max(500).optional().describe(description);
const yes = (description: string) => z.enum(['true', 'false']).optional().describe(description);

const GENERAL = {
  lang: z.enum(LANGUAGES).optional().describe('The language of messages. The default is from Accept-Language.'),
  asOf: text('YYYY-MM-DD. The default is today, in UTC. On a route that writes, only an examiner may give it.'),
};
const JUDGING = {
  ...GENERAL,
  name: text('What the report calls the file.'),
  edition: z.enum(EDITIONS).optional(),
  maxFindings: text('Listed for each rule; 0 lists all.'),
};
const SCOPE = { adm: text('An administration’s symbol.'), fragment: text('Such as NTFD_RR.') };
const FILTER = {
  ...GENERAL,
  ...SCOPE,
  status: text('Statuses with commas between, or all. The default is recorded,provisional.'),
  class: text('A class of station.'),
  reference: text('The start of a reference.'),
  frequency: text('In MHz: 168.45, or 5925-6425.'),
  near: text('LAT,LON'),
  within: text('Kilometres.'),
};
const PLANNING = { ...JUDGING, suppressMissing: yes('Suppress or withdraw what is not wanted.') };
const IDS = z.array(z.string().max(500)).min(1).max(10_000).describe('The register’s ids, or references.');
const NOTE = z.string().max(2000).optional();

export interface Route {
  readonly method: 'GET' | 'POST';
  readonly url: string;
  readonly summary: string;
  /** Who may call it. Without this, it needs no token and no register. */
  readonly roles?: readonly Role[];
  readonly writes?: boolean;
  readonly query: z.ZodRawShape;
  /** A file's bytes; the parts of a form; or JSON. */
  readonly body?: 'file' | readonly string[] | z.ZodObject;
  readonly gives: string;
}

const REPORT = 'What `fxm check --format json` prints';
const PLAN = `${REPORT}, with \`totals\`, \`changes\` and, as the JSON form of a notice file, \`plan\`.`;
const DECIDED = 'For each id, its new `status` or the `problem`.';

/** The API. Its checks of input, its guards and its OpenAPI document are all made from this table. */
// biome-ignore format: one line for each route
export const ROUTES = {
  check: { method: 'POST', url: '/api/check', summary: 'Check a notice file, a zip or a workbook', query: JUDGING, body: 'file', gives: `${REPORT}.` },
  convert: { method: 'POST', url: '/api/convert', summary: 'Write notices in another form', query: { ...JUDGING, to: z.enum(EXTENSIONS) }, body: 'file', gives: 'The file. The header Fxm-Losses counts what its form could not hold.' },
  build: { method: 'POST', url: '/api/build', summary: 'Make notices from a spreadsheet', query: { ...JUDGING, keepInvalid: yes('Give the notices that have errors too.') }, body: ['sheet', 'mapping'], gives: `${REPORT}, with \`rows\`, \`derived\` and, as the JSON form of a notice file, \`notices\`.` },
  plan: { method: 'POST', url: '/api/plan', summary: 'Plan the notices that lead from one file to another', query: PLANNING, body: ['wanted', 'against', 'mapping'], gives: PLAN },
  token: { method: 'GET', url: '/api/register/token', summary: 'Say whose token this is', roles: ROLES, query: GENERAL, gives: 'Its `name`, `role` and `adm`.' },
  entries: { method: 'GET', url: '/api/register/entries', summary: 'Search the register', roles: ROLES, query: { ...FILTER, limit: z.string().regex(/^([1-9]\d{0,2}|1000)$/).optional().describe('1 to 1000. The default is 100.'), after: z.string().regex(/^n\d{1,9}$/).optional().describe('The `next` of the page before.') }, gives: '`entries` as `fxm register list` gives them, and `next`, which is null on the last page.' },
  entry: { method: 'GET', url: '/api/register/entries/:id', summary: 'One entry, by id or reference', roles: ROLES, query: { ...GENERAL, ...SCOPE }, gives: 'The entry, its `notice` and its `history`.' },
  export: { method: 'GET', url: '/api/register/export', summary: 'Entries as notices, a sheet or a map', roles: ROLES, query: { ...FILTER, to: z.enum(EXTENSIONS).default(NOTICE_EXTENSIONS[0]!) }, gives: 'The file.' },
  rehearse: { method: 'POST', url: '/api/register/check', summary: 'Check a file against the register, and store nothing', roles: ROLES, query: JUDGING, body: 'file', gives: `${REPORT}.` },
  planAhead: { method: 'POST', url: '/api/register/plan', summary: 'Plan the notices that lead from the register to a file', roles: ROLES, query: PLANNING, body: ['wanted', 'mapping'], gives: PLAN },
  overlaps: { method: 'POST', url: '/api/register/overlaps', summary: 'Screen a file for entries that share its spectrum', roles: ROLES, query: { ...GENERAL, ...SCOPE, within: z.string().max(20).describe('Kilometres.') }, body: 'file', gives: 'For each notice, its `overlaps`, nearest first. This is no interference calculation.' },
  submit: { method: 'POST', url: '/api/register/submissions', summary: 'Submit a notice file or a zip', roles: ['notifier', 'examiner'], writes: true, query: JUDGING, body: 'file', gives: `${REPORT}, with the \`receipt\`.` },
  confirm: { method: 'POST', url: '/api/register/confirm', summary: 'Confirm that provisional entries are in use', roles: ['notifier', 'examiner'], writes: true, query: { ...GENERAL, ...SCOPE }, body: z.strictObject({ ids: IDS, note: NOTE }), gives: DECIDED },
  record: { method: 'POST', url: '/api/register/record', summary: 'Record notices in process', roles: ['examiner'], writes: true, query: { ...GENERAL, ...SCOPE }, body: z.strictObject({ ids: IDS, note: NOTE }), gives: DECIDED },
  return: { method: 'POST', url: '/api/register/return', summary: 'Return notices in process', roles: ['examiner'], writes: true, query: { ...GENERAL, ...SCOPE }, body: z.strictObject({ ids: IDS, provision: z.string().min(1).max(100), note: NOTE }), gives: DECIDED },
  expire: { method: 'POST', url: '/api/register/expire', summary: 'Cancel provisional entries that were not confirmed in time', roles: ['examiner'], writes: true, query: { ...GENERAL, ...SCOPE }, gives: 'The entries that were cancelled.' },
} as const satisfies Record<string, Route>;

export type RouteName = keyof typeof ROUTES;
