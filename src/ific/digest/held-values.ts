import { parseDecimal } from '../../base/number.ts';
import { toIsotropic } from '../../base/power.ts';
import { searchable } from '../../base/text.ts';
import { descendants, rebuilt, type Section } from '../../notice/format/tree.ts';
import { KEYS } from '../../notice/keys.ts';
import { differences } from '../../plan/compare.ts';
import type { Difference } from '../../plan/difference.ts';

/** A power that was converted from one reference antenna to another is rounded to a tenth. */
const POWER_TOLERANCE_DB = 0.1;

const itemsIn = (notice: Section) =>
  new Set([...descendants(notice)].flatMap(({ kind, entries }) => [kind, ...entries.map(({ id }) => `${kind} ${id}`)]));

function narrowed(section: Section, items: ReadonlySet<string | undefined>): Section {
  return rebuilt(
    section,
    section.entries.filter(({ id }) => items.has(`${section.kind} ${id}`)),
    section.children.filter(({ kind }) => kind !== 'COORD' && items.has(kind)).map((child) => narrowed(child, items)),
  );
}

/** The items of the antennas whose radiated power is the same, against another reference antenna. */
function convertedPowers(found: readonly Difference[]): string[] {
  return found.flatMap((kind) => {
    const power = found.find(({ item }) => item !== kind.item && item === kind.item.replace(/t_pwr_eiv$/, 't_pwr_dbw'));
    const eirp = (side: 'from' | 'to') => parseDecimal(power?.[side] ?? '') + toIsotropic(kind[side]?.toUpperCase());
    return power && Math.abs(eirp('from') - eirp('to')) <= POWER_TOLERANCE_DB ? [kind.item, power.item] : [];
  });
}

/** The Bureau adds agreements and words their provisions itself, so only one of ours that it lacks counts. */
function lostAgreements(sent: Section, held: Section): Difference[] {
  const [ours, theirs] = [sent, held].map((notice) => [
    ...new Set(
      notice
        .sections('COORD')
        .flatMap(({ entries }) =>
          entries.flatMap(({ id, value }) => (KEYS[id] === 't_adm' ? value.toUpperCase() : [])),
        ),
    ),
  ]) as [string[], string[]];
  const isLost = theirs.length > 0 && ours.some((adm) => !theirs.includes(adm));
  return isLost ? [{ item: 'COORD.t_adm', from: ours.join(', '), to: theirs.join(', ') }] : [];
}

const isSameName = ({ item, from = '', to = '' }: Difference) =>
  /t_(site_name|adm_ref_id)$/.test(item) && searchable(from) !== '' && searchable(from) === searchable(to);

/** Only items that both have are compared: ITU's database lacks some of a notice's, and the Bureau adds its own. */
export function heldDifferently(sent: Section, held: Section): Difference[] {
  const carried = itemsIn(held);
  const shared = new Set([...itemsIn(sent)].filter((item) => carried.has(item)));
  const found = differences(narrowed(sent, shared), narrowed(held, shared));
  const converted = convertedPowers(found);
  return [...found.filter((one) => !converted.includes(one.item) && !isSameName(one)), ...lostAgreements(sent, held)];
}
