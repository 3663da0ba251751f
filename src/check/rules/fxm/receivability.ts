import { isSingleSideband } from '../../../base/emission.ts';
import { describeBand, describeFrequency, formatMegahertz, HF_LIMIT } from '../../../base/frequency.ts';
import { phrase } from '../../../messages/phrase.ts';
import { numberOf } from '../../../notice/facts.ts';
import type { CommonFrequency } from '../../../reference/receivability.ts';
import { meets, parseService } from '../../../reference/services.ts';
import { UNALLOCATED } from '../../../reference/spectrum.ts';
import { usesPhrase } from '../../band-phrases.ts';
import type { Context } from '../../context.ts';
import type { Rule } from '../../rule.ts';

const AERONAUTICAL_PLANS = ['AP26', 'AP27'];

const serviceOf = ({ reference, notice }: Context) => reference.allocations.serviceOf(notice.t_stn_cls?.text ?? '');
const isSideband = ({ notice }: Context) => isSingleSideband(notice.t_emi_cls?.text ?? '');

/** For telephony the list gives the carrier, and for the rest the assigned frequency. */
function commonFrequencyOf(c: Context): CommonFrequency | undefined {
  const { commonFrequencies, highestCommonFrequency } = c.reference.receivability;
  if (!(c.emission.from <= highestCommonFrequency)) return undefined;
  const { t_freq_carr } = c.notice;
  const onCarrier =
    t_freq_carr && c.notice.t_emi_cls?.text?.charAt(2) === 'E' && commonFrequencies.get(t_freq_carr.number);
  return commonFrequencies.get(c.frequency) ?? (onCarrier || undefined);
}

/** The common frequency that a station is on, if its service is one that the frequency is kept for. */
export function commonUseOf(c: Context): CommonFrequency | undefined {
  const common = commonFrequencyOf(c);
  if (!common) return undefined;
  const own = parseService(serviceOf(c));
  return common.services.length === 0 || common.services.some((one) => meets(one, own)) ? common : undefined;
}

/** The band of these plans that a station of this service works in, unless it is on a common frequency. */
function plannedBandOf(c: Context, service: string, plans: readonly string[]) {
  if (!(c.frequency < HF_LIMIT) || !serviceOf(c).startsWith(service) || commonUseOf(c)) return undefined;
  const bands = c.reference.plans.overlapping(plans, c.emission, c.regions);
  return bands.find(({ from, to }) => from <= c.frequency && c.frequency < to);
}

const HF_TELEPHONY = {
  t_bdwdth_cde: '2K80',
  t_emi_cls: 'J3E',
  t_nat_srv: 'CO',
};
const AROUND_EVORA = [{ t_geo_type: 'CIRCLE', t_long: '-0075432', t_lat: '+383417', t_radius: '500' }];
const HF_POWER = { t_pwr_xyz: 'X', t_pwr_ant: '+26.0' };

/** What the Bureau does not take. A file does not say what a frequency is used for, so these are warnings. */
export const RECEIVABILITY_RULES: readonly Rule[] = [
  {
    id: 'common-frequency',
    category: 'examination',
    phase: 'assignment',
    severity: 'warning',
    clause: 'RR 11.13',
    example: {
      notice: 't12-base',
      changes: { t_stn_cls: 'FC', t_freq_assgn: '156.6' },
      good: 't_freq_assgn=156.6',
      bad: 't_freq_assgn=156.8',
    },
    check(c) {
      const common = commonFrequencyOf(c);
      const { t_freq_assgn, t_stn_cls } = c.notice;
      if (!common || !t_freq_assgn || !t_stn_cls?.text) return;
      const args = () => ({ frequency: describeFrequency(common.hertz), uses: usesPhrase(common.uses) });
      if (commonUseOf(c)) c.report('common-frequency', t_freq_assgn, args);
      else if (c.band.allocation !== UNALLOCATED)
        c.report('common-frequency.other-service', t_freq_assgn, args, { severity: 'info' });
    },
  },
  {
    id: 'not-notifiable',
    category: 'examination',
    phase: 'assignment',
    severity: 'warning',
    clause: 'RR 11.14',
    example: {
      notice: 't13-receiver',
      changes: {
        ...HF_TELEPHONY,
        t_stn_cls: 'MA',
        t_freq_assgn: '23.2514',
        t_freq_carr: '23.25',
        ANTENNA: [{ ...HF_POWER, TX_STATION: AROUND_EVORA }],
      },
      good: 't_freq_assgn=23.2514\nt_freq_carr=23.25',
      bad: 't_freq_assgn=8.9044\nt_freq_carr=8.903',
    },
    check(c) {
      const { t_freq_assgn } = c.notice;
      if (!c.traits?.isReceiving || !t_freq_assgn) return;
      const band = plannedBandOf(c, 'aeronautical mobile', AERONAUTICAL_PLANS);
      if (band) {
        const args = { band: describeBand(band), plan: phrase('term.plan', { plan: band.plan }) };
        c.report('not-notifiable', t_freq_assgn, args);
      } else if (plannedBandOf(c, 'maritime mobile', ['AP17']))
        c.report('not-notifiable.unchecked', t_freq_assgn, {}, { severity: 'info' });
    },
  },
  {
    id: 'off-channel',
    category: 'examination',
    phase: 'assignment',
    severity: 'warning',
    clause: 'RR AP26, AP27',
    example: {
      notice: 't12-base',
      changes: {
        ...HF_TELEPHONY,
        t_stn_cls: 'FD',
        t_freq_assgn: '8.9044',
        t_freq_carr: '8.903',
        ANTENNA: [{ ...HF_POWER, t_ant_dir: 'ND', RX_STATION: AROUND_EVORA }],
      },
      good: 't_freq_assgn=8.9044\nt_freq_carr=8.903',
      bad: 't_freq_assgn=8.9054\nt_freq_carr=8.904',
    },
    check(c) {
      const { t_freq_assgn, t_emi_cls } = c.notice;
      const isOneTransmitter = c.traits?.place === 'site' && !c.traits.isReceiving && !c.traits.isAdaptive;
      if (!isOneTransmitter || !t_freq_assgn || !t_emi_cls?.text || c.band.allocation === UNALLOCATED) return;
      const band = plannedBandOf(c, 'aeronautical mobile', AERONAUTICAL_PLANS);
      const channel = band && c.reference.plans.aeronauticalChannelNear(c.frequency, c.regions);
      if (!channel || channel.assigned === c.frequency) return;
      // An emission with both sidebands is centred on its carrier, and a narrow one need not be in mid-channel.
      if (channel.carrier === (isSideband(c) ? numberOf(c.notice.t_freq_carr) : c.frequency)) return;
      c.report('off-channel', t_freq_assgn, {
        band: describeBand(band),
        plan: phrase('term.plan', { plan: band.plan }),
        assigned: formatMegahertz(channel.assigned),
        carrier: formatMegahertz(channel.carrier),
      });
    },
  },
];
