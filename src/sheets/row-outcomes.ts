import { LIMITS } from '../base/limits.ts';
import { overLimit } from '../base/refusal.ts';
import { FileReport } from '../check/file-report.ts';
import { type Finding, ruleOf } from '../check/finding.ts';
import { itemPhrase } from '../check/reading/bind.ts';
import { RULES } from '../check/rules/all.ts';
import type { CheckSettings } from '../check/settings.ts';
import { Entry, type Place, Section } from '../notice/format/tree.ts';
import type { Item } from '../notice/item.ts';
import { ITEMS } from '../notice/items.ts';
import { keyId } from '../notice/keys.ts';
import { ITEMS_OF, itemIn } from '../notice/lookup.ts';
import { sectionKind } from '../notice/sections.ts';
import { NOTICE_TYPES } from '../notice/types.ts';
import { matchCode } from '../notice/vocabulary.ts';
import { CellEntry, locate, placeOfCell } from './cell-entry.ts';
import type { ColumnReader } from './column-readers.ts';
import type { Draft, Drafted, Remark } from './draft.ts';
import { OUTCOMES, type Outcome, type Row, rowName } from './table.ts';

/** A row with two fates, as when its notice is written and the reverse one refused, is counted under the earlier of these. */
const GRAVITY: readonly (Outcome | undefined)[] = ['refused', ...OUTCOMES, undefined];

const DERIVED_FROM: Partial<Record<string, readonly string[]>> = {
  t_ctry: ['t_long', 't_lat'],
  t_azm_max_e: ['t_long', 't_lat', 't_geo_type'],
  t_elev: ['t_long', 't_lat', 't_site_alt', 't_hgt_agl'],
  t_pwr_ant: ['t_gain_max', 't_pwr_eiv', 't_pwr_dbw'],
  t_pwr_dbw: ['t_gain_max', 't_gain_type', 't_pwr_ant'],
};

/** Puts each finding at its cell, and accounts for every row. */
export class RowOutcomes {
  readonly report: FileReport;
  hasGeneralError = false;
  /** Faults of the mapping and not of a row: each is listed once, with the number of rows that it stops. */
  private readonly general = new Map<string, { finding: Finding; rows: number }>();
  private placed = 0;
  /** By the name of their sheet, and then by number. */
  private readonly rowsBySheet = new Map<string, Row[]>();

  constructor(
    name: string,
    private readonly drafted: Drafted,
    private readonly options: CheckSettings,
  ) {
    this.report = new FileReport(name, options);
  }

  /** Undefined if its rule is turned off. */
  findingOf({ id, key, args, place, severity }: Remark, notice?: number, reference?: string): Finding | undefined {
    const rule = ruleOf(id);
    const level = this.options.levels?.[rule] ?? severity ?? RULES[rule].severity;
    const clause = RULES[rule].clause || (ITEMS.find((item) => item.key === key)?.clause ?? '');
    if (level === 'off') return undefined;
    return {
      rule,
      id,
      severity: level,
      args: { key, ...args },
      key,
      clause,
      notice,
      reference,
      place,
      inKey: false,
      fix: undefined,
    };
  }

  /** A remark on the file. One that is an error at a row's cell refuses that row. */
  addGeneral(remark: Remark): void {
    const finding = this.findingOf(remark);
    if (!finding) return;
    this.report.adopt(finding);
    this.hasGeneralError ||= finding.severity === 'error';
    const row = this.rowAt(finding.place);
    if (row) note(row, finding);
    if (row && finding.severity === 'error') row.outcome = 'refused';
  }

  /** Takes the findings on one draft, or on HEAD. Gives whether none of them is an error. */
  settle(draft: Draft, checked: readonly Finding[], remarks: readonly Finding[], isStopped = false): boolean {
    if (checked.length + remarks.length === 0 && !isStopped) {
      for (const [row, outcome] of draft.rows) decide(row, outcome);
      return true;
    }
    const isSamePlace = remarks.some(({ id }) => id === 'row-conflict.same-place');
    const faulty = [...remarks, ...checked].flatMap(({ severity, key }) => (severity === 'error' && key) || []);
    const findings = [...remarks];
    for (const finding of checked) {
      // A cell that could not be read has its own finding, and so has whatever stopped a value from being derived.
      if (finding.place instanceof CellEntry && finding.place.failed) continue;
      if (isSamePlace && finding.rule === 'same-place') continue;
      const isDerivable = finding.rule === 'missing-item' && (finding.key !== 't_elev' || draft.farEnd?.length);
      if (isDerivable && DERIVED_FROM[finding.key ?? '']?.some((key) => faulty.includes(key))) continue;
      findings.push(this.atItsCell(finding, draft));
    }
    const error = findings.find(({ severity }) => severity === 'error');
    for (const finding of findings) this.list(finding, draft);
    for (const [row, outcome] of draft.rows) {
      const fate = error || isStopped ? 'refused' : outcome;
      decide(row, fate);
      if (fate !== 'refused' || row.findings?.some(({ severity }) => severity === 'error')) continue;
      const cause = this.rowAt(error?.place) ?? draft.rows[0]![0];
      const reason = this.findingOf(
        {
          id: error ? 'unused-data.sibling' : 'unused-data.head',
          args: { row: rowName(cause) },
          place: placeOfCell(`${row.sheet.name && `${row.sheet.name}!`}A${row.number}`),
        },
        error?.notice,
        error?.reference,
      );
      if (reason) note(row, reason);
      if (reason && error) this.report.adopt(reason);
    }
    return !error && !isStopped;
  }

