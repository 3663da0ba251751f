import { Refusal } from '../../base/refusal.ts';
import { USUAL_CLUTTER_HEIGHTS } from '../../propagation/p1546/corrections.ts';
import { fieldStrength, RECEIVER_AREAS } from '../../propagation/p1546/p1546.ts';
import { COASTAL, INLAND, type Profile, SEA } from '../../propagation/profile.ts';
import type { CaseCells, Model } from './model.ts';

const WITHOUT_PROFILE = ['d_land_km', 'd_sea_km', 'heff_m'] as const;
const needed = ['f_mhz', 't_pct', 'ha_m', 'h2_m'] as const;
// biome-ignore format: a list
const optional = [
  'profile', 'q_pct', 'erp_kw', 'r1_m', 'r2_m', 'rx_area', 'sea_type', 'wa_m', ...WITHOUT_PROFILE,
] as const;
type Name = (typeof needed | typeof optional)[number];

const AREAS = Object.fromEntries(RECEIVER_AREAS.map((area) => [area.replace('-', '_'), area]));

function groundOf(cells: CaseCells<Name>, profile: Profile | undefined) {
  const given = WITHOUT_PROFILE.find((name) => cells.optional(name) !== undefined);
  if (Boolean(profile) === Boolean(given))
    throw new Refusal('refusal.either', { first: 'profile', second: WITHOUT_PROFILE.join(', ') });
  if (profile) return { profile, areaWidth: cells.optional('wa_m') };
  return {
    landKm: cells.number('d_land_km'),
    seaKm: cells.number('d_sea_km', 0),
    effectiveHeight: cells.number('heff_m'),
  };
}

export const P1546_CASES: Model<Name> = {
  headers: { needed, optional },
  zoneWords: { land: INLAND, sea: SEA, A1: COASTAL, A2: INLAND, B: SEA },
  lossOf(cells, profile) {
    const sea = cells.choice('sea_type', { cold: 'cold', warm: 'warm' } as const);
    const rxArea = cells.choice('rx_area', AREAS) ?? cells.assume('rx_area', 'rural');
    const isOpen = rxArea === 'rural' || rxArea === 'sea';
    const { Lb, E, path } = fieldStrength({
      frequencyMhz: cells.number('f_mhz'),
      timePercent: cells.number('t_pct'),
      locationPercent: cells.number('q_pct', 50),
      erpKw: cells.number('erp_kw', 1),
      txHeight: cells.number('ha_m'),
      rxHeight: cells.number('h2_m'),
      txClutter: cells.optional('r1_m'),
      rxClutter: isOpen ? cells.optional('r2_m') : cells.number('r2_m', USUAL_CLUTTER_HEIGHTS[rxArea]),
      rxArea,
      sea,
      ...groundOf(cells, profile),
    });
    if (!sea && path.seaKm > 0) cells.assume('sea_type', 'cold');
    return { Lb, E };
  },
};
