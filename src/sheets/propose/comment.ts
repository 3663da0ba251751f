import type { CheckSettings } from '../../check/settings.ts';
import type { Translate } from '../../messages/translate.ts';
import { formatOf, nameOf } from '../../notice/describe.ts';
import { itemOfColumn } from '../../notice/lookup.ts';
import { NOTICE_TYPES } from '../../notice/types.ts';
import { matchCode } from '../../notice/vocabulary.ts';
import { build } from '../build.ts';
import { headersOf, type Mapping } from '../mapping.ts';
import { writeMapping } from '../mapping-writer.ts';
import type { PreviewedRow } from '../previewed-row.ts';
import { promisedBy, questionsIn, withoutQuestions } from '../questions.ts';
import { slotOf } from '../slots.ts';
import type { Table } from '../table.ts';
import { nameOfColumn, type Proposal } from './propose.ts';

/** How many rows a mapping is tried on, to see what it lacks. */
const TRIAL_ROWS = 2000;

/** The keys that some row needs and that nothing gives, and the first rows. Bands decide many keys, so the rows are really built. */
export async function tryProposal(
  mapping: Mapping,
  { sheet, headerNumber }: Table,
  options: CheckSettings,
): Promise<{ missing: string[]; preview: PreviewedRow[] }> {
  const sample = { ...sheet, rows: sheet.rows.slice(0, headerNumber + TRIAL_ROWS) };
  const trial = { ...withoutQuestions(mapping), sheet: undefined };
  // A mapping that names no column cannot be tried.
  if (headersOf(trial).length === 0) return { missing: [], preview: [] };
  const { report, preview } = await build('', [sample], trial, { ...options, maxFindings: 0 });
  const lacking = report.findings.flatMap(({ id, args, severity }) =>
    id === 'missing-item.column' && severity === 'error' ? String(args.column) : [],
  );
  const promised = [...Object.keys(mapping.items), ...promisedBy(mapping)];
  return { missing: lacking.filter((key) => !promised.includes(key)), preview };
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
  const asked = questionsIn(mapping).map((question) => question.split(' ')[0]);
  const notes = new Map(
    [...guesses].map(([key, doubts]) => [
      key,
      `${label(key)}. ${t(asked.includes(key) ? 'map.question' : 'map.guess')}: ${doubts.map((doubt) => t(doubt)).join('; ')}.`,
    ]),
  );
  const ofSettings = [...notes].flatMap(([name, note]) => (name in mapping.items ? [] : note));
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
  return writeMapping(mapping, {
    heading: [t('map.heading'), ...ofSettings].join('\n'),
    notes,
    ending: ending.join('\n'),
  });
}
