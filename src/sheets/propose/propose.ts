import { readDate } from '../../base/date.ts';
import { parseBandwidthCode, splitDesignator } from '../../base/emission.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { NoticeType } from '../../notice/families.ts';
import { traitsOf, typeThat } from '../../notice/types.ts';
import type { Reference } from '../../reference/reference.ts';
import { isBlank } from '../cells/convert.ts';
import { keyOfHeader } from '../columns.ts';
import { columnLetter, type Sheet, textOf } from '../grid.ts';
import { hasContent } from '../layouts/choose.ts';
import type { ItemSource, Mapping } from '../mapping.ts';
import { sameness } from '../row-tests.ts';
import { slotOf } from '../slots.ts';
import { type Column, fold, guessHeader, sheetNamed, type Table, tableOf } from '../table.ts';
import { UNKNOWN_UNIT, unitInHeader, unitsOf } from '../units.ts';
import { wordsOf } from '../words-of.ts';
import { COORDINATE_PARTS, FAR_END, FAR_KEYS, HEADER_WORDS } from './header-words.ts';

export interface Proposal {
  readonly mapping: Mapping;
  readonly table: Table;
  /** What is doubtful about each key. */
  readonly guesses: ReadonlyMap<string, Phrase[]>;
}

interface Candidate {
  /** How a mapping names it. */
  readonly name: string;
  readonly words: string;
  /** Its different values. */
  readonly values: readonly string[];
}

/** A column's header, or its letter where the header would not single it out. */
export function nameOfColumn({ columns }: Table, { header, index }: Column): string {
  return header !== '' && columns.filter((other) => fold(other.header) === fold(header)).length === 1
    ? header
    : `$${columnLetter(index)}`;
}

const SAMPLED_ROWS = 20_000;

function candidateOf(table: Table, column: Column): Candidate {
  const texts = new Set(table.rows.slice(0, SAMPLED_ROWS).map(({ cells }) => textOf(cells[column.index])));
  return {
    name: nameOfColumn(table, column),
    words: wordsOf(column.header),
    values: [...texts].filter((text) => !isBlank(text)),
  };
}

const mostly = ({ values }: Candidate, holds: (text: string) => unknown) =>
  values.filter(holds).length > values.length * 0.8;
const isDate = (text: string) => Object.values(readDate(text)).some((day) => !Number.isNaN(day));
const isDesignator = (text: string) => /^[A-Z][\dX][A-Z][A-Z-]{0,2}$/.test(splitDesignator(text)?.emission ?? '');
const isStationClass = (text: string) => typeThat(({ stationClasses }) => stationClasses.includes(text)) !== undefined;

/** The key that a header suggests, if the column's values do not speak against it. */
function keyByHeader(candidate: Candidate, hasSiteZero: boolean): string | undefined {
  const key = HEADER_WORDS.find(([, pattern]) => pattern.test(candidate.words))?.[0];
  const kind = slotOf(key === 't_radius' ? 'rx.t_radius' : (key ?? ''))?.value.kind;
  if (!key || (kind === 'date' && !mostly(candidate, isDate))) return undefined;
  if ((kind === 'number' || kind === 'frequency') && !mostly(candidate, (text) => /^[+−-]?[\d.,]/.test(text)))
    return undefined;
  if (key === 'emission' && !mostly(candidate, isDesignator)) return 't_emi_cls';
  const isFar = FAR_END.test(candidate.words) || (hasSiteZero && /\bsite 1\b/.test(candidate.words));
  return key === 't_radius' ? 'rx.t_radius' : isFar ? FAR_KEYS[key] : key;
}

function keyByValues(candidate: Candidate): string | undefined {
  if (mostly(candidate, isDesignator)) return 'emission';
  if (mostly(candidate, isStationClass)) return 't_stn_cls';
  if (mostly(candidate, (text) => /^\d.*\d\W* ?[NS]$/.test(text))) return 't_lat';
  return mostly(candidate, (text) => /^\d.*\d\W* ?[EW]$/.test(text)) ? 't_long' : undefined;
}

