import { Refusal } from '../../base/refusal.ts';
import { analysePath, lossOn, USUAL_AIR, USUAL_DELTA_N, USUAL_N0 } from '../../propagation/p452/p452.ts';
import { COASTAL, INLAND, SEA } from '../../propagation/profile.ts';
import type { Model } from './model.ts';

const needed = ['profile', 'f_ghz', 'p_pct', 'htg_m', 'hrg_m', 'tx_lon', 'tx_lat', 'rx_lon', 'rx_lat'] as const;
const optional = ['gt_dbi', 'gr_dbi', 'pol', 'dct_km', 'dcr_km', 'press_hpa', 'temp_c', 'delta_n', 'n0'] as const;

export const P452_CASES: Model<(typeof needed | typeof optional)[number]> = {
  headers: { needed, optional },
  zoneWords: { A1: COASTAL, A2: INLAND, B: SEA },
  lossOf(cells, profile) {
    if (!profile) throw new Refusal('refusal.empty-cell', { column: 'profile' });
    const path = analysePath({
      profile,
      tx: { lon: cells.number('tx_lon'), lat: cells.number('tx_lat') },
      rx: { lon: cells.number('rx_lon'), lat: cells.number('rx_lat') },
      txHeight: cells.number('htg_m'),
      rxHeight: cells.number('hrg_m'),
      deltaN: cells.number('delta_n', USUAL_DELTA_N),
      txCoastKm: cells.optional('dct_km'),
      rxCoastKm: cells.optional('dcr_km'),
    });
    const polarization = cells.choice('pol', { H: 'H', V: 'V' } as const);
    if (!polarization) cells.assume('pol', 'H/V');
    const { Lb, mechanism } = lossOn(path, {
      frequencyGhz: cells.number('f_ghz'),
      timePercent: cells.number('p_pct'),
      txGainDbi: cells.number('gt_dbi', 0),
      rxGainDbi: cells.number('gr_dbi', 0),
      polarization,
      n0: cells.number('n0', USUAL_N0),
      pressureHpa: cells.number('press_hpa', USUAL_AIR.pressureHpa),
      temperatureC: cells.number('temp_c', USUAL_AIR.temperatureC),
    });
    return { Lb, mechanism };
  },
};
