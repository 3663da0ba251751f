import { formatDate } from '../base/date.ts';
import { groupBy, sum } from '../base/lists.ts';
import type { Args } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';
import { lineOf } from '../notice/format/text-writer.ts';
import { Entry, Section } from '../notice/format/tree.ts';
import { depthOf } from '../notice/types.ts';
import type { FileReport } from './file-report.ts';
import { type Finding, lineOfFinding } from './finding.ts';
import { FIX_IS_SAFE } from './fix-kinds.ts';
import { SYNTAX } from './rule.ts';
import type { CheckSettings } from './settings.ts';

/** The outcome of checking some files, with what is needed to say what was not checked. */
export interface CheckRun {
  readonly files: readonly FileReport[];
  readonly options: CheckSettings;
  readonly againstRegister?: boolean;
}

export const hasErrors = (files: readonly FileReport[]): boolean => files.some(({ totals }) => totals.error > 0);

/** These arguments are lines, and count from where the finding's place does. */
const LINE_ARGUMENTS = ['before', 'start'];

export function argsOf({ args, lineOffset }: Finding): Args {
  if (!lineOffset) return args;
  const moved = LINE_ARGUMENTS.flatMap((name) =>
    typeof args[name] === 'number' ? [[name, args[name] + lineOffset]] : [],
  );
  return { ...args, ...Object.fromEntries(moved) };
}

export function messageOf(finding: Finding, t: Translate): string {
  return t({ id: finding.id, args: argsOf(finding) });
}

export function helpOf(finding: Finding, t: Translate): string {
  return t(`help.${finding.rule}`);
}

export function fixHint({ fix }: Finding, t: Translate): string | undefined {
  return fix && t('report.fix', { safe: String(FIX_IS_SAFE[fix.kind]), value: fix.value ?? 'none' });
}

export function clauseLabel(clause: string, t: Translate): string {
  if (clause === SYNTAX) return t('clause.syntax');
  return /^\d/.test(clause) ? `§ ${clause}` : clause;
}

export function noticeLabel({ notice, reference }: Pick<Finding, 'notice' | 'reference'>, t: Translate): string {
  if (notice === undefined) return '';
  return t('report.notice', { notice: String(notice) }) + (reference ? ` (${reference.slice(0, 40)})` : '');
}

export interface Excerpt {
  readonly text: string;
  /** The part of `text` that is at fault. */
  readonly start: number;
  readonly length: number;
  /** Where that part starts in the file's own line, from 1. */
  readonly column: number;
}

export function excerptOf({ place, inKey }: Finding): Excerpt | undefined {
  if (!place || place.cell) return undefined;
  const text =
    place.source ?? (place instanceof Entry ? lineOf(place) : place instanceof Section ? `<${place.name}>` : '');
  if (text === '') return undefined;
  const indent = text.length - text.trimStart().length;
  let [start, length] = [indent, text.trim().length];
  if (place instanceof Entry && place.key !== '') {
    const keyAt = Math.max(text.indexOf(place.key), indent);
    const valueAt = place.value === '' ? -1 : text.indexOf(place.value, keyAt + place.key.length + 1);
    [start, length] = inKey || valueAt < 0 ? [keyAt, place.key.length] : [valueAt, place.value.length];
  }
  return { text, start, length, column: place.column + start - indent };
}

const WIDEST_EXCERPT = 110;

/** An excerpt as the text before, at and after the fault, cut to a width that can be shown. */
export function excerptParts({ text, start, length }: Excerpt): [string, string, string] {
  const before = text.slice(0, start);
  const fault = text.slice(start, start + length);
  return [
    before.length > 50 ? `…${before.slice(-49)}` : before,
    fault.length > WIDEST_EXCERPT ? `${fault.slice(0, WIDEST_EXCERPT)}…` : fault,
    fault.length > WIDEST_EXCERPT ? '' : text.slice(start + length, start + length + 40).trimEnd(),
  ];
}

export function placeLabel(finding: Finding): string {
  const { place } = finding;
  if (place?.cell) return place.cell;
  return place?.line ? `${lineOfFinding(finding)}:${excerptOf(finding)?.column ?? place.column}` : '';
}

export function totalsOf(file: FileReport, t: Translate): string {
  const totals = t('report.totals', {
    notices: file.notices,
    errors: file.totals.error,
    warnings: file.totals.warning,
  });
  return file.faultyNotices > 0 && file.notices > 1
    ? `${totals} (${t('report.faulty', { count: file.faultyNotices })})`
    : totals;
}

export function whatWasChecked({ options }: CheckRun, t: Translate): string {
  return t('report.checked', { asOf: formatDate(options.asOf), edition: options.edition ?? 'each' });
}

/** A line for each depth at which types were checked, short of the whole. */
function shallowTypes(files: readonly FileReport[], t: Translate): string[] {
  const shallow = files.flatMap(({ types }) => [...types]).filter(([type]) => depthOf(type) !== 'whole');
  return [...groupBy(shallow, ([type]) => depthOf(type))].map(([depth, counts]) => {
    const args = {
      types: [...new Set(counts.map(([type]) => type))].sort().join(', '),
      count: sum(counts, ([, count]) => count),
    };
    return depth === 'none'
      ? t('report.unchecked-foreign', args)
      : t('report.unchecked-in-part', { ...args, depth: t(`depth.${depth}`) });
  });
}

/** What these files or options kept from being checked. */
export function uncheckedInThisRun({ files, options }: CheckRun, t: Translate): string[] {
  const off = Object.entries(options.levels ?? {}).flatMap(([rule, level]) => (level === 'off' ? rule : []));
  const altitudes = options.ground?.unknownHeights() ?? { count: 0, tiles: [] };
  return [
    ...files.filter(({ whole }) => !whole).map(({ path }) => t('report.unchecked-rest', { path })),
    ...shallowTypes(files, t),
    altitudes.count > 0 &&
      t('report.unchecked-altitudes', { count: altitudes.count, tiles: altitudes.tiles.join(', ') }),
    off.length > 0 && t('report.unchecked-rules', { rules: off.join(', ') }),
  ].filter((line) => line !== false);
}

export function lacksTable12({ options }: CheckRun): boolean {
  const { agency, address } = options.reference.symbols.table12;
  return agency.size === 0 || address.size === 0;
}

export function whatWasNotChecked(run: CheckRun, t: Translate): string[] {
  return [
    ...uncheckedInThisRun(run, t),
    !run.againstRegister && t('report.unchecked-register'),
    lacksTable12(run) && t('report.unchecked-table12'),
    t('report.unchecked-footnotes'),
  ].filter((line) => line !== false);
}
