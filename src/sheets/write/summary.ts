import { pathBetween } from '../../base/geodesy.ts';
import { parseDecimal } from '../../base/number.ts';
import { pointOf } from '../../geo/features.ts';
import type { Translate } from '../../messages/translate.ts';
import type { Section } from '../../notice/format/tree.ts';

/** One direction of a link, or one station and the area that it serves. */
interface Leg {
  readonly notice: Section;
  readonly antenna: Section | undefined;
  readonly receiver: Section | undefined;
  back?: Leg;
}

const at = (section: Section | undefined) => `${section?.value('t_long')} ${section?.value('t_lat')}`;
const typeOf = ({ notice }: Leg) => notice.value('t_notice_type')?.toUpperCase();
const frequencyOf = ({ notice }: Leg) => parseDecimal(notice.value('t_freq_assgn') ?? '');

function legsOf(notice: Section): Leg[] {
  const antennas = notice.sections('ANTENNA');
  const links = antennas.flatMap((antenna) =>
    antenna
      .sections('RX_STATION')
      .flatMap((receiver) =>
        receiver.value('t_geo_type')?.toUpperCase() === 'POINT' ? { notice, antenna, receiver } : [],
      ),
  );
  return links.length > 0 ? links : [{ notice, antenna: antennas[0], receiver: undefined }];
}

/** A leg's own name, and the name of one that would answer it. */
function namesOf(leg: Leg): [string, string] | undefined {
  const { notice, receiver } = leg;
  const signal = `${notice.value('t_bdwdth_cde')} ${Math.round(Math.log10(frequencyOf(leg)))}`;
  if (receiver) return [`${at(notice)}>${at(receiver)} ${signal}`, `${at(receiver)}>${at(notice)} ${signal}`];
  const [base, mobiles] = [`T12 ${at(notice)} ${signal}`, `T13 ${at(notice)} ${signal}`];
  return typeOf(leg) === 'T12' ? [base, mobiles] : typeOf(leg) === 'T13' ? [mobiles, base] : undefined;
}

/** Where a path has several channels, they are paired in order of frequency, as duplex plans pair them. */
function paired(legs: readonly Leg[]): Leg[] {
  const waiting = new Map<string, { legs: Leg[]; taken: number }>();
  const answers = new Set<Leg>();
  for (const leg of [...legs].sort((a, b) => frequencyOf(a) - frequencyOf(b) || 0)) {
    const [own, answer] = namesOf(leg) ?? [];
    if (own === undefined || answer === undefined || !leg.notice.value('t_long')) continue;
    const queue = own === answer ? undefined : waiting.get(answer);
    const other = queue && queue.taken < queue.legs.length ? queue.legs[queue.taken++] : undefined;
    if (other) {
      const [first, second] = typeOf(other) === 'T13' ? [leg, other] : [other, leg];
      first.back = second;
      answers.add(second);
    } else if (!waiting.get(own)?.legs.push(leg)) waiting.set(own, { legs: [leg], taken: 0 });
  }
  return legs.filter((leg) => !answers.has(leg));
}

const COLUMNS = [
  'type',
  'action',
  'from',
  'to',
  'km',
  'emission',
  'reference',
  'frequency',
  'power',
  'back-reference',
  'back-frequency',
  'back-power',
  'date',
  'position',
] as const;

/** For people: one row for each link with both its directions, and for each base station with its mobiles. */
export function summaryRows(notices: readonly Section[], t: Translate): (string | number | undefined)[][] {
  const number = (text: string | undefined) => (Number.isNaN(parseDecimal(text ?? '')) ? text : Number(text));
  const direction = (leg: Leg | undefined) => [
    leg?.notice.value('t_adm_ref_id') ?? leg?.notice.value('t_trg_adm_ref_id'),
    number(leg?.notice.value('t_freq_assgn') ?? leg?.notice.value('t_trg_freq_assgn')),
    number(leg?.antenna?.value('t_pwr_dbw')),
  ];
  const rows = paired(notices.flatMap(legsOf)).map((leg) => {
    const { notice, receiver, back } = leg;
    const [from, to] = [pointOf(notice), receiver && pointOf(receiver)];
    return [
      [...new Set([leg, back ?? leg].map(typeOf))].join(' + '),
      notice.value('t_action'),
      notice.value('t_site_name') ?? notice.value('t_zone_id'),
      receiver?.value('t_site_name'),
      from && to && Number(pathBetween(from, to).km.toFixed(1)),
      (notice.value('t_bdwdth_cde') ?? '') + (notice.value('t_emi_cls') ?? ''),
      ...direction(leg),
      ...direction(back),
      notice.value('t_d_inuse'),
      from && `${from.lat.toFixed(5)}, ${from.lon.toFixed(5)}`,
    ];
  });
  return [COLUMNS.map((column) => t(`summary.${column}`)), ...rows];
}
