import { numberOf } from '../../../notice/facts.ts';
import { TRANSMITTING } from '../../../notice/ge06/items.ts';
import { AZIMUTHS, type Key, keyAt, keyId } from '../../../notice/keys.ts';
import { isRemoval } from '../../../notice/vocabulary.ts';
import type { Context } from '../../context.ts';
import type { Part } from '../../reading/part.ts';
import type { Rule } from '../../rule.ts';
import type { TypedNotice } from '../../typed-notice.ts';

const HEIGHT_KEYS = AZIMUTHS.map((azimuth) => keyAt('t_eff_hgt', azimuth));

/** What an antenna is to be given, in place of whatever it has for the same items. */
export interface DerivedHeights {
  readonly antenna: Part;
  readonly series?: readonly (readonly [Key, string])[];
  readonly greatest?: string;
}

/** Why an antenna cannot have them: an item that it lacks, or tiles. */
type Obstacle = { readonly antenna: Part } & ({ readonly lacking: string } | { readonly tiles: readonly string[] });

function forAntenna(c: TypedNotice, antenna: Part): DerivedHeights | Obstacle | undefined {
  const ground = c.options.ground!;
  const given = antenna.parts.find(({ kind }) => kind === 'ANT_HGT');
  const keepsGreatest = ground.derives === 'absent' && antenna.t_eff_hgtmax !== undefined;
  if (ground.derives === 'absent' && given && given.section.entries.length > 0) {
    const greatest = Math.max(...HEIGHT_KEYS.map((key) => numberOf(given.fields[keyId(key)])));
    return keepsGreatest || Number.isNaN(greatest) ? undefined : { antenna, greatest: String(greatest) };
  }
  const mast = numberOf(antenna.t_hgt_agl);
  if (!c.position) return { antenna, lacking: 't_long, t_lat' };
  if (Number.isNaN(mast)) return { antenna, lacking: 't_hgt_agl' };
  const rises = ground.risesAt(c.position);
  if (!rises) return undefined;
  if ('missingTiles' in rises) return { antenna, tiles: rises.missingTiles };
  const heights = rises.value.map((rise) => Math.round(mast + rise));
  const series = HEIGHT_KEYS.map((key, index) => [key, String(heights[index])] as const);
  return { antenna, series, greatest: keepsGreatest ? undefined : String(Math.max(...heights)) };
}

function forNotice(c: TypedNotice): (DerivedHeights | Obstacle)[] {
  const isAsked = (c.options.ground?.derives ?? 'none') !== 'none';
  if (!isAsked || !c.understood || isRemoval(c.action) || !TRANSMITTING.some((type) => type === c.type)) return [];
  return c.notice.parts.flatMap((part) => (part.kind === 'ANTENNA' && forAntenna(c, part)) || []);
}

/** The effective heights that the settings ask for, and that the terrain can give. */
export const derivedHeightsOf = (c: TypedNotice): DerivedHeights[] =>
  forNotice(c).filter((one): one is DerivedHeights => 'greatest' in one);

export const HEIGHTS_NOT_DERIVED: Rule = {
  id: 'heights-not-derived',
  category: 'terrain',
  phase: 'assignment',
  severity: 'warning',
  clause: 'GE06',
  check(c: Context) {
    for (const one of forNotice(c)) {
      const { section } = one.antenna;
      if ('lacking' in one) c.reportOnSection('heights-not-derived.item', section, { lacking: one.lacking });
      if ('tiles' in one) c.reportOnSection('heights-not-derived', section, { tiles: one.tiles.join(', ') });
    }
  },
};