class Proposer {
  readonly items: Record<string, ItemSource> = {};
  readonly guesses = new Map<string, Phrase[]>();

  constructor(private readonly reference: Reference) {}

  guess(key: string, id: Extract<Phrase['id'], `guess.${string}`>, source: ItemSource = {}): void {
    this.items[key] = { ...this.items[key], ...source };
    this.guesses.set(key, [...(this.guesses.get(key) ?? []), phrase(id)]);
  }

  take(key: string, candidates: readonly Candidate[]): void {
    const parts = COORDINATE_PARTS.map((pattern) => candidates.find(({ words }) => pattern.test(words))?.name);
    if (/t_(lat|long)$/.test(key) && parts[0] && parts[1]) {
      this.guess(key, 'guess.header', { parts: parts.filter((name) => name !== undefined) });
      return;
    }
    // Of several dates, the first licence is nearest to the bringing into use.
    const candidate =
      candidates.find(({ words }) => /\b(first|prim\w+|premi\w+|use|service)\b/.test(words)) ?? candidates[0]!;
    this.guess(key, 'guess.header', { column: [candidate.name] });
    this.addUnit(key, candidate);
    this.addSpecialValues(key, candidate);
  }

  private addUnit(key: string, candidate: Candidate): void {
    const allowed = unitsOf(slotOf(key)!);
    const unit = unitInHeader(candidate.name, slotOf(key)!);
    const isBare = mostly(candidate, (text) => !/[a-z]$/i.test(text) && Number.isNaN(parseBandwidthCode(text)));
    const largest = Math.max(...candidate.values.map((text) => Math.abs(Number(sameness(text))) || 0));
    if (unit) this.items[key]!.unit = unit;
    else if (allowed.length === 0 || !isBare) return;
    // A power's unit is never guessed: its rows are refused until the user has put it in.
    else if (allowed.includes('dBW') || key === 't_bdwdth_cde')
      this.guess(key, 'guess.no-unit', { unit: UNKNOWN_UNIT });
    else
      this.guess(key, 'guess.unit', {
        unit: allowed.includes('dBi')
          ? 'dBi'
          : allowed.includes('m')
            ? key === 'rx.t_radius'
              ? 'km'
              : 'm'
            : largest > 1e8
              ? 'Hz'
              : largest > 3e5
                ? 'kHz'
                : 'MHz',
      });
  }

  private addSpecialValues(key: string, candidate: Candidate): void {
    const { name, values, words } = candidate;
    const has = (value: string) => values.some((text) => sameness(text) === value);
    if (key === 't_azm_max_e' && has('999')) this.guess(key, 'guess.unknown', { unknown: ['999'] });
    if (key === 't_polar' && has('X')) this.guess(key, 'guess.code', { translate: { X: 'M' } });
    if (key === 't_pwr_dbw' && /eirp|pire|erp|\bpra\b|\bpar\b/.test(words))
      this.guess('t_pwr_eiv', 'guess.header', { value: /eirp|pire/.test(words) ? 'I' : 'E' });
    if (/t_site_name$/.test(key) && values.some((text) => text.length > 30))
      this.guess(key, 'guess.shorten', { shorten: true });
    const { areas } = this.reference;
    if (
      /t_ctry$/.test(key) &&
      mostly(candidate, (text) => areas.fromIsoCode(text)) &&
      !values.every((text) => areas.get(text))
    )
      this.guess(key, 'guess.code', { codes: 'iso' });
    if (/t_(lat|long)$/.test(key) && mostly(candidate, (text) => /^\d+[^\d.,]+\d[^A-Za-z]*$/.test(text)))
      this.guess(key, 'guess.hemisphere');
    if (key !== 't_bmwdth') return;
    const round = ['0', '360'].filter(has);
    const ifRound = (value: string) => (round.length > 0 ? [{ column: name, is: round, value }] : undefined);
    this.guess('t_ant_dir', 'guess.direction', { when: ifRound('ND'), value: 'D' });
    this.items.t_bmwdth!.when = ifRound('');
  }

