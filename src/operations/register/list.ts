import { optionNamed } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import { sectionsOf } from '../../notice/format/document.ts';
import { documentFrom, listed, mayResubmit } from '../../register/listing.ts';
import { type Found, filterOf, findAll } from '../../register/query.ts';
import type { ExportReport, Listed } from '../../register/shapes.ts';
import { idNumber, idText } from '../../register/vocabulary.ts';
import type { Job } from '../job.ts';
import { plain, type Result } from '../result.ts';
import { writeSections } from '../writers.ts';

async function found({ options, settings, register }: Job<'list'> | Job<'export'>, after = 0): Promise<Found[]> {
  const filter = filterOf(options, settings.asOf);
  return (await register.store()).read((db) => findAll(db, filter, options.limit, after));
}

/** With `to`, it also writes the entries as a sheet. */
export async function listEntries(job: Job<'list'>): Promise<Result<Listed[]>> {
  const { to, after } = job.options;
  if (after !== undefined && idNumber(after) === undefined)
    throw new Refusal('refusal.option', { option: optionNamed('after'), value: after, allowed: 'n1, n2, n3, …' });
  const entries = (await found(job, idNumber(after ?? ''))).map(listed);
  if (to) {
    const { writeTables } = await import('../../sheets/write/sheet-writer.ts');
    const rows = entries.map((entry) =>
      Object.values(entry).map((value) => (typeof value === 'number' ? value : String(value ?? ''))),
    );
    await writeTables(
      [[job.t('sheet.entries'), [Object.keys(entries[0] ?? { id: '' }), ...rows]]],
      to,
      job.output().put,
    );
  }
  return plain(entries);
}

/** Writes entries as notices, a sheet, a map or forms. */
export async function exportEntries(job: Job<'export'>): Promise<Result<ExportReport>> {
  const { options, settings, t } = job;
  const { to = 'txt' } = options;
  const rows = await found(job);
  const document = documentFrom(rows, options.adm?.toUpperCase(), settings, to === 'geojson' || to === 'kml');
  const more = (index: number) => ({
    id: idText(rows[index]!.id),
    status: rows[index]!.status,
    t_adm: rows[index]!.adm,
  });
  const output = job.output();
  const losses = await writeSections(sectionsOf(document), to, output.put, { settings, t, more });
  const returned = rows
    .filter(({ status }) => status === 'returned')
    .map((row) => ({ ...listed(row), t_is_resub: mayResubmit(row, settings) }));
  return plain({ path: output.name ?? '-', notices: rows.length, returned, losses: losses.map((loss) => t(loss)) });
}
