import { type BaseStationAntenna, requireCovered, SIDE_LOBE_DROP, withElectricalTilt } from './base-station.ts';

/** F.1336-5: an omnidirectional antenna's gain in dBi, at an elevation in degrees. */
export function omniGain(antenna: BaseStationAntenna, elevation: number): number {
  requireCovered(antenna);
  const { maxGainDbi, sideLobes, verticalBeamwidth = 107.6 * 10 ** (-0.1 * maxGainDbi) } = antenna;
  const k = antenna.improved || antenna.frequencyGhz > 3 ? 0 : 0.7;
  const x = Math.abs(withElectricalTilt(elevation, antenna.electricalTilt)) / verticalBeamwidth;

  const narrowing = Math.log10(k + 1) / 1.2;
  const [mainLobeEnd, shelfEnd] =
    sideLobes === 'peak' ? [Math.sqrt(1 - narrowing), 1] : [1, Math.sqrt(1.25 - narrowing)];
  if (x < mainLobeEnd) return maxGainDbi - 12 * x ** 2;
  return maxGainDbi - SIDE_LOBE_DROP[sideLobes] + 10 * Math.log10((x < shelfEnd ? 1 : x ** -1.5) + k);
}
