import { optionNamed } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import { browse } from '../../register/browse.ts';
import { listed } from '../../register/listing.ts';
import { futureChanges } from '../../register/log.ts';
import { collect, filterOf, search } from '../../register/query.ts';
import type { Listed, SearchReport } from '../../register/shapes.ts';
import { idNumber } from '../../register/vocabulary.ts';
import { entriesAsFields, entriesForPeople } from '../../report/entries.ts';
import type { Job } from '../job.ts';
import { plain, type Result } from '../result.ts';

/** With `to`, it also writes the entries as a sheet. `warnings` tell of changes that no list holds yet. */
export async function listEntries(job: Job<'list'>): Promise<Result<Listed[]> & { warnings: string[] }> {
  const { t, options, settings } = job;
  const { to, after } = options;
  if (after !== undefined && idNumber(after) === undefined)
    throw new Refusal('refusal.option', { option: optionNamed('after'), value: after, allowed: 'n1, n2, n3, …' });
  const filter = filterOf(options, settings.asOf);
  const narrowing = { after: idNumber(after ?? ''), limit: options.limit };
  const store = await job.register.store();
  const entries = await store.read((db) => collect(search(db, filter, narrowing), listed));
  if (to) {
    const { writeTables } = await import('../../sheets/write/sheet-writer.ts');
    const rows = to === 'xlsx' ? entriesForPeople(entries, t) : entriesAsFields(entries, t);
    await writeTables([[t('sheet.entries'), rows]], to, job.output().put);
  }
  return { ...plain(entries), warnings: await job.futureWarnings() };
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
