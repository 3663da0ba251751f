import type { Day } from '../../base/date.ts';
import { Refusal } from '../../base/refusal.ts';
import { tailFor } from '../../notice/format/document.ts';
import { sectionOf } from '../../notice/format/tree.ts';
import { listed, mayResubmit, noticeOf } from '../../register/listing.ts';
import { chosenIds, type Filter, type Found, filterOf, search } from '../../register/query.ts';
import type { Db } from '../../register/schema.ts';
import type { ExportReport } from '../../register/shapes.ts';
import { idText, STATUSES } from '../../register/vocabulary.ts';
import type { Job } from '../job.ts';
import { plain, type Result } from '../result.ts';
import { WRITERS } from '../writers.ts';

const headFor = (adm: string | undefined) => (adm ? sectionOf('HEAD').add('t_adm', adm) : sectionOf('HEAD'));

async function refusalOf(db: Db, id: string, day: Day): Promise<Refusal> {
  const { done } = await search(db, { statuses: STATUSES, day, ids: chosenIds([id]) }).next();
  return new Refusal(done ? 'refusal.no-entry' : 'refusal.entry-left-out', { id });
}

async function writeEntries(job: Job<'export'>, db: Db, filter: Filter): Promise<Omit<ExportReport, 'warnings'>> {
  const { options, settings, t, openSpool } = job;
  const { to = 'txt' } = options;
  const output = job.output();
  let current: Found;
  const more = () => ({ id: idText(current.id), status: current.status, t_adm: current.adm });
  const writer = await WRITERS[to](output.put, { settings, t, more, isLenient: true, openSpool });
  const missing = new Set(options.only);
  const administrations = new Set<string>();
  // A file is one administration's, but a map may show several.
  const isMixed = () => administrations.size > 1 && to !== 'geojson' && to !== 'kml';
  const returned: ExportReport['returned'] = [];
  let count = 0;
  for await (current of search(db, filter, { limit: options.limit })) {
    missing.delete(idText(current.id));
    administrations.add(current.adm);
    if (isMixed()) continue;
    if (count++ === 0) writer.section(headFor(current.adm));
    writer.section(noticeOf(current, settings));
    if (current.status === 'returned')
      returned.push({ ...listed(current), t_is_resub: mayResubmit(current, settings) });
  }
  const [id] = missing;
  if (id) throw await refusalOf(db, id, filter.day);
  if (isMixed())
    throw new Refusal('refusal.several-administrations', { names: [...administrations].sort().join(', ') });
  if (count === 0) writer.section(headFor(options.adm?.toUpperCase()));
  writer.section(tailFor(count));
  const losses = await writer.end();
  const notices = count - losses.filter((loss) => loss.id === 'export.left-out').length;
  return { path: output.name ?? '-', notices, returned, losses: losses.map((loss) => t(loss)) };
}

/** Writes entries as notices, a sheet, a map or forms, one at a time. */
export async function exportEntries(job: Job<'export'>): Promise<Result<ExportReport>> {
  const { options, settings } = job;
  const filter = filterOf(options, settings.asOf);
  const store = await job.register.store();
  const written = await store.read((db) => writeEntries(job, db, filter));
  return plain({ ...written, warnings: await job.futureWarnings() });
}
