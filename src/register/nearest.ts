import { distance } from 'fastest-levenshtein';
import { sql } from 'kysely';
import { formatCoordinate } from '../base/coordinate.ts';
import { formatMegahertz } from '../base/frequency.ts';
import { formatTime } from '../base/time.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import { type NoticeSummary, selectSummaries } from './affected-entries.ts';
import type { Holder } from './claims.ts';
import type { Db } from './schema.ts';
import { idText, LIVE } from './vocabulary.ts';

export const labelOf = ({ id, reference }: Pick<NoticeSummary, 'id' | 'reference'>): string =>
  reference === null ? idText(id) : `${idText(id)} (${reference})`;

const time = (text: string) => (text === '-1' ? '-' : formatTime(Number(text)));

/** The parts of a stored identity, in its order, as a target's keys spell them. */
const PARTS: readonly (readonly [key: string, show?: (text: string) => string])[] = [
  ['t_trg_freq_assgn', (text) => (text.startsWith('-') ? text.slice(1) : formatMegahertz(Number(text)))],
  ['t_trg_long', (text) => formatCoordinate(Number(text), 'longitude')],
  ['t_trg_lat', (text) => formatCoordinate(Number(text), 'latitude')],
  ['t_trg_stn_cls'],
  ['t_trg_bdwdth_cde'],
  ['t_trg_emi_cls'],
  ['t_trg_op_hh_fr', time],
  ['t_trg_op_hh_to', time],
  ['t_trg_zone_id'],
  ['t_trg_op_cls'],
];

const FAMILY_PREFIX = /^\w+:/;
const prefixOf = ({ identity }: Holder) => FAMILY_PREFIX.exec(identity ?? '')?.[0] ?? '';

const partsOf = ({ identity, operation }: Holder) => [
  ...(identity ?? '')
    .replace(FAMILY_PREFIX, '')
    .split('|')
    .slice(0, PARTS.length - 1),
  operation,
];

interface Gap {
  readonly key: string;
  readonly given?: string;
  readonly stored: string;
  /** Each differing item counts one. The fraction prefers the nearer value. */
  readonly size: number;
}

function gapsBetween(wanted: Holder, entry: NoticeSummary): Gap[] {
  const ofFragment =
    wanted.fragment === entry.fragment
      ? []
      : [{ key: 't_fragment', given: wanted.fragment, stored: entry.fragment, size: 1 }];
  if (wanted.reference !== null) {
    const [given, stored] = [wanted.reference, entry.reference ?? ''];
    return given === stored
      ? ofFragment
      : [...ofFragment, { key: 't_trg_adm_ref_id', given, stored, size: 1 + distance(given, stored) }];
  }
  const [ours, theirs] = [partsOf(wanted), partsOf(entry)];
  const gaps = PARTS.flatMap(([key, show = String], index): Gap[] => {
    const [given = '', stored = ''] = [ours[index], theirs[index]];
    if (given === stored || (key === 't_trg_op_cls' && (given === '' || stored === ''))) return [];
    const apart = Math.abs(Number(given) - Number(stored)) || 0;
    return [
      {
        key: index === 0 && given.startsWith('-') ? 't_trg_chan_no' : key,
        given: show(given),
        stored: show(stored),
        size: 1 + Math.log1p(apart) / 1000,
      },
    ];
  });
  const ofFamily = prefixOf(wanted) === prefixOf(entry) ? [] : [{ key: 't_notice_type', stored: entry.type, size: 1 }];
  return [...ofFragment, ...gaps, ...ofFamily];
}

const NEIGHBOURS = 200;

/** Entries that stand beside the wanted one in an index: a slip in one item leaves the others to find it by. */
async function neighboursOf(db: Db, wanted: Holder): Promise<NoticeSummary[]> {
  const own = selectSummaries(db)
    .where(sql`adm || ''`, '=', wanted.adm)
    .where(sql`status || ''`, 'in', LIVE)
    .where('action', '!=', 'SUPPRESS')
    .limit(NEIGHBOURS);
  const around = (column: 'reference' | 'identity' | 'frequency', value: string | number) => [
    own.where(column, '>=', value).orderBy(column),
    own.where(column, '<', value).orderBy(column, 'desc'),
  ];
  const [frequency = 0, lon = 0, lat = 0] = partsOf(wanted).map(Number);
  const queries =
    wanted.reference !== null
      ? around('reference', wanted.reference)
      : [
          ...around('identity', wanted.identity ?? ''),
          ...around('frequency', frequency),
          own.where('lat', '=', lat).where('lon', '=', lon),
        ];
  const found: NoticeSummary[] = [];
  for (const query of queries) found.push(...(await query.execute()));
  return found.filter((entry) => (wanted.reference === null ? entry.identity : entry.reference) !== null);
}

/** For a target that matches nothing: the key most likely at fault, and the entry that was probably meant. */
export async function nearestTo(db: Db, wanted: Holder): Promise<{ key: string; hint: Phrase } | undefined> {
  const ranked = (await neighboursOf(db, wanted)).map((entry) => {
    const gaps = gapsBetween(wanted, entry);
    return { entry, gaps, size: gaps.reduce((total, { size }) => total + size, 0) };
  });
  const [best] = ranked.filter(({ gaps }) => gaps.length > 0).sort((a, b) => a.size - b.size);
  if (!best) return undefined;
  const items = best.gaps
    .map(({ key, given, stored }) => `${key} ${stored}${given === undefined ? '' : ` (≠ ${given})`}`)
    .join(', ');
  return { key: best.gaps[0]!.key, hint: phrase('term.nearest-entry', { entry: labelOf(best.entry), items }) };
}
