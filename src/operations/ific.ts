import { optionNamed } from '../base/choice.ts';
import { formatDate, today } from '../base/date.ts';
import { sum } from '../base/lists.ts';
import type { Put } from '../base/output.ts';
import { Refusal } from '../base/refusal.ts';
import { readNotice } from '../check/read-notice.ts';
import { dateOrNull } from '../ific/digest/describe.ts';
import { gapsAmong, warningOn } from '../ific/digest/gaps.ts';
import { byUrgency } from '../ific/digest/naming.ts';
import { OwnStations } from '../ific/digest/own-stations.ts';
import type { OwnRow, Settled } from '../ific/digest/register-side.ts';
import { type Screen, type Screened, screenIssue } from '../ific/digest/screening.ts';
import type { DigestedIssue, DigestReport, OwnNotice } from '../ific/digest/shapes.ts';
import { Territory } from '../ific/digest/territory.ts';
import { openIssue } from '../ific/reading/open.ts';
import type { Issue } from '../ific/reading/shapes.ts';
import { encodeUtf8 } from '../notice/format/encoding.ts';
import type { Input } from '../notice/format/input.ts';
import { lastDayOf } from '../reference/time-limits.ts';
import { kilometres } from '../register/typed-filter.ts';
import { digestMap, digestPage } from '../report/digest/html.ts';
import { ranked } from '../report/digest/ranking.ts';
import { digestSheets } from '../report/digest/tables.ts';
import type { MapContent } from '../report/study-map.ts';
import { administrationNamed } from '../studies/coordination/administrations.ts';
import { type FinishedStudy, runStudy, type Surroundings } from '../studies/interference/run.ts';
import { Sides } from '../studies/interference/sides.ts';
import type { DigestForm } from './forms.ts';
import { surroundingsOf } from './interference.ts';
import type { Job } from './job.ts';
import type { Result } from './result.ts';

const USUAL_KM = '100';
const MOST_KM = 1000;
const ENTRIES_PER_PAUSE = 500;

export interface DigestResult extends Result<DigestReport> {
  /** What the HTML report draws. */
  readonly map: MapContent;
  /** The page offers each form afterwards, without reading the issues again. */
  write(form: DigestForm, put: Put): Promise<void>;
}

/** An issue that has been gone through, and closed. */
type Read = Screened & Omit<Issue, 'rows' | 'close' | 'administrations'>;

function administrationFor({ options, host }: Job<'ific'>): string {
  const only = host.register?.only;
  const adm = options.adm?.trim().toUpperCase() || only;
  if (!adm) throw new Refusal('refusal.needs', { option: optionNamed('adm') });
  const { areas } = host.reference;
  // A slip would give a digest in which nothing concerns us.
  if (!areas.get(adm)?.isAdministration && !areas.special.has(adm)) {
    const meant = administrationNamed(adm, areas);
    throw new Refusal('refusal.digest-adm', { adm, meant: meant && meant !== adm ? meant : 'none' });
  }
  if (only && adm !== only) throw new Refusal('refusal.digest-token', { ours: only, theirs: adm });
  return adm;
}

/** In the order of their dates, and each once. */
async function readIssues(job: Job<'ific'>, inputs: readonly Input[], screen: Screen, warnings: string[]) {
  const { t, host, options } = job;
  const issues: Read[] = [];
  for (const input of inputs) {
    const issue = await openIssue(job.watch(input), host);
    try {
      const { rows: _, close: __, administrations: ___, ...facts } = issue;
      const { name: path, number, date, published } = facts;
      if (options.apply && !(number && date)) throw new Refusal('refusal.digest-undated', { path });
      if (options.apply && date! > Math.max(today(), job.settings.asOf))
        throw new Refusal('refusal.digest-future', { path, date: formatDate(date!) });
      const first = issues.find((one) => one.number === number && (number !== undefined || one.name === path));
      if (first && (first.published !== published || first.date !== date))
        throw new Refusal('refusal.digest-two-forms', { path, first: first.name, number: String(number) });
      if (first) warnings.push(t('digest.twice', { path, first: first.name }));
      else issues.push({ ...facts, ...(await screenIssue(issue, screen)) });
    } finally {
      await issue.close();
    }
  }
  return issues.sort((a, b) => (a.date && b.date ? a.date - b.date : 0) || (a.number ?? 0) - (b.number ?? 0));
}

async function studied(job: Job<'ific'>, adm: string, sides: Sides, around: Surroundings): Promise<FinishedStudy> {
  let read = 0;
  await job.register.eachLive(job.settings.asOf, (notice, owner, id) => {
    if (owner === adm) sides.addExisting(readNotice(notice, job.settings), adm, id);
    return ++read % ENTRIES_PER_PAUSE === 0 ? job.pause() : undefined;
  });
  return runStudy(sides, { ...around, settings: { ...around.settings, pairsNew: false } });
}

