import { misreadName } from '../../notice/format/code-pages.ts';
import type { Context } from '../context.ts';
import type { Field } from './part.ts';

export function checkUsualLength(c: Context, field: Field, max: number): void {
  const { length } = field.entry.value;
  if (length > max) c.report('unusual-value.length', field, { length, max });
}

/** What programs write for a missing value. Nan, with a capital, is a town. */
const PLACEHOLDER = /^(nan|NaN|NaT|null|NULL|undefined|<NA>|#?N\/A|n\/a|#[A-Z/0]+[!?])$/;
/** An HTML entity, or letters that a program has replaced. */
const MANGLED = /&(#\d+|#x[\da-f]+|[a-z]{2,8});|\?{3}/i;

function checkWording(c: Context, field: Field): void {
  const { value, plain } = field.entry;
  const misread = plain ? undefined : misreadName(value, c.administration);
  if (misread) c.report('odd-text.code-page', field, misread);
  else if (value.length < 10 && PLACEHOLDER.test(value)) c.report('odd-text', field);
  else if ((value.includes('&') || value.includes('?')) && MANGLED.test(value)) c.report('odd-text.mangled', field);
}

export function readText(c: Context, field: Field, limits: { maxLength?: number; usualLength?: number }): void {
  const { value } = field.entry;
  const { maxLength, usualLength } = limits;
  field.text = value;
  checkWording(c, field);
  if (maxLength && value.length > maxLength) {
    c.report('too-long', field, { length: value.length, max: maxLength }, { fix: { kind: 'shorten' } });
  } else if (usualLength) checkUsualLength(c, field, usualLength);
}

/** § 2.11. ITU has since published references with an underscore. */
const NOT_IN_REFERENCE = { '1999': /[^A-Z0-9()/ -]/, current: /[^A-Z0-9()/ _-]/ };

export function readReference(c: Context, field: Field): void {
  const { value } = field.entry;
  const unlisted = NOT_IN_REFERENCE[c.edition];
  if (unlisted.test(value)) {
    const onlyCase = !unlisted.test(value.replace(/[a-z]/g, '')) && !PLACEHOLDER.test(value);
    const fix = onlyCase ? ({ kind: 'letter-case', value: value.toUpperCase() } as const) : undefined;
    c.report('invalid-reference', field, () => ({ character: unlisted.exec(value)?.[0] }), { fix });
    return;
  }
  field.text = value;
  if (value.includes(' ')) c.report('invalid-reference.space', field, {}, { severity: 'warning' });
  else if (value.includes('_')) c.report('invalid-reference.underscore', field, {}, { severity: 'warning' });
  checkUsualLength(c, field, 20);
}

export const isEmailAddress = (text: string): boolean =>
  text.length < 255 && /^[^\s@,;<>"]+@[^\s@,;<>".]+(\.[^\s@,;<>".]+)+$/.test(text);

export function readEmail(c: Context, field: Field): void {
  if (isEmailAddress(field.entry.value)) field.text = field.entry.value;
  else c.report('invalid-email', field);
}
