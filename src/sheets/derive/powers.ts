import { formatDecimal, withSign } from '../../base/number.ts';
import { radiatedTypeFor, toIsotropic } from '../../base/power.ts';
import type { Part } from '../../check/reading/part.ts';
import { gainTypeForBand } from '../../check/rules/fxm/antennas.ts';
import type { TypedNotice } from '../../check/typed-notice.ts';
import { numberOf } from '../../notice/facts.ts';
import { type Key, keyId } from '../../notice/keys.ts';
import { gravest } from '../../notice/presence.ts';
import { type CellEntry, derivedEntry, entryIn } from '../cell-entry.ts';
import { addCode } from './header.ts';

const decibels = (value: number) => formatDecimal(value, 2);

function isDemanded(c: TypedNotice, antenna: Part, key: Key): boolean {
  const id = keyId(key);
  return !antenna.fields[id] && gravest(antenna.use.byKeyId[id]!.needed, antenna, c) !== undefined;
}

/** The type of gain that is stated, or else the one that the band asks for. */
function gainTypeOf(c: TypedNotice, antenna: Part): string | undefined {
  return antenna.t_gain_type ? antenna.t_gain_type.text : gainTypeForBand(c);
}

/** Puts a gain in dBi or dBd into its type. Gives the gain in dBi, or NaN. */
function convertGain(c: TypedNotice, antenna: Part): number {
  const { section, t_gain_max } = antenna;
  const entry = t_gain_max?.entry as CellEntry | undefined;
  const gain = numberOf(t_gain_max);
  if (!entry?.unit || Number.isNaN(gain)) return gain + toIsotropic(antenna.t_gain_type?.text);
  const given = entry.unit === 'dBi' ? 'I' : 'D';
  const type = gainTypeOf(c, antenna) ?? given;
  addCode(section, 't_gain_type', type, 'derived.band');
  if (type !== given) {
    const converted = decibels(gain + toIsotropic(given) - toIsotropic(type));
    section.entries[section.entries.indexOf(entry)] = derivedEntry(
      't_gain_max',
      converted,
      'derived.gain-type',
      entry.cell,
    );
  }
  return gain + toIsotropic(given);
}

/** § 2.60: any two of power, gain and radiated power give the third. It is added only where a rule demands it. */
export function derivePowers(c: TypedNotice, antenna: Part): void {
  const { section, t_pwr_ant, t_pwr_dbw, t_pwr_eiv } = antenna;
  const gain = convertGain(c, antenna);
  const power = numberOf(t_pwr_ant);
  const eirp = numberOf(t_pwr_dbw) + toIsotropic(t_pwr_eiv?.text);
  const add = (key: Key, value: string) =>
    section.entries.push(derivedEntry(key, value, 'derived.power-sum', (t_pwr_ant ?? t_pwr_dbw)?.entry.cell));
  if (!Number.isNaN(eirp - gain) && isDemanded(c, antenna, 't_pwr_ant'))
    add('t_pwr_ant', withSign(decibels(eirp - gain)));
  else if (!Number.isNaN(power + gain) && isDemanded(c, antenna, 't_pwr_dbw')) {
    const type = t_pwr_eiv ? t_pwr_eiv.text : radiatedTypeFor(entryIn(section, 't_gain_type')!.value);
    if (!type) return;
    add('t_pwr_dbw', withSign(decibels(power + gain - toIsotropic(type))));
    addCode(section, 't_pwr_eiv', type, 'derived.power-sum');
  } else if (!Number.isNaN(eirp - power) && isDemanded(c, antenna, 't_gain_max')) {
    const type = gainTypeOf(c, antenna);
    if (!type) return;
    add('t_gain_max', decibels(eirp - power - toIsotropic(type)));
    addCode(section, 't_gain_type', type, 'derived.band');
  }
}
