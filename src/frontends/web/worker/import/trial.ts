import { groupBy } from '../../../../base/lists.ts';
import { Refusal } from '../../../../base/refusal.ts';
import type { Finding } from '../../../../check/finding.ts';
import type { CheckSettings } from '../../../../check/settings.ts';
import type { Phrase } from '../../../../messages/phrase.ts';
import { type Built, build } from '../../../../sheets/build.ts';
import type { ColumnReader } from '../../../../sheets/column-readers.ts';
import type { Draft } from '../../../../sheets/draft.ts';
import { OPEN_QUESTION } from '../../../../sheets/questions.ts';
import { splitKey } from '../../../../sheets/slots.ts';
import type { Row, Table } from '../../../../sheets/table.ts';
import { triable } from './open-points.ts';
import type { Reading } from './spreadsheet.ts';

/** Of a longer table, only so many rows are tried at each change of the mapping. */
const TRIAL_ROWS = 3000;

/** What a mapping makes of the rows. */
export interface Trial {
  readonly reading: Reading;
  /** Undefined if the mapping was refused. */
  readonly built: Built | undefined;
  readonly refusal: Phrase | undefined;
  readonly tables: readonly Table[];
  /** The first draft of each row, and of each of its companions. */
  readonly drafts: ReadonlyMap<Row, Draft[]>;
  readonly isCut: boolean;
  /** Mandatory keys that nothing gives. */
  readonly missing: string[];
  /** All other errors and warnings, by their kind. */
  readonly problems: ReadonlyMap<string, Finding[]>;
}

export const kindOf = ({ id, key, severity }: Finding): string => `${severity} ${id} ${key ?? ''}`;
export const keyOf = ({ slot, companion }: ColumnReader): string => (companion ? `${companion}.` : '') + slot.name;

const isOfAllRows = ({ args }: Finding, { rows }: Built) =>
  Number(args.count || rows.total) >= rows.total - rows.filtered;

/** A companion takes most of its items from its notice, but never its frequency. */
function ownFirst(missing: readonly string[]): string[] {
  const isCompanions = (key: string) => splitKey(key).companion !== undefined;
  return missing.filter((key) => !isCompanions(key) || key.endsWith('t_freq_assgn') || missing.every(isCompanions));
}

/** A finding's cell, without the name of a sheet that goes without saying. */
export function cellOf({ place }: Finding, { tables }: Trial): string | undefined {
  const prefix = `${tables[0]!.sheet.name}!`;
  return tables.length === 1 && place?.cell?.startsWith(prefix) ? place.cell.slice(prefix.length) : place?.cell;
}

export async function tryMapping(reading: Reading, options: CheckSettings, triesAll: boolean): Promise<Trial> {
  const { main } = reading;
  const { mapping, promised } = triable(reading.mapping);
  if (reading.mapping.sheet === OPEN_QUESTION) mapping.sheet = main.sheet.name;
  const isCut = !triesAll && main.rows.length > TRIAL_ROWS && !reading.isOfSections;
  const sheets = reading.sheets.map((sheet) =>
    isCut && sheet === main.sheet ? { ...sheet, rows: sheet.rows.slice(0, main.rows[TRIAL_ROWS - 1]!.number) } : sheet,
  );
  const drafts = new Map<Row, Draft[]>();
  const onDraft = (draft: Draft) => {
    const row = draft.rows[0]![0];
    drafts.set(row, [...(drafts.get(row) ?? []), draft]);
  };
  const base = { reading, drafts, isCut };
  try {
    const built = await build('', sheets, mapping, { ...options, maxFindings: 0 }, { keepInvalid: true, onDraft });
    const findings = built.report.findings.filter(({ severity }) => severity !== 'info');
    const lacking = ({ id, args }: Finding) => (id === 'missing-item.column' ? String(args.column) : '');
    const missing = findings
      .filter((finding) => finding.severity === 'error' && lacking(finding) && !promised.includes(lacking(finding)))
      .map(lacking);
    // A key that only some rows need is a problem of theirs too.
    const isListed = (finding: Finding) =>
      promised.includes(lacking(finding)) || (missing.includes(lacking(finding)) && isOfAllRows(finding, built));
    const others = findings.filter((finding) => !isListed(finding));
    const gravest = others.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
    const filled = built.tables.filter(({ rows }) => rows.length > 0);
    const tables = filled.length > 0 ? filled : built.tables.slice(0, 1);
    return {
      ...base,
      built,
      refusal: undefined,
      tables,
      missing: ownFirst(missing),
      problems: groupBy(gravest, kindOf),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // Once one column is chosen, a trial says what else is missing.
    const missing = error.id === 'refusal.needs-mapping' && !promised.includes('t_freq_assgn') ? ['t_freq_assgn'] : [];
    return { ...base, built: undefined, refusal: error.phrase, tables: [main], missing, problems: new Map() };
  }
}
