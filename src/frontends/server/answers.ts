import { Refusal } from '../../base/refusal.ts';
import type { Input } from '../../notice/format/input.ts';
import { build } from '../../operations/build.ts';
import { check } from '../../operations/check.ts';
import { convert } from '../../operations/convert.ts';
import { coordinate } from '../../operations/coordinate.ts';
import type { OperationName } from '../../operations/definitions.ts';
import { explain, listTopics } from '../../operations/explain.ts';
import { fix } from '../../operations/fix.ts';
import { type Extension, MEDIA_TYPES } from '../../operations/forms.ts';
import { ific } from '../../operations/ific.ts';
import { interference } from '../../operations/interference.ts';
import type { Job } from '../../operations/job.ts';
import { loss } from '../../operations/loss.ts';
import { pack } from '../../operations/pack.ts';
import { plan } from '../../operations/plan.ts';
import { proposeMapping } from '../../operations/propose-mapping.ts';
import { verify } from '../../operations/register/backup.ts';
import { enterOutcomes, enterRuling, expireEntries } from '../../operations/register/decide.ts';
import { exportEntries } from '../../operations/register/export.ts';
import { listEntries, searchEntries } from '../../operations/register/list.ts';
import { screenOverlaps } from '../../operations/register/overlaps.ts';
import { showEntryAndHistory, writeKeptFile } from '../../operations/register/show.ts';
import { showStatus } from '../../operations/register/status.ts';
import { takeIn } from '../../operations/register/take-in.ts';
import { showLog, undoChange } from '../../operations/register/undo.ts';
import type { Checked, Result } from '../../operations/result.ts';
import { template } from '../../operations/template.ts';
import { REPORT_FORMATS } from '../../report/formats.ts';
import type { Call } from './call.ts';
import { type Answer, JSON_TYPE } from './exchange.ts';
import { jsonWithFiles, WrittenJson } from './json-with-files.ts';
import type { RouteName } from './routes.ts';
import type { SpooledFiles } from './spooled-outputs.ts';

export const jsonAnswer = (value: unknown, status = 200): Answer => ({
  status,
  type: JSON_TYPE,
  body: jsonWithFiles(value),
});

/** The report, with the files that were written. A file is never given without its report, which may name lost rows. */
function reportAnswer(
  result: Result<object> & Partial<Pick<Checked<unknown>, 'isStopped' | 'lazyReport'>>,
  files: SpooledFiles,
  more = {},
): Answer {
  const json = { ...(result.lazyReport?.() ?? result.report()), ...files, ...more };
  return jsonAnswer(json, result.isStopped ? 422 : 200);
}

function fileAnswer({ outputs }: Call, extension: Extension | undefined, losses: readonly string[] = []): Answer {
  return {
    status: 200,
    type: extension ? MEDIA_TYPES[extension] : 'application/octet-stream',
    body: outputs.files.output!.pieces(),
    headers: {
      'content-disposition': `attachment; filename="notices${extension ? `.${extension}` : ''}"`,
      'fxm-losses': String(losses.length),
    },
  };
}

const formOf = (call: Call, usual: Extension) => (call.parameter('to') as Extension | undefined) ?? usual;

/** Unless a form is asked for, the notices come within the report, in their JSON form. */
async function noticesAnswer(
  call: Call,
  field: string,
  run: (changes: { to: string }) => Promise<Checked<unknown>>,
): Promise<Answer> {
  const result = await run({ to: formOf(call, 'json') });
  const { files, draft } = call.outputs;
  if (result.isStopped || call.parameter('to') || call.parameter('split')) return reportAnswer(result, files);
  return reportAnswer(result, { review: files.review }, { [field]: draft?.size ? new WrittenJson(draft) : null });
}

async function checking(call: Call): Promise<Answer> {
  const [result, t] = await call.run('check', async (job) => [await check(job, [call.input]), job.t] as const);
  const format = call.parameter('format');
  if (format !== 'csv' && format !== 'html') return jsonAnswer(result.lazyReport());
  const headers = { 'content-disposition': `attachment; filename="report.${format}"` };
  return { status: 200, type: `text/${format}; charset=utf-8`, body: REPORT_FORMATS[format](result.run, t), headers };
}

const planning = (call: Call) =>
  noticesAnswer(call, 'plan', (changes) => call.run('plan', (job) => plan(job, call.input), changes));

