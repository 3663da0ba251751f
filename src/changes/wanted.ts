import { inputOf } from '../format/input.ts';
import { sniff } from '../format/sniff.ts';
import type { Section } from '../format/tree.ts';
import type { CheckOptions } from '../rules/context.ts';
import { loadInput, onlyFile } from '../rules/run.ts';
import type { Mapping } from '../sheets/mapping.ts';
import type { Wanted } from './planning.ts';

/** Notices, or a spreadsheet. One that needs a mapping is told by having one. */
export async function readWanted(
  name: string,
  bytes: Uint8Array,
  mapping: Mapping | undefined,
  options: CheckOptions,
): Promise<Wanted> {
  const faulty = new Set<Section>();
  if (mapping && sniff(bytes) !== 'json') {
    const [{ readSheets }, { build }] = await Promise.all([import('../sheets/read.ts'), import('../sheets/build.ts')]);
    return { ...build(name, await readSheets(bytes), mapping, options), faulty };
  }
  const input = inputOf(name, bytes);
  const loaded = await loadInput(input, options, {
    onNotice(c) {
      if (c.file.hasErrorInNotice) faulty.add(c.section);
    },
  });
  return { ...onlyFile(loaded, input), faulty };
}
