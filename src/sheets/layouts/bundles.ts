import type { ColumnReader } from '../column-readers.ts';
import type { Row } from '../table.ts';

const IDENTIFYING = ['t_freq_assgn', 't_long', 't_lat'];

/**
 * Rows can be one notice only if they share a frequency and a place. For each row, this gives the next that may:
 * a mere number stands for the three values, since two that meet by chance are told apart later.
 */
export function linkRows(
  rows: readonly Row[],
  readers: readonly ColumnReader[],
): { next: Int32Array; isFirst: Uint8Array } {
  const identifying = readers.filter(({ slot }) => IDENTIFYING.includes(slot.name));
  const next = new Int32Array(rows.length);
  const isFirst = new Uint8Array(rows.length).fill(1);
  const later = new Map<number, number>();
  // A T14 with a zone may have stray coordinates, which are then no part of its identity.
  const hasZones = readers.some(({ slot }) => slot.name === 't_zone_id' || slot.name === 't_geo_type');
  for (let index = rows.length - 1; index >= 0; index--) {
    let key = 0;
    for (const { slot, read } of identifying) {
      const [entry] = read(rows[index]!);
      const value =
        slot.name === 't_freq_assgn'
          ? Number(entry?.value) * 1e4
          : hasZones
            ? 0
            : Number(entry?.value.padEnd(slot.name === 't_long' ? 8 : 7, '0'));
      key = (Math.imul(key, 0x9e3779b1) + (value || 0)) & 0x3fffffff;
    }
    const following = later.get(key);
    if (following !== undefined) [next[index], isFirst[following]] = [following, 0];
    later.set(key, index);
  }
  return { next, isFirst };
}
