import { parseBandwidthCode } from '../../base/emission.ts';
import { digitsAt } from '../../base/number.ts';
import { phrase } from '../../messages/phrase.ts';
import type { ProvisionList } from '../../notice/provisions.ts';
import { NOTICE_PROVISIONS } from '../../notice/types.ts';
import { type CodeType, canonicalValue, PREFERRED_BANDS } from '../../notice/value-types.ts';
import { MISPRINTED_CODES } from '../../notice/vocabulary.ts';
import { type Area, areaName } from '../../reference/areas.ts';
import type { Context } from '../context.ts';
import type { Field, Part } from './part.ts';
import { readCount } from './quantities.ts';
import { checkUsualLength } from './texts.ts';

function hasLowerCase(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= 97) return true;
  return false;
}

const inCapitals = ({ entry, item }: Field) =>
  hasLowerCase(entry.value) ? canonicalValue(item.value, entry.value) : entry.value;

/** Takes a symbol in its right spelling, and says so if it was written otherwise. */
function accept(c: Context, field: Field, right: string): void {
  const written = field.entry.value;
  field.text = right;
  if (written === right) return;
  const kind = MISPRINTED_CODES.has(written.toUpperCase()) ? 'misprint' : 'letter-case';
  c.report(kind, field, { written, right }, { fix: { kind, value: right } });
}

function reportOutsideList(
  c: Context,
  field: Field,
  allowed: readonly (string | number)[],
  knownElsewhere = false,
): void {
  c.report(knownElsewhere ? 'invalid-code.for-type' : 'invalid-code', field, () => ({
    allowed: allowed.join(', '),
    type: c.type,
  }));
}

/** The character sets that the reader tells from the bytes. Relabelling any other could change its letters. */
const READ_AS_SAVED = /^(utf-?(8|16).*|(us-)?ascii|ansi|(windows|cp)-?1252|latin-?1|iso[-_ ]?8859[-_ ]?1)$/i;

export function readCode(c: Context, field: Field): void {
  const { codes } = field.use;
  const index = codes.indexOf(field.entry.value);
  if (index >= 0) {
    field.text = codes[index];
    return;
  }
  const type = field.item.value as CodeType;
  const right = canonicalValue(type, field.entry.value);
  if (codes.includes(right)) accept(c, field, right);
  else if (field.item.key === 't_char_set' && READ_AS_SAVED.test(field.entry.value)) {
    c.report('invalid-code', field, { allowed: codes.join() }, { fix: { kind: 'encoding', value: codes[0]! } });
  } else if (type.isUnconfirmed) c.report('unusual-value.list', field, { allowed: codes.join(', ') });
  else reportOutsideList(c, field, codes, type.all.includes(right));
}

export function readProvision(c: Context, field: Field, list: ProvisionList, isByType = false): void {
  const { value } = field.entry;
  const found = list.find(value);
  const isForOtherType = isByType && c.type !== undefined && !found?.provision.types.includes(c.type);
  if (!found || isForOtherType) {
    reportOutsideList(c, field, list.spellings(c.edition, c.type), found !== undefined);
    return;
  }
  // Without a readable t_prov, nothing says which edition the notice follows.
  const isEditionKnown = () => c.options.edition || NOTICE_PROVISIONS.find(c.section.value('t_prov') ?? '');
  if (found.edition && found.edition !== c.edition && isEditionKnown()) {
    if (found.provision.id === 'RS300' && c.section.value('t_band_pref')) c.notice.excuse('t_freq_assgn');
    const right = found.provision.spelling[c.edition];
    c.report(right ? 'wrong-edition' : 'wrong-edition.abolished', field, { right, edition: c.edition });
  } else if (hasLowerCase(value)) accept(c, field, found.text);
  field.text = found.text;
}

export function readBandwidth(c: Context, field: Field): void {
  const code = inCapitals(field);
  field.number = parseBandwidthCode(code);
  if (Number.isNaN(field.number)) c.report('invalid-bandwidth', field);
  else accept(c, field, code);
}

export function readEmission(c: Context, field: Field): void {
  const symbols = inCapitals(field);
  const allowed = c.reference.symbols.emission;
  if (symbols.length < 3 || symbols.length > 5) {
    c.report('invalid-emission.length', field);
    return;
  }
  for (let i = 0; i < symbols.length; i++) {
    if (allowed[i]!.includes(symbols.charAt(i))) continue;
    c.report('invalid-emission', field, () => ({
      position: i + 1,
      symbol: symbols.charAt(i),
      allowed: [...allowed[i]!].join(' '),
    }));
    return;
  }
  accept(c, field, symbols);
}

