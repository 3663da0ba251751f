import type { CheckSettings } from '../check/settings.ts';
import type { WholeInput } from '../notice/format/input.ts';
import { sniff } from '../notice/format/sniff.ts';
import type { Section } from '../notice/format/tree.ts';
import type { Mapping } from '../sheets/mapping.ts';
import { loadInput, onlyFile } from '../sheets/notice-input.ts';
import type { Wanted } from './planning.ts';

/** Notices, or a spreadsheet. One that needs a mapping is told by having one. */
export async function readWanted(
  input: WholeInput,
  mapping: Mapping | undefined,
  options: CheckSettings,
): Promise<Wanted> {
  const { name, bytes, pause } = input;
  const faulty = new Set<Section>();
  if (mapping && sniff(bytes) !== 'json') {
    const [{ readSheets }, { build }] = await Promise.all([import('../sheets/read.ts'), import('../sheets/build.ts')]);
    return { ...(await build(name, await readSheets(bytes), mapping, options, { pause })), faulty };
  }
  const loaded = await loadInput(input, options, {
    onNotice({ section }, { hasError }) {
      if (hasError) faulty.add(section);
    },
  });
  return { ...onlyFile(loaded, input), faulty };
}
