import { groupBy } from '../../../base/lists.ts';
import { Refusal } from '../../../base/refusal.ts';
import { messageOf } from '../../../check/wording.ts';
import type { After } from '../../../messages/catalogue.ts';
import { choicesOf, nameOf } from '../../../notice/describe.ts';
import { itemNumberOf } from '../../../notice/lookup.ts';
import { SECTIONS } from '../../../notice/sections.ts';
import { NOTICE_TYPES } from '../../../notice/types.ts';
import { matchCode } from '../../../notice/vocabulary.ts';
import { accountLines, accountOf } from '../../../report/account.ts';
import { type Built, build } from '../../../sheets/build.ts';
import { columnPlace, type Sheet, textOf } from '../../../sheets/grid.ts';
import { hasContent } from '../../../sheets/layouts/choose.ts';
import type { Mapping } from '../../../sheets/mapping.ts';
import { likelyTable, nameOfColumn, propose } from '../../../sheets/propose/propose.ts';
import { likelyTables } from '../../../sheets/propose/sheets.ts';
import { questionsIn, withoutQuestions } from '../../../sheets/questions.ts';
import { SLOTS } from '../../../sheets/slots.ts';
import { unitsOf } from '../../../sheets/units.ts';
import type { Workspace } from './workspace.ts';

const TRIAL_ROWS = 3000;
const PREVIEW_ROWS = 60;

/** A spreadsheet on its way in. */
export class Importing {
  constructor(
    private readonly w: Workspace,
    readonly name: string,
    private readonly sheets: readonly Sheet[],
  ) {}

  /** Undefined if the spreadsheet needs a mapping. */
  async asItStands(): Promise<Built | undefined> {
    try {
      return await this.build({ items: {} });
    } catch (error) {
      if (error instanceof Refusal && (error.id === 'refusal.needs-mapping' || error.id === 'refusal.several-sheets'))
        return undefined;
      throw error;
    }
  }

  build(mapping: Mapping, sheets = this.sheets): Promise<Built> {
    return build(this.name, sheets, mapping, { ...this.w.options, maxFindings: 100 }, { keepInvalid: true });
  }

  propose(sheet?: string): { mapping: Mapping; guesses: Record<string, string> } {
    const [table, ...rivals] = likelyTables(this.sheets, sheet);
    if (!table) throw new Refusal('refusal.sheet-empty');
    const { mapping, guesses } = propose(table, this.sheets.length > 1, this.w.options.reference, rivals);
    return {
      mapping,
      guesses: Object.fromEntries(
        [...guesses].map(([key, doubts]) => [key, doubts.map((doubt) => this.w.t(doubt)).join('; ')]),
      ),
    };
  }

  /** What a mapping makes of the rows. Of one long table, only the first are tried. */
  async preview(mapping: Mapping) {
    const { t, options } = this.w;
    const isCut = this.sheets.length === 1 && this.sheets[0]!.rows.length > TRIAL_ROWS;
    let built: Built | undefined;
    const questions = questionsIn(mapping).join(', ');
    let refusal = questions ? t('refusal.open-questions', { questions }) : undefined;
    try {
      built = await this.build(
        withoutQuestions(mapping),
        isCut ? [{ ...this.sheets[0]!, rows: this.sheets[0]!.rows.slice(0, TRIAL_ROWS) }] : this.sheets,
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal ??= t(error.phrase);
    }
    const table = built?.tables.find(({ rows }) => rows.length > 0) ?? likelyTable(this.sheets, undefined)!;
    const findings = built?.report.listed().filter(({ severity }) => severity !== 'info') ?? [];
    const refused = table.rows.filter(({ outcome }, index) => index >= PREVIEW_ROWS / 2 && outcome === 'refused');
    const shown =
      refused.length > 0
        ? [...table.rows.slice(0, PREVIEW_ROWS / 2), ...refused.slice(0, PREVIEW_ROWS / 2)]
        : table.rows.slice(0, PREVIEW_ROWS);
    const type = matchCode(NOTICE_TYPES, mapping.items.t_notice_type?.value);
    return {
      refusal,
      triedRows: isCut ? table.rows.length : 0,
      notices: built?.report.notices ?? 0,
      fine: built ? built.report.notices - built.report.faultyNotices : 0,
      account: built ? accountLines(accountOf(built, t), t) : [],
      sheets: this.sheets.filter(hasContent).map(({ name }) => name),
      headers: table.columns.map((column) => nameOfColumn(table, column)),
      missing: findings.flatMap(({ id, args }) => (id === 'missing-item.column' ? String(args.column) : [])),
      problems: [
        ...groupBy(
          findings.filter(({ id }) => id !== 'missing-item.column'),
          ({ id, key }) => id + key,
        ).values(),
      ].map((same) => ({
        severity: same[0]!.severity,
        cell: same[0]!.place?.cell,
        message: messageOf(same[0]!, t),
        count: same.length,
      })),
      rows: shown.map((row) => ({
        number: row.number,
        outcome: row.outcome ?? 'refused',
        cells: table.columns.map(({ index }) => {
          const finding = row.findings?.find(
            ({ place, severity }) => severity !== 'info' && place?.cell === columnPlace(row.sheet, index) + row.number,
          );
          return {
            text: textOf(row.cells[index]).slice(0, 80),
            severity: finding?.severity,
            message: finding && messageOf(finding, t),
          };
        }),
      })),
      slots: SLOTS.map((slot) => {
        const { item, name, value } = slot;
        const own = item
          ? `${itemNumberOf(item, type)} ${nameOf(item, t)}`.trim()
          : t(`slot.${name as After<'slot.'>}`);
        return {
          name,
          label: item && SECTIONS[item.section].prefix ? `${t(`section.${item.section}`)}: ${own}` : own,
          units: unitsOf(slot),
          choices:
            item && !item.repeats
              ? choicesOf(item, item.key === 't_notice_type' ? undefined : type, options.edition ?? 'current')
              : [],
          axis: value.kind === 'coordinate' ? value.axis : undefined,
          fits: !type || !item || item.types.includes(type),
        };
      }),
    };
  }
}

export type Preview = Awaited<ReturnType<Importing['preview']>>;