  /** What depends on several columns. */
  finish(stationClass: string | undefined): void {
    const { items } = this;
    if (items.t_azm_max_e && items.t_bmwdth?.when) items.t_azm_max_e.when = items.t_bmwdth.when;
    const ofClass = typeThat(({ stationClasses }) => stationClasses.includes(stationClass ?? ''));
    if (!items.t_notice_type)
      this.guess('t_notice_type', 'guess.type', {
        value: ofClass ?? typeThat(({ serves }) => serves === (items['rx.t_lat'] ? 'link' : 'area')),
      });
    if (traitsOf(items.t_notice_type?.value)?.serves === 'area') {
      for (const key of ['t_long', 't_lat'])
        if (items[key] && !items[`rx.${key}`]) this.guess(`rx.${key}`, 'guess.centre', items[key]);
    }
    const type = items.t_notice_type?.value;
    for (const key of Object.keys(items))
      if (type && slotOf(key)?.item?.types.includes(type as NoticeType) === false) delete items[key];
  }
}

/** The sheet that is asked for, or else the one with the most rows. */
export function likelyTable(sheets: readonly Sheet[], name: string | undefined): Table | undefined {
  const candidates = name === undefined ? sheets : [sheetNamed(sheets, name)];
  const tables = candidates.filter(hasContent).map((sheet) => tableOf(sheet, guessHeader(sheet)));
  return tables.sort((a, b) => b.rows.length - a.rows.length)[0];
}

/** A first mapping, from the headers and the values. Nothing that it guesses goes unmarked. */
export function propose(table: Table, isOneOfSeveral: boolean, reference: Reference): Proposal {
  const proposer = new Proposer(reference);
  const candidates = table.columns
    .map((column) => ({ column, ...candidateOf(table, column) }))
    .filter(({ values }) => values.length > 0);
  const hasSiteZero = candidates.some(({ words }) => /\bsite 0\b/.test(words));
  const byKey = new Map<string, Candidate[]>();
  const left = candidates.filter((candidate) => {
    const own = /t_/i.test(candidate.column.header) ? keyOfHeader(candidate.column.header) : undefined;
    const key = own ?? keyByHeader(candidate, hasSiteZero);
    if (own) proposer.items[own] = { column: [candidate.name] };
    else if (key) byKey.set(key, [...(byKey.get(key) ?? []), candidate]);
    return !key;
  });
  for (const [key, found] of byKey) if (!proposer.items[key]) proposer.take(key, found);
  for (const candidate of left) {
    const key = keyByValues(candidate);
    if (key && !proposer.items[key]) proposer.guess(key, 'guess.values', { column: [candidate.name] });
  }
  const { items, guesses } = proposer;
  if (items.emission) for (const key of ['t_bdwdth_cde', 't_emi_cls']) delete items[key];
  proposer.finish(candidates.find(({ name }) => name === items.t_stn_cls?.column?.[0])?.values[0]);
  const identifier = candidates.find(({ name }) => name === items.t_adm_ref_id?.column?.[0]);
  const hash = ['t_freq_assgn', 't_long', 't_lat'].filter((key) => items[key]);
  if (
    identifier &&
    guesses.has('t_adm_ref_id') &&
    hash.length > 0 &&
    identifier.values.length < Math.min(table.rows.length, SAMPLED_ROWS)
  )
    proposer.guess('t_adm_ref_id', 'guess.hash', {
      column: undefined,
      template: `{${identifier.name}}-{hash:5}`,
      hash,
    });
  const { t_notice_type, ...rest } = items;
  return {
    mapping: {
      sheet: isOneOfSeveral ? table.sheet.name : undefined,
      items: { t_notice_type: t_notice_type!, ...rest },
    },
    table,
    guesses,
  };
}
