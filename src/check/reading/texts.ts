import type { Context } from '../context.ts';
import type { Field } from './part.ts';

export function checkUsualLength(c: Context, field: Field, max: number): void {
  const { length } = field.entry.value;
  if (length > max) c.report('unusual-value.length', field, { length, max });
}

export function readText(c: Context, field: Field, limits: { maxLength?: number; usualLength?: number }): void {
  const { value } = field.entry;
  const { maxLength, usualLength } = limits;
  field.text = value;
  if (maxLength && value.length > maxLength) {
    c.report('too-long', field, { length: value.length, max: maxLength }, { fix: { kind: 'shorten' } });
  } else if (usualLength) checkUsualLength(c, field, usualLength);
}

const NOT_IN_REFERENCE = /[^A-Z0-9()/ -]/;

export function readReference(c: Context, field: Field): void {
  const { value } = field.entry;
  if (NOT_IN_REFERENCE.test(value)) {
    const onlyCase = /^[A-Za-z0-9()/ -]+$/.test(value);
    const fix = onlyCase ? ({ kind: 'letter-case', value: value.toUpperCase() } as const) : undefined;
    c.report('invalid-reference', field, () => ({ character: NOT_IN_REFERENCE.exec(value)?.[0] }), { fix });
    return;
  }
  field.text = value;
  if (value.includes(' ')) c.report('invalid-reference.space', field, {}, { severity: 'warning' });
  checkUsualLength(c, field, 20);
}

export const isEmailAddress = (text: string): boolean =>
  text.length < 255 && /^[^\s@,;<>"]+@[^\s@,;<>".]+(\.[^\s@,;<>".]+)+$/.test(text);

export function readEmail(c: Context, field: Field): void {
  if (isEmailAddress(field.entry.value)) field.text = field.entry.value;
  else c.report('invalid-email', field);
}