export function readPolarization(c: Context, field: Field): void {
  const symbol = inCapitals(field);
  const { polarizations } = c.reference.symbols;
  if (polarizations.includes(symbol)) accept(c, field, symbol);
  else c.report('unusual-value.list', field, { allowed: polarizations.join(', ') });
}

export function readCallSign(c: Context, field: Field): void {
  accept(c, field, inCapitals(field));
  if (/[^A-Z0-9]/.test(field.text ?? '')) c.report('unusual-value.call-sign', field);
  else checkUsualLength(c, field, 10);
}

export function readTable12(c: Context, field: Field, table: 'agency' | 'address'): void {
  const code = inCapitals(field);
  const supplied = c.reference.symbols.table12[table];
  const listed = supplied.size > 0 ? supplied.get(c.administration ?? '') : undefined;
  if (listed ? listed.has(code) : /^[A-Z0-9]{1,3}$/.test(code)) accept(c, field, code);
  else c.report(listed ? 'unknown-agency' : 'unknown-agency.form', field, { administration: c.administration });
}

export function readBand(c: Context, field: Field): void {
  const { value } = field.entry;
  if (value.length <= 2 && PREFERRED_BANDS.includes(digitsAt(value, 0, value.length))) readCount(c, field);
  else reportOutsideList(c, field, PREFERRED_BANDS);
}

export function readChannel(c: Context, field: Field, plan: 'AP25' | 'GE85M'): void {
  readCount(c, field);
  if (field.text === undefined) return;
  const channel = c.reference.plans.channels[plan].get(field.number);
  if (channel?.calling) c.report('unknown-channel.calling', field, {}, { severity: 'warning' });
  else if (!channel && plan === 'GE85M') c.report('unknown-channel.ge85', field, {}, { severity: 'warning' });
  else if (!channel) {
    c.report('unknown-channel', field);
    field.discard();
  }
}

/** The special symbols that stand for a body, and not for a place or a placeholder. */
const SPECIAL_NOTIFIERS = ['XUN', 'XOA', 'XWM', 'PSE'];

/** The area of a symbol in Table B1. A special symbol passes with a warning, but has no area. */
function findArea(c: Context, field: Field, unknown: 'unknown-area' | 'unknown-administration'): Area | undefined {
  const { areas } = c.reference;
  const symbol = inCapitals(field);
  const area = areas.get(symbol);
  if (area) return area;
  if (areas.special.has(symbol) && (unknown === 'unknown-area' || SPECIAL_NOTIFIERS.includes(symbol))) {
    accept(c, field, symbol);
    c.report('doubtful-symbol.special', field);
    return undefined;
  }
  c.report(unknown, field, () => {
    const meant = areas.fromIsoCode(symbol);
    return { hint: meant ? phrase('term.iso-code', { name: areaName(meant), symbol: meant.symbol }) : '' };
  });
  return undefined;
}

function acceptArea(c: Context, field: Field, area: Area): void {
  accept(c, field, area.symbol);
  if (area.withdrawn) c.report('doubtful-symbol', field, { name: area.name, successors: area.successors.join(', ') });
}

export function readArea(c: Context, field: Field): void {
  const area = findArea(c, field, 'unknown-area');
  if (area) acceptArea(c, field, area);
}

export function readAdministration(c: Context, field: Field): void {
  const area = findArea(c, field, 'unknown-administration');
  if (area?.isAdministration) acceptArea(c, field, area);
  else if (area)
    c.report('unknown-administration.area', field, {
      name: areaName(area),
      administration: area.administration || 'none',
    });
}

export function readZone(c: Context, field: Field, part: Part): void {
  const { areas } = c.reference;
  const zone = inCapitals(field);
  const geoType = part.section.value(field.item.role === 'target' ? 't_trg_geo_type' : 't_geo_type')?.toUpperCase();
  const isAllotment = c.traits?.place === 'allotment' && part.kind === 'NOTICE';
  const isArea = areas.bySymbol.has(zone) && (isAllotment || !areas.zones.has(zone));
  if (geoType === 'COUNTRY' && !isAllotment) readArea(c, field);
  else if (isArea && geoType === 'ZONE' && c.edition === '1999' && !isAllotment) {
    c.report('unknown-zone.area', field, {}, { severity: 'error' });
  } else if (isArea) readArea(c, field);
  else {
    accept(c, field, zone);
    if (!(isAllotment ? areas.ofAllotment(zone) : areas.zones.has(zone))) c.report('unknown-zone', field);
  }
}
