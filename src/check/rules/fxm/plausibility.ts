import { describeFrequency, describeWidth, GHZ, HF_LIMIT, KHZ, MHZ } from '../../../base/frequency.ts';
import { formatDecimal, withSign } from '../../../base/number.ts';
import { describeWatts, toIsotropic, wattsToDbw } from '../../../base/power.ts';
import { numberOf } from '../../../notice/facts.ts';
import type { Context } from '../../context.ts';
import { type Field, hasCode } from '../../reading/part.ts';
import type { Rule } from '../../rule.ts';

/** The least bandwidth that makes sense. Telegraphy and bare carriers can be as narrow as they like. */
function narrowest(emission: string, frequency: number): number {
  const content = emission.charAt(2);
  if (content === 'N' || content === 'A' || emission.charAt(0) === 'N') return 0;
  if (content === 'F') return 2 * KHZ;
  if (frequency > 3 * GHZ) return 5 * KHZ;
  return content === 'E' || (frequency > GHZ && content !== 'B') || (frequency > HF_LIMIT && emission.charAt(1) === '7')
    ? KHZ
    : 0;
}

function widest(emission: string, frequency: number): number {
  const first = emission.charAt(0);
  // Pulses and sweeps spread far; one channel of sound in AM does not.
  if ('PKLMQVX'.includes(first) || emission.charAt(2) === 'N') return frequency;
  if ('AHJR'.includes(first) && emission.startsWith('3E', 1)) return 50 * KHZ;
  return frequency <= HF_LIMIT ? Math.min(frequency / 4, MHZ / 2) : frequency / 4;
}

/** Square degrees in a sphere: a beam's gain is at most this over its two widths. */
const SPHERE = 41_253;

/** A notice gives the horizontal width only. A sector antenna's beam can be this flat. */
const FLATTEST_BEAM_DEGREES = 2;

/** Room for rounded beamwidths, and for the gain of arrays that steer a narrower beam within their sector. */
const GAIN_MARGIN_DB = 3;

/** In dBW, well above the strongest real transmitters of a kind: to the antenna, and radiated. */
function strongest(c: Context): readonly [number, number] | undefined {
  const service = c.reference.allocations.serviceOf(c.stationClass ?? '');
  const isCommunication = service === 'fixed' || service.includes('mobile');
  // Radars, broadcasters, time signals, LF stations and troposcatter links do run to megawatts.
  if (!isCommunication || !(c.frequency > 1.6 * MHZ) || hasCode(c.notice.t_nat_srv, 'ST')) return undefined;
  if (c.frequency <= 30 * MHZ) return [50, 70];
  if (c.stationClass === 'FX' && c.frequency > GHZ) return [c.frequency > 3 * GHZ ? 17 : 25, 65];
  return c.traits?.isReceiving ? [30, 36] : [33, c.frequency > GHZ ? 57 : 46];
}

function reportPower(c: Context, field: Field): void {
  c.report('odd-power', field, () => ({
    watts: describeWatts(field.number),
    fromWatts: withSign(formatDecimal(wattsToDbw(field.number), 1)),
    fromDbm: withSign(formatDecimal(field.number - 30, 1)),
  }));
}

export const PLAUSIBILITY_RULES: readonly Rule[] = [
  {
    id: 'odd-bandwidth',
    category: 'examination',
    phase: 'assignment',
    severity: 'warning',
    clause: '2.40',
    example: { notice: 't11-link', good: 't_bdwdth_cde=28M0', bad: 't_bdwdth_cde=H700' },
    check(c) {
      const { t_bdwdth_cde, t_emi_cls } = c.notice;
      const emission = t_emi_cls?.text;
      if (!t_bdwdth_cde || !emission || !(c.frequency > 0)) return;
      const tooNarrow = c.bandwidth < narrowest(emission, c.frequency);
      if (!tooNarrow && !(c.bandwidth > widest(emission, c.frequency))) return;
      const args = () => ({
        bandwidth: describeWidth(c.bandwidth),
        emission,
        frequency: describeFrequency(c.frequency),
      });
      c.report(tooNarrow ? 'odd-bandwidth.narrow' : 'odd-bandwidth.wide', t_bdwdth_cde, args);
    },
  },
  {
    id: 'odd-gain',
    category: 'examination',
    phase: 'plausibility',
    severity: 'warning',
    clause: '2.60',
    example: { notice: 't11-link', good: 't_bmwdth=1.8', bad: 't_bmwdth=90' },
    check(c, antenna) {
      const { t_gain_max } = antenna;
      const width = antenna.t_ant_dir?.text === 'ND' ? 360 : numberOf(antenna.t_bmwdth);
      const gain = numberOf(t_gain_max) + toIsotropic(antenna.t_gain_type?.text);
      if (!t_gain_max || !(gain > 20 && gain <= 72.15)) return;
      const most = 10 * Math.log10(SPHERE / (width * Math.min(width, FLATTEST_BEAM_DEGREES)));
      if (gain > most + GAIN_MARGIN_DB) {
        c.report('odd-gain', t_gain_max, () => ({ gain: formatDecimal(gain, 1), width, most: formatDecimal(most, 0) }));
      }
    },
  },
  {
    id: 'odd-power',
    category: 'examination',
    phase: 'plausibility',
    severity: 'warning',
    example: { notice: 't12-base', good: 't_pwr_dbw=+12.0', bad: 't_pwr_dbw=+50.0' },
    check(c, { t_pwr_ant, t_pwr_dbw }) {
      if (!(numberOf(t_pwr_ant) > 17 || numberOf(t_pwr_dbw) > 36)) return;
      const limits = strongest(c);
      if (!limits) return;
      // Above 99 dBW, the value has been reported as unusual already.
      if (t_pwr_ant && t_pwr_ant.number > limits[0]) {
        if (t_pwr_ant.number <= 99) reportPower(c, t_pwr_ant);
      } else if (t_pwr_dbw && t_pwr_dbw.number > limits[1] && t_pwr_dbw.number <= 99) reportPower(c, t_pwr_dbw);
    },
  },
];
