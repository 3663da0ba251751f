import type { CheckSettings, Context } from '../../../check/context.ts';
import { FileChecker } from '../../../check/file-checker.ts';
import type { Finding } from '../../../check/finding.ts';
import { encodeUtf8 } from '../../../notice/format/encoding.ts';
import { TextReader } from '../../../notice/format/text-reader.ts';
import { descendants, type Section } from '../../../notice/format/tree.ts';
import { itemOfColumn } from '../../../notice/lookup.ts';
import { isRemoval } from '../../../notice/vocabulary.ts';
import { type Names, namesOf } from '../../../plan/assignment.ts';
import { SEPARATOR, TABLE_COLUMNS } from '../columns.ts';

// A document is kept as pieces of text, one for each top-level section, so that an edit is checked by itself.

export function lineCount(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export interface Examined {
  /** The block's HEAD, NOTICE or TAIL. */
  readonly section: Section | undefined;
  readonly c: Context | undefined;
  readonly isForeign: boolean;
  /** Their lines count from the block's first. */
  readonly findings: Finding[];
  readonly administration: string | undefined;
}

/** Notices are compared with one another later, from their names. */
const NO_COMPARISON = { check() {} };

export function examine(text: string, options: CheckSettings, administration: string | undefined): Examined {
  let found: Section | undefined;
  let context: Context | undefined;
  let foreign = false;
  const checker = new FileChecker('', options, {
    duplicates: NO_COMPARISON,
    onNotice(c, isForeign) {
      [context, foreign] = [c, isForeign];
    },
  });
  checker.administration = administration;
  const lines = lineCount(text);
  const reader = new TextReader(
    {
      section(section) {
        if (section.line > lines) return;
        if (section.kind === 'HEAD' || section.kind === 'NOTICE' || section.kind === 'TAIL') found ??= section;
        checker.section(section);
      },
      problem: (problem) => checker.problem(problem),
    },
    true,
  );
  // The tag after it closes whatever it has left open, as the next section would in the whole file.
  reader.push(encodeUtf8(`${text}<TAIL>\n`));
  return {
    section: found,
    c: context,
    isForeign: foreign,
    findings: checker.report.findings,
    administration: checker.administration,
  };
}

export interface Block {
  /** Whole lines, each ended by LF. */
  readonly text: string;
  readonly lines: number;
  readonly kind: Section['kind'];
  readonly isForeign: boolean;
  readonly findings: readonly Finding[];
  /** Its values in the table's columns. */
  readonly cells: readonly string[];
  readonly names: (Names & { readonly fragment: string }) | undefined;
  /** What it was checked under. When that changes, it is checked again. */
  readonly options: CheckSettings;
  readonly administration: string | undefined;
}

const COLUMN_ITEMS = TABLE_COLUMNS.map((column) => itemOfColumn(column)!);

/** More than a table could show. */
const LONGEST_CELL = 500;

function cellsOf(notice: Section): string[] {
  const cells = COLUMN_ITEMS.map(() => '');
  for (const { kind, entries } of descendants(notice)) {
    for (const { id, value } of entries) {
      const index = COLUMN_ITEMS.findIndex((item) => item.id === id && item.section === kind);
      if (index >= 0 && cells[index]!.length < LONGEST_CELL && !cells[index]!.split(SEPARATOR).includes(value))
        cells[index] += (cells[index] && SEPARATOR) + value;
    }
  }
  return cells;
}

export function blockOf(text: string, options: CheckSettings, given: string | undefined): Block {
  const { section, c, isForeign, findings, administration } = examine(text, options, given);
  const fragment = c?.understood && !isRemoval(c.action) ? c.notice.t_fragment?.text : undefined;
  const cells = section?.kind === 'NOTICE' ? cellsOf(section) : [];
  return {
    text,
    lines: lineCount(text),
    kind: section?.kind,
    isForeign,
    findings,
    cells,
    names: fragment ? { fragment, ...namesOf(c!) } : undefined,
    options,
    administration,
  };
}
