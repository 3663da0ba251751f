import type { DerivedHeights } from '../check/rules/ge06/effective-heights.ts';
import { derivedHeightsOf } from '../check/rules/ge06/effective-heights.ts';
import type { CheckSettings } from '../check/settings.ts';
import { type Lines, withValue } from './lines.ts';
import { editText, type Workshop } from './passes.ts';
import type { Repair } from './repair-text.ts';

/** False if the antenna has these very values already. */
function write(lines: Lines, { antenna, series, greatest }: DerivedHeights): boolean {
  const { section, t_eff_hgtmax } = antenna;
  const lastEntry = section.entries.at(-1)?.line ?? section.line;
  const hasNewGreatest = greatest !== undefined && t_eff_hgtmax?.number !== Number(greatest);
  if (hasNewGreatest && t_eff_hgtmax) lines.edit(t_eff_hgtmax.entry.line, (text) => withValue(text, greatest));
  else if (hasNewGreatest) lines.insertAfter(lastEntry, [`t_eff_hgtmax=${greatest}`]);

  const old = section.sections('ANT_HGT');
  if (!series || series.every(([key, value]) => old[0]?.value(key) === value)) return hasNewGreatest;
  for (const { line, endLine } of old) lines.remove(line, endLine);
  lines.insertAfter(old[0]?.endLine ?? section.sections('ROTATIONAL').at(-1)?.endLine ?? lastEntry, [
    '<ANT_HGT>',
    ...series.map(([key, value]) => `${key}=${value}`),
    '</ANT_HGT>',
  ]);
  return true;
}

/** Writes effective heights from the settings' terrain into a repaired text, and counts the antennas that got any. */
export async function addEffectiveHeights(repair: Repair, settings: CheckSettings, workshop: Workshop): Promise<void> {
  let count = 0;
  const { edited } = await editText(repair.text, settings, workshop, (lines) => ({
    onNotice(notice) {
      for (const derived of derivedHeightsOf(notice)) if (write(lines, derived)) count++;
    },
  }));
  if (count === 0) return;
  repair.text = edited;
  repair.made.set('derive-heights', count);
}
