import * as z from 'zod';
import type { OperationName } from '../../operations/definitions.ts';
import { EXTENSIONS } from '../../operations/forms.ts';
import { OPTIONS, type OptionName } from '../../operations/options.ts';
import { MOST_CHOSEN, ROLES, type Role } from '../../register/vocabulary.ts';

export interface Route {
  readonly method: 'GET' | 'POST';
  readonly url: string;
  readonly summary: string;
  /** Its options are the route's parameters, and those that are files are parts of its form. */
  readonly operation?: OperationName;
  /** Options that the route does not take as parameters. */
  readonly without?: readonly (OptionName | 'to')[];
  /** Further parameters, and stricter forms of options. */
  readonly query?: z.ZodRawShape;
  /** Who may call it. Without this, it needs no token and no register. */
  readonly roles?: readonly Role[];
  readonly writes?: boolean;
  /** With `apply=true` it writes, and only these may call it. */
  readonly appliers?: readonly Role[];
  /** It is a quick look into the register, or can take long whatever the size of the request. */
  readonly lane?: 'search' | 'long';
  /** A file's bytes; a form, by the name of its main part; or JSON. */
  readonly body?: 'file' | { readonly form: string } | z.ZodObject;
  /** Its form may repeat the main part. */
  readonly takesSeveral?: boolean;
  readonly gives: string;
  /** The media types of a good answer, if not only JSON's: these, or those of its operation's forms. */
  readonly givesTypes?: 'forms' | readonly string[];
  /** Its JSON is a list, and no object. */
  readonly givesList?: boolean;
  /** Faults in the notices can stop it, with status 422. */
  readonly mayStop?: boolean;
}

const IDS = z.array(z.string().max(500)).min(1).max(MOST_CHOSEN).describe('The register’s ids, or references.');
const OWN_IDS = IDS.describe('The register’s ids.');
const NOTE = z.string().max(2000).optional();
const FORMAT = { format: z.enum(['json', 'csv', 'html']).optional().describe('The form of the report.') };
const PAGING = {
  limit: z
    .string()
    .regex(/^([1-9]\d{0,2}|1000)$/)
    .optional()
    .describe('1 to 1000. The default is 100.'),
  after: z
    .string()
    .regex(/^n\d{1,9}$/)
    .optional()
    .describe('The `next` of the page before.'),
};
const IN_BODY = ['all', 'note', 'provision', 'expect'] as const;
const EXPECT = z
  .enum(OPTIONS.expect.allowed)
  .optional()
  .describe(
    'The status in which the user saw them. The ids must then be the register’s, and if any has another status now, nothing is done.',
  );
const REPORT_TYPES = ['application/json', 'text/csv', 'text/html'];
const NOTIFYING = ['notifier', 'examiner'] as const;

const REPORT = 'What `fxm check --format json` prints';
const OUTPUT = 'the file in base64 as `output`';
const PLAN = `${REPORT}, with \`totals\`, \`changes\` and, as the JSON form of a notice file, \`plan\`. With \`to\`, ${OUTPUT} instead.`;
const INTERFERENCE = `What \`fxm interference --format json\` prints; with \`to\`, also ${OUTPUT}.`;
const DIGEST = `What \`fxm ific --format json\` prints; with \`to\`, also ${OUTPUT}. Several issues are repeated parts \`file\` of a form.`;
const DECIDED = 'For each id, its new `status` or the `problem`.';

