import { readNotice } from '../../check/read-notice.ts';
import { derivedHeightsOf } from '../../check/rules/ge06/effective-heights.ts';
import type { CheckSettings } from '../../check/settings.ts';
import { rebuilt, type Section } from '../../notice/format/tree.ts';
import { derivedEntry } from '../cell-entry.ts';
import { sectionAt } from '../draft.ts';

/** Gives a notice's antennas the effective heights that the settings ask for. */
export function deriveHeights(notice: Section, options: CheckSettings): void {
  for (const { antenna, series, greatest } of derivedHeightsOf(readNotice(notice, options))) {
    const { section, t_eff_hgtmax, t_hgt_agl } = antenna;
    let [entries, children] = [section.entries, section.children];
    if (greatest !== undefined) {
      const derived = derivedEntry('t_eff_hgtmax', greatest, 'derived.greatest-height', t_hgt_agl?.entry.cell);
      entries = [...entries.filter((entry) => entry !== t_eff_hgtmax?.entry), derived];
    }
    if (series) {
      const heights = sectionAt('ANT_HGT', section.line, section.cell);
      for (const [key, value] of series)
        heights.entries.push(derivedEntry(key, value, 'derived.terrain', t_hgt_agl?.entry.cell));
      children = [heights, ...children.filter(({ kind }) => kind !== 'ANT_HGT')];
    }
    notice.children[notice.children.indexOf(section)] = rebuilt(section, entries, children);
  }
}