  close(): void {
    for (const { finding, rows } of this.general.values())
      this.report.adopt({
        ...finding,
        args: { ...finding.args, count: rows },
        notice: undefined,
        reference: undefined,
      });
  }

  private list(finding: Finding, draft: Draft): void {
    if (finding.place) {
      // Its row keeps it for the review, whether or not the report lists it.
      if (++this.placed > LIMITS.findings) throw overLimit('findings');
      this.report.adopt(finding);
      const row = this.rowAt(finding.place) ?? draft.rows[0]?.[0];
      if (row) note(row, finding);
      return;
    }
    const name = `${finding.id} ${finding.severity} ${finding.args.column ?? finding.key}`;
    // Beside one row, the message leaves out how many rows it stops.
    const known = this.general.get(name) ?? { finding: { ...finding, args: { ...finding.args, count: 0 } }, rows: 0 };
    this.general.set(name, known);
    for (const [row] of draft.rows) {
      if (!row.findings?.includes(known.finding)) known.rows++;
      note(row, known.finding);
    }
  }

  private rowAt(place: Place | undefined): Row | undefined {
    if (!place?.cell) return undefined;
    const { rowsBySheet } = this;
    if (rowsBySheet.size === 0) {
      for (const row of this.drafted.tables.flatMap(({ rows }) => rows)) {
        if (!rowsBySheet.has(row.sheet.name)) rowsBySheet.set(row.sheet.name, []);
        rowsBySheet.get(row.sheet.name)![row.number] = row;
      }
    }
    const [, sheet = '', number] = /^(?:(.*)!)?[A-Z]*(\d+)$/s.exec(place.cell) ?? [];
    return rowsBySheet.get(sheet)?.[Number(number)];
  }

  private atItsCell(finding: Finding, draft: Draft): Finding {
    const { place, rule, key = '' } = finding;
    const here = (cell: string | undefined, row: number) => ({
      ...finding,
      fix: undefined,
      place: cell ? placeOfCell(locate(cell, row)) : undefined,
    });
    if (place instanceof Entry)
      return here(place.cell ?? ((place as CellEntry).derived && draft.notice.cell), draft.notice.line);
    if (!(place instanceof Section)) return finding;
    const kind = rule === 'missing-section' ? sectionKind(key) : undefined;
    const item = kind
      ? ITEMS_OF[kind].at(kind === 'COORD' ? -1 : 0)
      : rule === 'missing-item' && place.kind
        ? itemIn(place.kind, keyId(key))
        : undefined;
    if (!item) return here(place.cell, place.line);
    // A receiver whose cells are all blank has no type either, but it is the cells that are wanting.
    const position =
      item.column === 'rx.t_geo_type' ? this.columnOf(itemIn('RX_STATION', keyId('t_long'))!, draft) : undefined;
    const column = this.columnOf(item, draft) ?? (place.entries.length === 0 ? position : undefined);
    if (column) return here(column, place.line);
    const blank = item.key === 't_elev' ? this.blankFarHeight(draft) : undefined;
    if (blank) return here(blank, place.line);
    const type = matchCode(NOTICE_TYPES, draft.notice.value('t_notice_type'));
    const args = {
      item: itemPhrase(item, type),
      column: (draft.companion ? `${draft.companion}.` : '') + item.column,
      why: finding.id.endsWith('.when') ? finding.args.why : 'none',
    };
    // The map can give an area to the other rows, so this one's want of it is its own.
    const isOffTheMap =
      item.key === 't_ctry' && place.value('t_long') !== undefined && place.value('t_lat') !== undefined;
    if (isOffTheMap)
      return {
        ...here(place.entries.find((entry) => entry.key === 't_long')?.cell ?? place.cell, place.line),
        id: 'missing-item.area',
        args: { ...args, key },
      };
    return { ...finding, id: 'missing-item.column', key: item.key, args, place: undefined, fix: undefined };
  }

  /** Where other rows get their elevation angle from the far end's heights, a constant for all would be bad advice. */
  private blankFarHeight({ companion, farEnd = [] }: Draft): string | undefined {
    const heights = this.drafted.readers.filter(
      (one) => one.companion === companion && (one.slot.name === 'rx.altitude' || one.slot.name === 'rx.height'),
    );
    if (heights.length < 2) return undefined;
    return this.placeOf(heights.find(({ slot }) => !farEnd.some(({ key }) => key === slot.name)));
  }

  private columnOf(item: Item, { companion }: Draft): string | undefined {
    const isDesignator = item.key === 't_bdwdth_cde' || item.key === 't_emi_cls';
    const reader = this.drafted.readers.find(
      ({ slot, columns, ...one }) =>
        one.companion === companion &&
        columns.length > 0 &&
        (slot.item === item || (isDesignator && slot.name === 'emission')),
    );
    return this.placeOf(reader);
  }

  /** A joined column's cell is on another sheet, so the row's own first cell stands for it. */
  private placeOf(reader: ColumnReader | undefined): string | undefined {
    return reader?.columns[0]?.part ? this.drafted.tables[0]?.columns[0]?.place : reader?.columns[0]?.place;
  }
}

function decide(row: Row, fate: Outcome): void {
  if (GRAVITY.indexOf(fate) < GRAVITY.indexOf(row.outcome)) row.outcome = fate;
}

function note(row: Row, finding: Finding): void {
  row.findings ??= [];
  // Only a fault of the mapping, which has no place, can come to one row twice.
  if (finding.place || !row.findings.includes(finding)) row.findings.push(finding);
}
