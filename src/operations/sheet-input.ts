import { Refusal } from '../base/refusal.ts';
import { decodeDocument } from '../notice/format/encoding.ts';
import { type Input, wholeOf } from '../notice/format/input.ts';
import type { Sheet } from '../sheets/grid.ts';
import { type Mapping, withFlags } from '../sheets/mapping.ts';
import { decodingOf, readSheets } from '../sheets/read.ts';
import type { MAPPING } from './definitions.ts';
import type { Job } from './job.ts';
import type { OptionValues } from './read-options.ts';

type MappedJob = Pick<Job, 'whole' | 'host'> & { readonly options: OptionValues<(typeof MAPPING)[number]> };

/** The mapping that was given for an input, with the options that add to it and the files that it joins. */
export async function mappingOf(job: MappedJob, input: Input): Promise<Mapping> {
  const { options, host } = job;
  const yaml = options.mapping && decodeDocument((await wholeOf(options.mapping, 'mappingBytes')).bytes);
  const written = yaml === undefined ? { items: {} } : (await import('../sheets/mapping-reader.ts')).readMapping(yaml);
  const mapping = withFlags(written, options);
  const names = [...new Set(mapping.join?.flatMap(({ file }) => file ?? []))];
  if (options.join && names.length !== 1)
    throw new Refusal('refusal.needs', { option: 'join: { file: NAME, column: HEADER }' });
  const files = new Map<string | undefined, Sheet[]>();
  for (const name of names) {
    const other = options.join ?? host.besideInput?.(name, input);
    if (other) files.set(name, await sheetsOf(job, other, mapping));
  }
  return { ...mapping, join: mapping.join?.map((one) => ({ ...one, sheets: files.get(one.file) })) };
}

export async function sheetsOf(
  job: Pick<Job, 'whole'> & { options: object },
  input: Input,
  mapping?: Mapping,
): Promise<Sheet[]> {
  const decoding = decodingOf(mapping ?? { items: {}, encoding: (job.options as Pick<Mapping, 'encoding'>).encoding });
  return readSheets((await job.whole(input, 'sheetBytes')).bytes, decoding);
}
