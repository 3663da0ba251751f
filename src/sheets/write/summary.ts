import { MHZ } from '../../base/frequency.ts';
import { pathBetween } from '../../base/geodesy.ts';
import type { TypedNotice } from '../../check/typed-notice.ts';
import type { Translate } from '../../messages/translate.ts';
import { numberOf } from '../../notice/facts.ts';
import type { Antenna, Station, StationPlace } from '../../notice/station.ts';

type Cell = string | number | undefined;

/** One direction of a link, or one station and the area that it serves. */
export interface Leg {
  readonly type: string | undefined;
  /** Set where the notices are several administrations'. */
  readonly adm: string | undefined;
  readonly isReceiving: boolean;
  readonly hertz: number;
  /** Its own name, and the name of a leg that would answer it. */
  readonly names: readonly [own: string, answer: string] | undefined;
  /** `LegCells`, in JSON. All legs are held until they are paired, and one text is far smaller than its parts. */
  readonly cells: string;
  back?: Leg;
  isAnswer?: boolean;
}

/** Those that come before, with and after the two directions. */
type LegCells = [path: Cell[], direction: Cell[], rest: Cell[]];

const cellsOf = ({ cells }: Leg) =>
  (JSON.parse(cells) as (Cell | null)[][]).map((some) => some.map((cell) => cell ?? undefined)) as LegCells;

function namesOf(
  { traits, section }: TypedNotice,
  { site, frequency }: Station,
  receiver: StationPlace | undefined,
  adm: string | undefined,
): Leg['names'] {
  if (!site.position) return undefined;
  const at = ({ position }: StationPlace) => `${position?.lon} ${position?.lat}`;
  const signal = `${section.value('t_bdwdth_cde')} ${Math.round(Math.log10(frequency))}`;
  const name = (from: string, to: string) => [adm, from, to, signal].join(' ');
  const [here, there] = [at(site), receiver && at(receiver)];
  if (there) return [name(here, there), name(there, here)];
  const [base, mobiles] = [name('base', here), name('mobiles', here)];
  return traits?.receptionType ? [base, mobiles] : traits?.isReceiving ? [mobiles, base] : undefined;
}

/** A value that could not be read is shown as it was written. */
const shown = (number: number, written: string | undefined) => (Number.isNaN(number) ? written : number);

export function legsOf(typed: TypedNotice, adm?: string): Leg[] {
  const { section, notice, traits } = typed;
  const station = typed.station();
  const from = station.site.position;
  const frequency = notice.t_freq_assgn ?? notice.t_trg_freq_assgn;
  const legTo = (antenna: Antenna | undefined, receiver?: StationPlace): Leg => ({
    type: section.value('t_notice_type')?.toUpperCase(),
    adm,
    isReceiving: traits?.isReceiving ?? false,
    hertz: station.frequency,
    names: namesOf(typed, station, receiver, adm),
    cells: JSON.stringify([
      [
        section.value('t_action'),
        station.site.name ?? section.value('t_zone_id'),
        receiver?.name,
        from && receiver?.position && Number(pathBetween(from, receiver.position).km.toFixed(1)),
        (section.value('t_bdwdth_cde') ?? '') + (section.value('t_emi_cls') ?? ''),
      ],
      [
        section.value('t_adm_ref_id') ?? section.value('t_trg_adm_ref_id'),
        shown(numberOf(frequency) / MHZ, frequency?.entry.value),
        antenna && shown(antenna.radiatedDbw, antenna.section.value('t_pwr_dbw')),
      ],
      [section.value('t_d_inuse'), from && `${from.lat.toFixed(5)}, ${from.lon.toFixed(5)}`],
    ] satisfies LegCells),
  });
  const links = station.antennas.flatMap((antenna) =>
    antenna.receivers.flatMap((receiver) => (receiver.isPoint ? legTo(antenna, receiver) : [])),
  );
  return links.length > 0 ? links : [legTo(station.antennas[0])];
}

/** Where a path has several channels, they are paired in order of frequency, as duplex plans pair them. */
function paired(legs: readonly Leg[]): Leg[] {
  const waiting = new Map<string, { legs: Leg[]; taken: number }>();
  for (const leg of [...legs].sort((a, b) => a.hertz - b.hertz || 0)) {
    const [own, answer] = leg.names ?? [];
    if (own === undefined || answer === undefined) continue;
    const queue = own === answer ? undefined : waiting.get(answer);
    const other = queue && queue.taken < queue.legs.length ? queue.legs[queue.taken++] : undefined;
    if (other) {
      const [first, second] = other.isReceiving ? [leg, other] : [other, leg];
      first.back = second;
      second.isAnswer = true;
    } else if (!waiting.get(own)?.legs.push(leg)) waiting.set(own, { legs: [leg], taken: 0 });
  }
  return legs.filter((leg) => !leg.isAnswer);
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
export function* summaryRows(legs: readonly Leg[], t: Translate): Generator<Cell[]> {
  const isMixed = legs[0]?.adm !== undefined;
  yield [...(isMixed ? [t('column.adm')] : []), ...COLUMNS.map((column) => t(`summary.${column}`))];
  for (const leg of paired(legs)) {
    const { adm, type, back } = leg;
    const [path, direction, rest] = cellsOf(leg);
    yield [
      ...(isMixed ? [adm] : []),
      [...new Set([type, back ? back.type : type])].join(' + '),
      ...path,
      ...direction,
      ...(back ? cellsOf(back)[1] : direction.map(() => undefined)),
      ...rest,
    ];
  }
}
