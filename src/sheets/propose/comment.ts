import type { CheckSettings } from '../../check/settings.ts';
import type { Translate } from '../../messages/translate.ts';
import { formatOf, nameOf } from '../../notice/describe.ts';
import { itemOfColumn } from '../../notice/lookup.ts';
import { NOTICE_TYPES } from '../../notice/types.ts';
import { matchCode } from '../../notice/vocabulary.ts';
import { build } from '../build.ts';
import { headersOf, type Mapping } from '../mapping.ts';
import { writeMapping } from '../mapping-writer.ts';
import { slotOf } from '../slots.ts';
import type { Table } from '../table.ts';
import { nameOfColumn, type Proposal } from './propose.ts';

/** How many rows a mapping is tried on, to see what it lacks. */
const TRIAL_ROWS = 2000;

/** The keys that some row needs and that nothing gives. Bands decide many of them, so the rows are really built. */
export async function missingKeys(
  mapping: Mapping,
  { sheet, headerNumber }: Table,
  options: CheckSettings,
): Promise<string[]> {
  const sample = { ...sheet, rows: sheet.rows.slice(0, headerNumber + TRIAL_ROWS) };
  const { report } = await build('', [sample], mapping, { ...options, maxFindings: 0 });
  return report.findings.flatMap(({ id, args, severity }) =>
    id === 'missing-item.column' && severity === 'error' ? String(args.column) : [],
  );
}

/** A proposal as YAML, with its guesses marked and what it lacks listed. */
export function commentedMapping(
  { mapping, table, guesses }: Proposal,
  missing: readonly string[],
  options: CheckSettings,
  t: Translate,
): string {
  const type = matchCode(NOTICE_TYPES, mapping.items.t_notice_type?.value);
  const label = (key: string) => (slotOf(key)?.item ? nameOf(slotOf(key)!.item!, t) : key);
  const notes = new Map(
    [...guesses].map(([key, doubts]) => [
      key,
      `${label(key)}. ${t('map.guess')}: ${doubts.map((doubt) => t(doubt)).join('; ')}.`,
    ]),
  );
  const lacking = missing.map((key) => {
    const item = itemOfColumn(key)!;
    return `${`${key}: `.padEnd(18)}# ${nameOf(item, t)}: ${formatOf(item, type, options.edition ?? 'current', t)}`;
  });
  const used = headersOf(mapping);
  const unused = table.columns
    .map((column) => nameOfColumn(table, column))
    .filter((name) => !used.includes(name) && !name.startsWith('$'));
  const ending = [
    ...(lacking.length > 0 ? [t('map.missing'), ...lacking, ''] : []),
    ...(unused.length > 0 ? [t('map.unused'), ...unused.map((name) => `  ${name}`)] : []),
  ];
  return writeMapping(mapping, { heading: t('map.heading'), notes, ending: ending.join('\n') });
}
