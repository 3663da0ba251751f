import { Refusal } from '../../base/refusal.ts';
import type { FileReport } from '../../check/file-report.ts';
import type { CheckSettings } from '../../check/settings.ts';
import type { FrontEnd, Translate } from '../../messages/translate.ts';
import { loadTranslator } from '../../node/catalogues.ts';
import type { NoticeDocument } from '../../notice/format/document.ts';
import { decodeDocument } from '../../notice/format/encoding.ts';
import { inputOf } from '../../notice/format/input.ts';
import { writeDocument } from '../../notice/format/write.ts';
import { exportDocument } from '../../operations/export.ts';
import { type Extension, MEDIA_TYPES } from '../../operations/forms.ts';
import { checkSettingsOf } from '../../operations/settings.ts';
import type { EntryState } from '../../plan/plan.ts';
import { administrationOf, planFor, planSummary, statesIn, type Wanted } from '../../plan/planning.ts';
import { readWanted } from '../../plan/wanted.ts';
import type { Reference } from '../../reference/reference.ts';
import { type Decided, decide, expire, type Ruling } from '../../register/decide.ts';
import { historyOf, lookUp, shown } from '../../register/history.ts';
import { documentFrom, listed, statesOf } from '../../register/listing.ts';
import { screen } from '../../register/overlaps.ts';
import { filterOf, findAll, kilometres, scopeOf } from '../../register/query.ts';
import type { Store } from '../../register/store.ts';
import { dryRun, submit } from '../../register/submit.ts';
import type { Token } from '../../register/tokens.ts';
import { idNumber, LIVE } from '../../register/vocabulary.ts';
import { accountOf } from '../../report/account.ts';
import { jsonReport } from '../../report/json.ts';
import { build } from '../../sheets/build.ts';
import { readMapping } from '../../sheets/mapping-reader.ts';
import { checkInput, loadInput, onlyFile } from '../../sheets/notice-input.ts';
import { readSheets } from '../../sheets/read.ts';
import type { RouteName } from './routes.ts';

/** A request that has passed its route's checks, as it goes to a worker thread. */
export interface JobRequest {
  readonly route: RouteName;
  readonly language: string;
  readonly frontEnd: FrontEnd;
  readonly query: Readonly<Record<string, string | undefined>>;
  readonly token: Token | undefined;
  readonly contentType: string;
  readonly bytes: Uint8Array;
  readonly json?: { ids: string[]; provision?: string; note?: string };
}

export interface Answer {
  readonly status: number;
  readonly type: string;
  readonly body: string | Uint8Array;
  readonly headers?: Record<string, string>;
}

interface Job extends JobRequest {
  readonly t: Translate;
  readonly options: CheckSettings;
  readonly name: string;
  store(): Promise<Store>;
}

export const jsonAnswer = (value: unknown, status = 200): Answer => ({
  status,
  type: 'application/json; charset=utf-8',
  body: JSON.stringify(value),
});

const reportOf = (files: FileReport[], { options, t, token }: Job) =>
  jsonReport({ files, options, againstRegister: token !== undefined }, t);
const asJson = (document: NoticeDocument): unknown => JSON.parse(decodeDocument(writeDocument(document, 'json')));

async function fileAnswer(document: NoticeDocument, { query, t, options }: Job): Promise<Answer> {
  const extension = query.to as Extension;
  const { bytes, losses } = await exportDocument(document, extension, { t, settings: options });
  const headers = {
    'content-disposition': `attachment; filename="notices.${extension}"`,
    'fxm-losses': String(losses.length),
  };
  return { status: 200, type: MEDIA_TYPES[extension], body: bytes, headers };
}

/** A form's parts. A body that is no form is taken as the first part. */
async function partsOf({ bytes, contentType }: Job, first: string) {
  const isForm = /^multipart\/form-data/i.test(contentType);
  const form = isForm
    ? await new Response(bytes as BodyInit, { headers: { 'content-type': contentType } })
        .formData()
        .catch(() => new FormData())
    : undefined;
  const part = async (name: string) => {
    const given = form?.get(name);
    if (!form) return name === first ? bytes : undefined;
    return given === null || given === undefined ? undefined : new Uint8Array(await new Blob([given]).arrayBuffer());
  };
  const needed = async (name: string) =>
    (await part(name)) ?? Promise.reject(new Refusal('refusal.needs', { option: name }));
  const yaml = await part('mapping');
  return { needed, mapping: yaml && readMapping(decodeDocument(yaml)) };
}

async function planned(
  job: Job,
  states: (wanted: Wanted, needed: (name: string) => Promise<Uint8Array>) => Promise<EntryState[]>,
): Promise<Answer> {
  const { needed, mapping } = await partsOf(job, 'wanted');
  const wanted = await readWanted(job.name, await needed('wanted'), mapping, job.options);
  if (!wanted.report.whole || administrationOf(wanted.document) === '')
    return jsonAnswer(reportOf([wanted.report], job), 422);
  const made = planFor(wanted, await states(wanted, needed), job.query.suppressMissing === 'true', job.options);
  return jsonAnswer({ ...reportOf([wanted.report], job), ...planSummary(made), plan: asJson(made.document) });
}

const authorOf = ({ token, options }: Job) => ({ actor: `${token!.name} (token ${token!.id})`, day: options.asOf });
const decidedAnswer = (results: Decided[], { t }: Job) =>
  jsonAnswer(
    results.map(({ problem, isRepeat: _, ...result }) => ({
      ...result,
      problem: problem && t(problem),
    })),
  );