/** The API. Its checks of input, its guards and its OpenAPI document are all made from this table. */
// biome-ignore format: one line for each route
export const ROUTES = {
  check: { method: 'POST', url: '/api/check', summary: 'Check a notice file, a zip or a workbook', operation: 'check', query: FORMAT, body: 'file', gives: `${REPORT}.`, givesTypes: REPORT_TYPES },
  fix: { method: 'POST', url: '/api/fix', summary: 'Mend a notice file', operation: 'fix', body: 'file', gives: `${REPORT}, with \`fixes\` and ${OUTPUT}.`, mayStop: true },
  convert: { method: 'POST', url: '/api/convert', summary: 'Write notices, or an issue of the BR IFIC, in another form', operation: 'convert', query: { to: z.enum(EXTENSIONS) }, body: 'file', gives: 'The file. The header Fxm-Losses counts what its form could not hold.', givesTypes: 'forms', mayStop: true },
  pack: { method: 'POST', url: '/api/pack', summary: 'Make the zip to upload, from a notice file or a zip of them', operation: 'pack', body: 'file', gives: `${REPORT}, with \`members\` and ${OUTPUT}.`, mayStop: true },
  explain: { method: 'GET', url: '/api/explain', summary: 'Explain a rule, a key, an item number, or a frequency in an area', operation: 'explain', query: { topic: z.string().max(500).optional().describe('Such as `power-sum`, `1b` or `6034MHz POR`. Without it, all topics are listed.') }, gives: 'What `fxm explain --format json` prints.', givesList: true },
  map: { method: 'POST', url: '/api/map', summary: 'Propose a mapping for a spreadsheet', operation: 'proposeMapping', body: 'file', gives: `\`keys\`, \`guessed\`, \`missing\` and ${OUTPUT}.` },
  template: { method: 'GET', url: '/api/template', summary: 'A workbook to fill in, or a blank form', operation: 'template', query: { type: z.string().max(20).describe('The type of notice.') }, gives: 'The file.', givesTypes: 'forms' },
  build: { method: 'POST', url: '/api/build', summary: 'Make notices from a spreadsheet', operation: 'build', body: { form: 'sheet' }, gives: `${REPORT}, with \`rows\`, \`derived\` and, as the JSON form of a notice file, \`notices\`. With \`to\`, ${OUTPUT} instead.` },
  plan: { method: 'POST', url: '/api/plan', summary: 'Plan the notices that lead from one file to another', operation: 'plan', body: { form: 'wanted' }, gives: PLAN, mayStop: true },
  loss: { method: 'POST', url: '/api/loss', summary: 'Work out the propagation loss of each case in a table', operation: 'loss', lane: 'long', body: 'file', gives: 'What `fxm loss --format json` prints. With `to`, the file instead.', givesTypes: 'forms', givesList: true },
  coordinate: { method: 'POST', url: '/api/coordinate', summary: 'Find which neighbours must be asked about each notice', operation: 'coordinate', lane: 'long', body: 'file', gives: `What \`fxm coordinate --format json\` prints; with \`to\`, also ${OUTPUT}; with \`requests\`, the zip in base64 as \`requests\`.` },
  interference: { method: 'POST', url: '/api/interference', summary: 'Study a file’s notices for interference with those of another file', operation: 'interference', lane: 'long', body: { form: 'file' }, gives: INTERFERENCE },
  ific: { method: 'POST', url: '/api/ific', summary: 'What issues of the BR IFIC hold for one administration', operation: 'ific', without: ['apply'], lane: 'long', body: 'file', gives: DIGEST, takesSeveral: true },
  token: { method: 'GET', url: '/api/register/token', summary: 'Say whose token this is', roles: ROLES, gives: 'Its `name`, `role` and `adm`.', lane: 'search' },
  entries: { method: 'GET', url: '/api/register/entries', summary: 'Search the register', operation: 'list', without: ['to'], query: PAGING, roles: ROLES, gives: '`entries` as `fxm register list` gives them, and `next`, which is null on the last page.', lane: 'search' },
  search: { method: 'GET', url: '/api/register/search', summary: 'Search the register, in any order and with a count', operation: 'search', query: { limit: PAGING.limit }, roles: ROLES, gives: 'The `total`, and one page of `entries`, each with `pending` and `isOverdue`.', lane: 'search' },
  entry: { method: 'GET', url: '/api/register/entries/:id', summary: 'One entry, by id or reference', operation: 'show', roles: ROLES, gives: 'The entry, its `notice` and its `history`.', lane: 'search' },
  file: { method: 'GET', url: '/api/register/files/:id', summary: 'A file as it was received, by its id or that of an entry', operation: 'show', roles: ROLES, lane: 'long', gives: 'The file.', givesTypes: ['application/octet-stream'] },
  export: { method: 'GET', url: '/api/register/export', summary: 'Entries as notices, a sheet or a map', operation: 'export', roles: ROLES, lane: 'long', gives: 'The file.', givesTypes: 'forms' },
  exportChosen: { method: 'POST', url: '/api/register/export', summary: 'Chosen entries as notices, a sheet or a map', operation: 'export', without: ['only'], roles: ROLES, lane: 'long', body: z.strictObject({ ids: OWN_IDS }), gives: `The count of \`notices\`, the \`losses\`, and ${OUTPUT}.` },
  rehearse: { method: 'POST', url: '/api/register/check', summary: 'Check a file against the register, and store nothing', operation: 'check', query: FORMAT, roles: ROLES, body: 'file', gives: `${REPORT}.`, givesTypes: REPORT_TYPES },
  planAhead: { method: 'POST', url: '/api/register/plan', summary: 'Plan the notices that lead from the register to a file', operation: 'plan', without: ['against'], roles: ROLES, lane: 'long', body: { form: 'wanted' }, gives: PLAN, mayStop: true },
  overlaps: { method: 'POST', url: '/api/register/overlaps', summary: 'Screen a file for entries that share its spectrum', operation: 'overlaps', query: { within: z.string().max(20).describe('Kilometres.') }, roles: ROLES, body: 'file', gives: `For each notice, its \`overlaps\`, nearest first; with \`to\`, also ${OUTPUT}. This is no interference calculation.`, lane: 'long', mayStop: true },
  interferenceAhead: { method: 'POST', url: '/api/register/interference', summary: 'Study a file’s notices for interference with the register', operation: 'interference', without: ['against'], roles: ROLES, lane: 'long', body: 'file', gives: INTERFERENCE },
  ificAhead: { method: 'POST', url: '/api/register/ific', summary: 'Compare issues of the BR IFIC with the register; an examiner may apply them', operation: 'ific', roles: ROLES, appliers: ['examiner'], lane: 'long', body: 'file', gives: DIGEST, takesSeveral: true },
  submit: { method: 'POST', url: '/api/register/submissions', summary: 'Submit a notice file or a zip', operation: 'submit', roles: NOTIFYING, writes: true, body: 'file', gives: `${REPORT}, with the \`receipt\`.` },
  import: { method: 'POST', url: '/api/register/imports', summary: 'Take a file, or an issue of the BR IFIC, as entries that are on record already', operation: 'import', roles: ['examiner'], writes: true, body: 'file', gives: `${REPORT}, with the \`receipt\`.` },
  confirm: { method: 'POST', url: '/api/register/confirm', summary: 'Confirm that provisional entries are in use', operation: 'confirm', without: IN_BODY, roles: NOTIFYING, writes: true, body: z.strictObject({ ids: IDS, note: NOTE, expect: EXPECT }), gives: DECIDED, givesList: true },
  record: { method: 'POST', url: '/api/register/record', summary: 'Record notices in process', operation: 'record', without: IN_BODY, roles: ['examiner'], writes: true, body: z.strictObject({ ids: IDS, note: NOTE, expect: EXPECT }), gives: DECIDED, givesList: true },
  return: { method: 'POST', url: '/api/register/return', summary: 'Return notices in process', operation: 'return', without: IN_BODY, roles: ['examiner'], writes: true, body: z.strictObject({ ids: IDS, provision: z.string().min(1).max(100), note: NOTE, expect: EXPECT }), gives: DECIDED, givesList: true },
  outcomes: { method: 'POST', url: '/api/register/outcomes', summary: 'Enter a sheet of outcomes', operation: 'outcomes', roles: ['examiner'], writes: true, body: 'file', gives: 'For each row, the new `status` or the `problem`.', givesList: true },
  status: { method: 'GET', url: '/api/register/status', summary: 'Counts, and the work that falls due', operation: 'status', roles: ROLES, lane: 'long', gives: `What \`fxm register status --format json\` prints; with \`to\`, also ${OUTPUT}.` },
  log: { method: 'GET', url: '/api/register/log', summary: 'The changes made, newest first', operation: 'log', roles: ROLES, lane: 'long', gives: 'What `fxm register log --format json` prints.', givesList: true },
  undo: { method: 'POST', url: '/api/register/undo', summary: 'Take a change back', operation: 'undo', without: ['last', 'reason', 'only'], roles: ['examiner'], writes: true, body: z.strictObject({ change: z.string().max(20), reason: z.string().min(1).max(2000), only: IDS.optional() }), gives: 'The new `change`, and the `notices` with the status that each has again.' },
  verify: { method: 'GET', url: '/api/register/verify', summary: 'Check the register’s structure, kept files and history', operation: 'verify', roles: ['examiner'], lane: 'long', gives: '`ok` and the `problems`.' },
  expire: { method: 'POST', url: '/api/register/expire', summary: 'Cancel provisional entries that were not confirmed in time', operation: 'expire', without: ['only'], roles: ['examiner'], writes: true, body: z.object({ ids: OWN_IDS.optional() }), gives: 'The entries that were cancelled.', givesList: true },
} as const satisfies Record<string, Route>;

export type RouteName = keyof typeof ROUTES;