function digested(issue: Read, settled: Settled | undefined): DigestedIssue {
  const { number, date, name, published, parts, totals, broadcasting } = issue;
  return {
    number: number ?? null,
    date: dateOrNull(date),
    path: name,
    notices: published,
    parts,
    totals,
    broadcasting: { rows: broadcasting.rows, published: broadcasting.published ?? null },
    readBefore: settled?.readBefore.find((one) => one.number === number),
  };
}

function ownNotice(row: OwnRow, { date }: Read, settled: Settled | undefined, { t, host }: Job<'ific'>): OwnNotice {
  const { match = null, id = null, reason, differences = [] } = settled?.matches.get(row) ?? {};
  const lastDay = row.outcome === 'returned' && date ? lastDayOf(host.reference.timeLimits['11.46'], date) : undefined;
  return {
    ...row.notice,
    outcome: row.outcome ?? null,
    lastDay: dateOrNull(lastDay),
    match,
    id,
    reason: reason ? t(reason) : null,
    differences,
  };
}

/** What issues of the BR IFIC hold for one administration. With `apply`, its outcomes enter the register. */
export async function ific(job: Job<'ific'>, inputs: readonly Input[]): Promise<DigestResult> {
  const { options, settings, host, t } = job;
  const adm = administrationFor(job);
  const withinKm = kilometres(options.within ?? USUAL_KM);
  if (withinKm > MOST_KM)
    throw new Refusal('refusal.option', {
      option: optionNamed('within'),
      value: options.within,
      allowed: `0…${MOST_KM}`,
    });
  const register = options.apply ? job.register : host.register;
  const surroundings = await surroundingsOf(
    { host, pause: job.pause, options: { ...options, to: undefined, all: false } },
    inputs[0]!.name,
  );
  const territory = new Territory(adm, withinKm, host.reference);
  const own = (await register?.stationsOf(adm, settings.asOf)) ?? [];
  const stations = own.length > 0 ? new OwnStations(own, withinKm) : undefined;
  const sides = stations && new Sides(surroundings.settings);
  const warnings = [
    ...(territory.isDrawn ? [] : [t('digest.not-drawn', { adm })]),
    ...(await job.futureWarnings()),
    ...(register && !stations ? [t('digest.no-stations', { adm })] : []),
  ];
  const screen = { adm, territory, stations, sides, keepsAll: options.all === true, settings, t };
  const issues = await readIssues(job, inputs, screen, warnings);
  const groups = issues.flatMap((issue) => issue.groups);
  const study = sides && groups.length > 0 ? await studied(job, adm, sides, surroundings) : undefined;
  const { paths, ...nearby } = await ranked(groups, study, t, job.pause);

  // The register changes last, when nothing is left that could refuse the job.
  const output = options.to && job.output();
  const settled = await register?.settleIssues({
    adm,
    day: settings.asOf,
    issues: issues.map((issue) => ({ ...issue, path: issue.name })),
    applies: options.apply === true,
  });
  const gaps = settled?.gaps ?? gapsAmong(issues.flatMap(({ number }) => number ?? []));
  const report: DigestReport = {
    adm,
    withinKm,
    hasRegister: register !== undefined,
    issues: issues.map((issue) => digested(issue, settled)),
    gaps,
    ours: issues.flatMap((issue) => issue.ours.map((row) => ownNotice(row, issue, settled, job))),
    unseen: settled?.unseen ?? [],
    naming: byUrgency(
      issues.flatMap(({ naming }) => naming),
      settled?.completed,
    ),
    ...nearby,
    unplaced: issues.flatMap(({ unplaced }) => unplaced),
    notSharing: sum(issues, ({ notSharing }) => notSharing),
    applied: options.apply ? { change: settled?.change ?? null } : null,
    warnings: [
      ...warningOn(gaps).map((gap) => t(gap)),
      ...warnings,
      ...(settled?.warnings ?? []).map((warning) => t(warning)),
      ...(sides?.untuned.length ? [t('interference.untuned', { count: sides.untuned.length })] : []),
      ...issues.flatMap((issue) => issue.warnings.map((warning) => `${issue.name}: ${t(warning)}`)),
    ],
  };
  const map = digestMap(report, paths, t);
  async function write(form: DigestForm, put: Put): Promise<void> {
    if (form === 'html') put(encodeUtf8(digestPage(report, map, host.reference.map, t)));
    else await (await import('../sheets/write/sheet-writer.ts')).writeTables(digestSheets(report, t), form, put);
  }
  if (output) await write(options.to, output.put);
  return { report: () => report, map, write };
}
