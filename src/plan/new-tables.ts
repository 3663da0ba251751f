import { describeBand } from '../base/frequency.ts';
import { parseDecimal } from '../base/number.ts';
import { toIsotropic } from '../base/power.ts';
import { withSharingBasis } from '../check/band-phrases.ts';
import { readNotice } from '../check/read-notice.ts';
import { gainTypeForBand } from '../check/rules/fxm/antennas.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { TypedNotice } from '../check/typed-notice.ts';
import { phrase } from '../messages/phrase.ts';
import { NOT_SHARED, SHARED_BY_FOOTNOTE } from '../notice/facts.ts';
import { type Key, keyId } from '../notice/keys.ts';
import { gravest } from '../notice/presence.ts';
import type { Difference } from './difference.ts';
import type { Remarks } from './remarks.ts';
import { labelOf } from './states.ts';
import type { Change } from './steps.ts';

// A band's sharing decides the type of gain and which powers are derived. So newer tables can change a notice
// although its station is as it was.

const DERIVED = /^ANTENNA\[\d+\]\.t_(gain|pwr)_/;

/** Derived figures are rounded to hundredths. */
const isSameLevel = (a: number, b: number) => Math.abs(a - b) < 0.025;

type Values = (key: Key) => string | undefined;

const decibelsOf = (values: Values, key: Key) => parseDecimal(values(key) ?? '');
const gainOf = (values: Values) => decibelsOf(values, 't_gain_max') + toIsotropic(values('t_gain_type'));
const addsUp = (values: Values) =>
  isSameLevel(
    decibelsOf(values, 't_pwr_ant') + gainOf(values),
    decibelsOf(values, 't_pwr_dbw') + toIsotropic(values('t_pwr_eiv')),
  );

const antennasOf = (c: TypedNotice) => c.notice.parts.filter(({ kind }) => kind === 'ANTENNA');

/** One notice, read by the tables of 2012 and by those in use. */
interface Readings {
  readonly former: TypedNotice;
  readonly now: TypedNotice;
}

/** The keys of one antenna that the tables of 2012 would have left as they are on record. */
function keysDueToTables({ former, now }: Readings, index: number, recorded: Values, wanted: Values): Key[] {
  const keys: Key[] = [];
  if (recorded('t_gain_type') === gainTypeForBand(former) && wanted('t_gain_type') === gainTypeForBand(now)) {
    keys.push('t_gain_type');
    if (isSameLevel(gainOf(recorded), gainOf(wanted))) keys.push('t_gain_max');
  }
  const isDemanded = (c: TypedNotice, key: Key) => {
    const antenna = antennasOf(c)[index]!;
    return gravest(antenna.use.byKeyId[keyId(key)]?.needed ?? [], antenna, c) !== undefined;
  };
  for (const [power, itsType] of [
    ['t_pwr_ant', 't_pwr_xyz'],
    ['t_pwr_dbw', 't_pwr_eiv'],
  ] as const) {
    const [was, is] = [isDemanded(former, power), isDemanded(now, power)];
    const [having, lacking] = is ? [wanted, recorded] : [recorded, wanted];
    if (was !== is && lacking(power) === undefined && addsUp(having)) keys.push(power, itsType);
  }
  return keys;
}

function differencesDueToTables(readings: Readings, differences: readonly Difference[]): Difference[] {
  const byItem = new Map(differences.map((one) => [one.item, one]));
  return antennasOf(readings.now).flatMap(({ section }, index) => {
    const differenceIn = (key: Key) => byItem.get(`ANTENNA[${index + 1}].${key}`);
    const wanted: Values = (key) => section.value(key);
    const recorded: Values = (key) => (differenceIn(key) ? differenceIn(key)!.from : wanted(key));
    // An antenna that is new has no earlier values to explain.
    if (!recorded('t_pwr_ant') && !recorded('t_pwr_dbw')) return [];
    return keysDueToTables(readings, index, recorded, wanted).flatMap((key) => {
      const difference = differenceIn(key);
      return difference && difference.to === wanted(key) ? difference : [];
    });
  });
}

function sharingChange({ former, now }: Readings) {
  const change = (before: number, after: number) => Number(after !== NOT_SHARED) - Number(before !== NOT_SHARED);
  const ofAny = change(former.sharing, now.sharing);
  const gained = ofAny || change(former.uplinkSharing, now.uplinkSharing);
  if (gained === 0) return undefined;
  const why = phrase(ofAny ? 'when.shared' : 'when.uplink');
  const isByFootnote = (ofAny ? now.sharing : now.uplinkSharing) === SHARED_BY_FOOTNOTE;
  return { gained: String(gained > 0), where: isByFootnote ? withSharingBasis(why, now.band, !ofAny) : why };
}

/** Says of each MODIFY which of its differences come from the tables alone. */
export function tellOfNewTables(changes: readonly Change[], remarks: Remarks, settings: CheckSettings): void {
  for (const { action, subject, differences } of changes) {
    if (action !== 'MODIFY' || !differences.some(({ item }) => DERIVED.test(item))) continue;
    const notice = subject.notice.open();
    const readings = { former: readNotice(notice, settings), now: readNotice(notice, settings) };
    if (!readings.now.bandKnown) continue;
    readings.former.consultArticle5(settings.reference.allocationsOf2012);
    const sharing = sharingChange(readings);
    const due = sharing ? differencesDueToTables(readings, differences) : [];
    if (!sharing || due.length === 0) continue;
    const keys = [...new Set(due.map(({ item }) => item.slice(item.indexOf('.') + 1)))];
    const args = {
      ...sharing,
      subject: labelOf(subject),
      emission: describeBand(readings.now.emission),
      items: keys.join(', '),
    };
    const id = due.length === differences.length ? 'new-tables' : 'new-tables.partly';
    remarks.onWanted(subject, { id, args }, undefined, keys[0]);
  }
}
