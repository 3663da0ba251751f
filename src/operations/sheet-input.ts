import { decodeDocument } from '../notice/format/encoding.ts';
import { type Input, wholeOf } from '../notice/format/input.ts';
import type { Sheet } from '../sheets/grid.ts';
import { type Mapping, withFlags } from '../sheets/mapping.ts';
import { readSheets } from '../sheets/read.ts';
import type { MAPPING } from './definitions.ts';
import type { Job } from './job.ts';
import type { OptionValues } from './read-options.ts';

/** The mapping that was given, with the options that add to it. */
export async function mappingOf(options: OptionValues<(typeof MAPPING)[number]>): Promise<Mapping> {
  const yaml = options.mapping && decodeDocument((await wholeOf(options.mapping, 'mappingBytes')).bytes);
  const mapping = yaml === undefined ? { items: {} } : (await import('../sheets/mapping-reader.ts')).readMapping(yaml);
  return withFlags(mapping, options);
}

export async function sheetsOf(job: Pick<Job, 'whole'>, input: Input): Promise<Sheet[]> {
  return readSheets((await job.whole(input, 'sheetBytes')).bytes);
}