const reporting =
  <Name extends OperationName>(name: Name, operation: (job: Job<Name>, input: Input) => Promise<Result<object>>) =>
  async (call: Call) =>
    reportAnswer(await call.run(name, (job) => operation(job, call.input)), call.outputs.files);

const answering =
  <Name extends OperationName>(
    name: Name,
    operation: (job: Job<Name>, call: Call) => Promise<Result<unknown>> | Result<unknown>,
  ) =>
  async (call: Call) =>
    jsonAnswer((await call.run(name, (job) => operation(job, call))).report());

const digesting = (call: Call) => reporting('ific', (job, input) => ific(job, [input, ...call.more]))(call);

const ruling = (name: 'record' | 'return' | 'confirm') =>
  answering(name, (job, { json }) => enterRuling(job, name, json.ids!));

/** How each route runs its operation, and shows the result. */
export const ANSWERS: Record<RouteName, (call: Call) => Promise<Answer>> = {
  check: checking,
  fix: reporting('fix', fix),
  async convert(call) {
    const result = await call.run('convert', (job) => convert(job, call.input));
    return result.isStopped ? reportAnswer(result, {}) : fileAnswer(call, formOf(call, 'txt'), result.details!.losses);
  },
  pack: reporting('pack', (job, input) => pack(job, [input])),
  explain: answering('explain', (job, call) =>
    call.parameter('topic') ? explain(job, call.parameter('topic')!) : listTopics(job),
  ),
  map: reporting('proposeMapping', proposeMapping),
  async template(call) {
    await call.run('template', (job) => template(job, call.parameter('type')!));
    return fileAnswer(call, formOf(call, 'xlsx'));
  },
  build: (call) =>
    noticesAnswer(call, 'notices', (changes) => call.run('build', (job) => build(job, call.input), changes)),
  async plan(call) {
    if (!call.hasPart('against')) throw new Refusal('refusal.needs', { option: 'against' });
    return planning(call);
  },
  async loss(call) {
    const result = await call.run('loss', (job) => loss(job, call.input));
    if (!call.parameter('to')) return jsonAnswer(result.report());
    const form = formOf(call, 'csv');
    return { ...fileAnswer(call, form), headers: { 'content-disposition': `attachment; filename="losses.${form}"` } };
  },
  coordinate: reporting('coordinate', coordinate),
  async interference(call) {
    if (!call.hasPart('against')) throw new Refusal('refusal.needs', { option: 'against' });
    return reporting('interference', interference)(call);
  },
  ific: digesting,
  token: async ({ request: { token } }) => jsonAnswer({ name: token!.name, role: token!.role, adm: token!.adm }),
  async entries(call) {
    const limit = Number(call.parameter('limit') ?? 100);
    // One more than a page tells whether there is a next.
    const { report, warnings } = await call.run('list', listEntries, { limit: limit + 1 });
    const found = report();
    const entries = found.slice(0, limit);
    return jsonAnswer({ entries, next: found.length > limit ? entries.at(-1)!.id : null, warnings });
  },
  search: answering('search', searchEntries),
  entry: answering('show', (job, call) => showEntryAndHistory(job, call.parameter('id')!)),
  async file(call) {
    await call.run('show', (job) => writeKeptFile(job, call.parameter('id')!));
    return fileAnswer(call, undefined);
  },
  export: async (call) =>
    fileAnswer(call, formOf(call, 'txt'), (await call.run('export', exportEntries)).report().losses),
  async exportChosen(call) {
    const result = await call.run('export', exportEntries, { only: call.json.ids });
    return reportAnswer(result, call.outputs.files);
  },
  rehearse: checking,
  planAhead: planning,
  overlaps: reporting('overlaps', screenOverlaps),
  interferenceAhead: reporting('interference', interference),
  ificAhead: digesting,
  submit: reporting('submit', (job, input) => takeIn(job, 'submit', [input])),
  import: reporting('import', (job, input) => takeIn(job, 'import', [input])),
  confirm: ruling('confirm'),
  record: ruling('record'),
  return: ruling('return'),
  outcomes: answering('outcomes', (job, { input }) => enterOutcomes(job, input)),
  status: reporting('status', showStatus),
  log: answering('log', showLog),
  undo: answering('undo', (job, { json }) => undoChange(job, json.change)),
  verify: answering('verify', verify),
  expire: async (call) => jsonAnswer((await call.run('expire', expireEntries, { only: call.json.ids })).report()),
};
