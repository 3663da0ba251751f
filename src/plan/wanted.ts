import type { CheckSettings } from '../check/settings.ts';
import { inputOf } from '../notice/format/input.ts';
import { sniff } from '../notice/format/sniff.ts';
import type { Section } from '../notice/format/tree.ts';
import type { Mapping } from '../sheets/mapping.ts';
import { loadInput, onlyFile } from '../sheets/notice-input.ts';
import type { Wanted } from './planning.ts';

/** Notices, or a spreadsheet. One that needs a mapping is told by having one. */
export async function readWanted(
  name: string,
  bytes: Uint8Array,
  mapping: Mapping | undefined,
  options: CheckSettings,
): Promise<Wanted> {
  const faulty = new Set<Section>();
  if (mapping && sniff(bytes) !== 'json') {
    const [{ readSheets }, { build }] = await Promise.all([import('../sheets/read.ts'), import('../sheets/build.ts')]);
    return { ...build(name, await readSheets(bytes), mapping, options), faulty };
  }
  const input = inputOf(name, bytes);
  const loaded = await loadInput(input, options, {
    onNotice({ section }, { hasError }) {
      if (hasError) faulty.add(section);
    },
  });
  return { ...onlyFile(loaded, input), faulty };
}
