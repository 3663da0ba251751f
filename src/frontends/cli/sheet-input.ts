import { decodeDocument } from '../../notice/format/encoding.ts';
import { wholeOf } from '../../notice/format/input.ts';
import type { Sheet } from '../../sheets/grid.ts';
import { type Mapping, type MappingFlags, withFlags } from '../../sheets/mapping.ts';
import { readSheets } from '../../sheets/read.ts';
import { pairs, type Session } from './session.ts';

/** The options that describe a spreadsheet, as they were typed. */
export type SheetFlags = Omit<MappingFlags, 'column' | 'unit' | 'set' | 'prefer'> & {
  readonly map?: string;
  readonly column?: string[];
  readonly unit?: string[];
  readonly set?: string[];
  readonly prefer?: string[];
};

export async function mappingOf(session: Session<SheetFlags>): Promise<Mapping> {
  const { flags } = session;
  const yaml =
    flags.map === undefined ? undefined : decodeDocument(await wholeOf(session.input(flags.map), 'mappingBytes'));
  const mapping =
    yaml === undefined ? { items: {} } : (await import('../../sheets/mapping-reader.ts')).readMapping(yaml);
  const [column, unit, set, prefer] = (['column', 'unit', 'set', 'prefer'] as const).map((name) =>
    pairs(`--${name}`, flags[name]),
  );
  return withFlags(mapping, { ...flags, column, unit, set, prefer });
}

export async function sheetsAt(session: Session, path: string): Promise<Sheet[]> {
  return readSheets(await wholeOf(session.input(path), 'sheetBytes'));
}
