import { optionNamed } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import { sectionsOf } from '../../notice/format/document.ts';
import { browse } from '../../register/browse.ts';
import { documentFrom, listed, mayResubmit } from '../../register/listing.ts';
import { futureChanges } from '../../register/log.ts';
import { type Found, filterOf, findAll } from '../../register/query.ts';
import type { ExportReport, Listed, SearchReport } from '../../register/shapes.ts';
import { idNumber, idText } from '../../register/vocabulary.ts';
import { entriesAsFields, entriesForPeople } from '../../report/entries.ts';
import type { Job } from '../job.ts';
import { plain, type Result } from '../result.ts';
import { writeSections } from '../writers.ts';

async function found({ options, settings, register }: Job<'list'> | Job<'export'>, after = 0): Promise<Found[]> {
  const filter = filterOf(options, settings.asOf);
  return (await register.store()).read((db) => findAll(db, filter, options.limit, after));
}

/** With `to`, it also writes the entries as a sheet. `warnings` tell of changes that no list holds yet. */
export async function listEntries(job: Job<'list'>): Promise<Result<Listed[]> & { warnings: string[] }> {
  const { t, options, settings } = job;
  const { to, after } = options;
  if (after !== undefined && idNumber(after) === undefined)
    throw new Refusal('refusal.option', { option: optionNamed('after'), value: after, allowed: 'n1, n2, n3, …' });
  const entries = (await found(job, idNumber(after ?? ''))).map(listed);
  if (to) {
    const { writeTables } = await import('../../sheets/write/sheet-writer.ts');
    const rows = to === 'xlsx' ? entriesForPeople(entries, t) : entriesAsFields(entries, t);
    await writeTables([[t('sheet.entries'), rows]], to, job.output().put);
  }
  const future = await (await job.register.store()).read((db) => futureChanges(db, settings.asOf));
  return { ...plain(entries), warnings: future.map((one) => t(one)) };
}

export async function searchEntries({ options, settings, register, t }: Job<'search'>): Promise<Result<SearchReport>> {
  const filter = filterOf(options, settings.asOf);
  return (await register.store()).read(async (db) =>
    plain({
      ...(await browse(db, filter, options)),
      warnings: (await futureChanges(db, settings.asOf)).map((one) => t(one)),
    }),
  );
}

/** Writes entries as notices, a sheet, a map or forms. */
export async function exportEntries(job: Job<'export'>): Promise<Result<ExportReport>> {
  const { options, settings, t } = job;
  const { to = 'txt' } = options;
  const rows = await found(job);
  const ids = new Set(rows.map(({ id }) => idText(id)));
  const missing = options.only?.find((id) => !ids.has(id));
  if (missing) throw new Refusal('refusal.no-entry', { id: missing });
  const document = documentFrom(rows, options.adm?.toUpperCase(), settings, to === 'geojson' || to === 'kml');
  const more = (index: number) => ({
    id: idText(rows[index]!.id),
    status: rows[index]!.status,
    t_adm: rows[index]!.adm,
  });
  const output = job.output();
  const losses = await writeSections(sectionsOf(document), to, output.put, {
    settings,
    t,
    more,
    isLenient: true,
    openSpool: job.openSpool,
  });
  const notices = rows.length - losses.filter(({ id }) => id === 'export.left-out').length;
  const returned = rows
    .filter(({ status }) => status === 'returned')
    .map((row) => ({ ...listed(row), t_is_resub: mayResubmit(row, settings) }));
  return plain({ path: output.name ?? '-', notices, returned, losses: losses.map((loss) => t(loss)) });
}