const deciding = (ruling: Ruling) => async (job: Job) => {
  const { ids, provision, note } = job.json!;
  // A notifier's own administration overrides any that it asks for.
  const scope = { ...scopeOf(job.query), ...(job.token!.adm && { adm: job.token!.adm }) };
  return decidedAnswer(
    await decide(
      await job.store(),
      ids.map((id) => ({ id, ruling, provision, note })),
      scope,
      authorOf(job),
    ),
    job,
  );
};

const JOBS: Record<RouteName, (job: Job) => Promise<Answer>> = {
  check: async (job) => jsonAnswer(reportOf(await checkInput(inputOf(job.name, job.bytes), job.options), job)),
  async convert(job) {
    const input = inputOf(job.name, job.bytes);
    const { document, report } = onlyFile(await loadInput(input, { ...job.options, edition: undefined }), input);
    return report.sound ? fileAnswer(document, job) : jsonAnswer(reportOf([report], job), 422);
  },
  async build(job) {
    const { needed, mapping } = await partsOf(job, 'sheet');
    const built = build(job.name, await readSheets(await needed('sheet')), mapping ?? { items: {} }, job.options, {
      keepInvalid: job.query.keepInvalid === 'true',
    });
    return jsonAnswer({
      ...reportOf([built.report], job),
      ...accountOf(built, job.t),
      notices: asJson(built.document),
    });
  },
  plan: (job) =>
    planned(job, async (wanted, needed) => {
      const input = inputOf('against', await needed('against'));
      return statesIn(
        onlyFile(await loadInput(input, { ...job.options, edition: undefined }), input),
        wanted,
        job.options,
      );
    }),
  planAhead: (job) =>
    planned(job, async ({ document }) =>
      (await job.store()).read((db) => statesOf(db, administrationOf(document), job.options.asOf)),
    ),
  token: async ({ token }) => jsonAnswer({ name: token!.name, role: token!.role, adm: token!.adm }),
  async entries({ query, options, store }) {
    const limit = Number(query.limit ?? 100);
    const rows = await (await store()).read((db) =>
      findAll(db, filterOf(query, options.asOf), limit + 1, idNumber(query.after ?? '')),
    );
    const entries = rows.slice(0, limit).map(listed);
    return jsonAnswer({ entries, next: rows.length > limit ? entries.at(-1)!.id : null });
  },
  entry: async ({ query, options, store, t }) =>
    (await store()).read(async (db) => {
      const row = await lookUp(db, query.id!, scopeOf(query), options.asOf);
      return jsonAnswer({ ...shown(row, t), history: await historyOf(db, row, options.asOf, t) });
    }),
  async export(job) {
    const filter = filterOf(job.query, job.options.asOf);
    const rows = await (await job.store()).read((db) => findAll(db, filter));
    return fileAnswer(
      documentFrom(rows, filter.adm, job.options, job.query.to === 'geojson' || job.query.to === 'kml'),
      job,
    );
  },
  rehearse: async (job) => jsonAnswer(reportOf(await dryRun(await job.store(), job, job.options), job)),
  async overlaps(job) {
    const { query, options } = job;
    const files = await loadInput(inputOf(job.name, job.bytes), options, {}, true);
    if (files.some(({ report }) => !report.whole))
      return jsonAnswer(
        reportOf(
          files.map(({ report }) => report),
          job,
        ),
        422,
      );
    const [withinKm, filter] = [
      kilometres(query.within),
      filterOf({ ...query, within: undefined }, options.asOf, LIVE),
    ];
    const notices = await (await job.store()).read((db) =>
      screen(
        db,
        files.flatMap(({ document }) => document.notices),
        withinKm,
        filter,
        options,
      ),
    );
    return jsonAnswer({ withinKm, notices, note: job.t('overlaps.screening') });
  },
  async submit(job) {
    const { name, bytes, options, token } = job;
    const { reports, receipt } = await submit(await job.store(), [{ name, bytes }], 'submit', options, {
      actor: authorOf(job).actor,
      only: token!.adm,
    });
    return jsonAnswer({ ...reportOf(reports, job), receipt });
  },
  confirm: deciding('confirm'),
  record: deciding('record'),
  return: deciding('return'),
  expire: async (job) => decidedAnswer(await expire(await job.store(), scopeOf(job.query), authorOf(job)), job),
};

const STATUS_OF_REFUSAL: Partial<Record<Refusal['id'], number>> = {
  'refusal.no-entry': 404,
  'refusal.other-administration': 403,
  'refusal.register': 503,
};

export function refusalAnswer({ id, phrase }: Refusal, t: Translate): Answer {
  return jsonAnswer({ error: t(phrase) }, STATUS_OF_REFUSAL[id] ?? (id.startsWith('limit.') ? 413 : 400));
}

export async function runJob(request: JobRequest, reference: Reference, store: Job['store']): Promise<Answer> {
  const t = loadTranslator(request.language, request.frontEnd);
  try {
    const options = checkSettingsOf(request.query, reference);
    return await JOBS[request.route]({ ...request, t, options, store, name: request.query.name ?? 'upload' });
  } catch (error) {
    if (error instanceof Refusal) return refusalAnswer(error, t);
    throw error;
  }
}
