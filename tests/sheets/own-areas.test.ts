import { expect, test } from 'vitest';
import { built, LINKS, LINKS_MAPPING } from '../support/sheets.ts';

test('§ 2.26: a site’s area is derived only if the notifier notifies for it', async () => {
  const areasFor = async (t_adm) => {
    const { notices } = await built(LINKS, LINKS_MAPPING, { set: { t_adm }, keepInvalid: true });
    return [...new Set(notices.map(({ t_ctry }) => t_ctry))];
  };
  expect(await areasFor('POR')).toEqual(['POR']);
  expect(await areasFor('F')).toEqual([undefined]);
});
