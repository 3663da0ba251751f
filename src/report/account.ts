import { groupBy } from '../base/lists.ts';
import type { Translate } from '../messages/translate.ts';
import type { Built } from '../sheets/build.ts';
import type { Account } from './shapes.ts';

// What became of a spreadsheet's rows, and what was derived.

export function accountOf(
  { rows, derived, preview }: Pick<Built, 'rows' | 'derived' | 'preview'>,
  t: Translate,
): Account {
  return { rows, preview, derived: derived.map(({ key, how, count }) => ({ key, how: t(how), count })) };
}

export function accountLines({ rows, derived }: Account, t: Translate): string[] {
  // A series of 36 is derived whole, so its first key stands for it.
  const listed = derived.filter(({ key }) => !/@azm(?!000)/.test(key));
  const ways = [...groupBy(listed, ({ how }) => how)].map(
    ([how, keys]) =>
      `  - ${keys.map(({ key, count }) => `${key.replace('@azm000', '@azm…')} (${count})`).join(', ')}: ${how}`,
  );
  return [t('build.rows', rows), ...(ways.length > 0 ? [t('build.derived'), ...ways] : [])];
}
