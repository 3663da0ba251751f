import type { Day } from '../../base/date.ts';
import type { OwnStation } from '../../ific/digest/register-side.ts';
import { matching } from '../query.ts';
import type { Db } from '../schema.ts';
import { idText, LIVE } from '../vocabulary.ts';

/** Where one administration is on the air or means to be, without the notices' content. */
export async function stationsOf(db: Db, adm: string, day: Day): Promise<OwnStation[]> {
  const { query } = await matching(db, { statuses: LIVE, day, adm });
  const rows = await query
    .select(['id', 'reference', 'frequency', 'width', 'lon', 'lat', 'reach'])
    .where('action', '<>', 'SUPPRESS')
    .where('frequency', '>', 0)
    .execute();
  return rows
    .sort((a, b) => a.id - b.id)
    .map(({ id, reference, frequency, width, lon, lat, reach }) => ({
      id: idText(id),
      reference,
      frequency: frequency!,
      width,
      position: lon === null || lat === null ? undefined : { lon: lon / 3600, lat: lat / 3600 },
      reach,
    }));
}
