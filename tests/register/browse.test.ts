import { expect, test } from 'vitest';
import { browse } from '../../src/register/browse.ts';
import { decide } from '../../src/register/decide.ts';
import { expire } from '../../src/register/expire.ts';
import { filterOf, siteOf } from '../../src/register/query.ts';
import { kilometres, positionOf, rangeOf } from '../../src/register/typed-filter.ts';
import { onBothDatabases, removing, station, useRegister } from '../support/register.ts';

test.each([
  [' 168,45 ', 168.45, 168.45],
  ['168450 kHz', 168.45, 168.45],
  ['5 925 – 6 425 MHz', 5925, 6425],
  ['5,9-6,4 GHz', 5900, 6400],
  ['900 MHz..1.2GHz', 900, 1200],
  ['5925-6425', 5925, 6425],
])('the frequency %j', (text, from, to) => expect(rangeOf(text)).toEqual([from * 1e6, to * 1e6]));

test.each([
  '38.57,-7.91',
  ' 38,57  -7,91 ',
  '38,57; -7,91',
  '38,57, -7,91',
  '38.57 N, 7.91 W',
  '38°34′12″N 7°54′36″W',
  '38 34 12 N 7 54 36 W',
  '+383412 -0075436',
])('the position %j', (text) =>
  expect(positionOf(text)).toEqual({ lat: expect.closeTo(38.57, 4), lon: expect.closeTo(-7.91, 4) }),
);

test('distances take units, and what has no single reading is refused', () => {
  expect([' 2,5 km', '500 m', '25'].map(kilometres)).toEqual([2.5, 0.5, 25]);
  for (const text of ['5,925', '6-5', '5 miles', '', '-5']) expect(() => rangeOf(text), text).toThrow();
  for (const text of ['38.57', '38,57,7', '95 7', '7.91 W 38.57 N']) expect(() => positionOf(text), text).toThrow();
  for (const text of ['1,500', '5 miles', '-1', '']) expect(() => kilometres(text), text).toThrow();
});

onBothDatabases((fresh) => {
  test('a search is counted, sorted and paged, and marks what is pending or overdue', async () => {
    const register = await useRegister(fresh);
    const t_d_inuse = '2026-07-01';
    await register.submit([
      station('A10', 168.3, { t_site_name: 'Évora' }),
      station('A9', 168.1, { t_site_name: 'FARO', t_d_inuse }),
      station('B', 168.2, { t_site_name: 'beja', t_d_inuse }),
    ]);
    const author = { actor: 'test', day: register.day };
    await decide(register.store, [{ id: 'n1', ruling: 'record', ituId: '126001' }], {}, author);
    await register.decide('record', ['n2', 'n3']);
    await register.submit([removing('SUPPRESS', 'A10')]);
    const found = (text, paging = {}, day = register.day) =>
      register.store.read((db) => browse(db, filterOf(text, day), paging));
    const ids = async (...args) => (await found(...args)).entries.map(({ id }) => id).join(' ');

    expect([await ids({}, { offset: 1 }), await ids({}, { descending: true, limit: 2 })]).toEqual(['n2 n3', 'n3 n2']);
    expect(await found({ reference: 'A' }, { offset: 5 })).toEqual({ total: 2, entries: [] });
    expect(await ids({}, { sort: 'reference' })).toBe('n2 n1 n3');
    expect(await ids({}, { sort: 'site' })).toBe('n3 n1 n2');
    expect(await ids({}, { sort: 'deadline', descending: true })).toBe('n2 n3 n1');
    expect(await found({}, { sort: 'frequency', offset: 1, limit: 1, matches: true })).toMatchObject({
      total: 3,
      entries: [{ id: 'n3' }],
      matches: [{ id: 'n2' }, { id: 'n3' }, { id: 'n1' }],
    });
    expect(await ids({ ituId: ' 126001 ', type: 't11, t12', class: 'fx,fb ', adm: ' por' })).toBe('n1');
    expect([await ids({ type: 'T11' }), await ids({ site: ' evo' }), await ids({ only: ['n4'] })]).toEqual([
      '',
      'n1',
      'n4',
    ]);
    expect((await found({}, {}, 20260801)).entries).toMatchObject([
      { pending: { id: 'n4', action: 'SUPPRESS' }, isOverdue: false },
      { pending: null, isOverdue: true },
      { pending: null, isOverdue: true },
    ]);

    expect(await expire(register.store, {}, { ...author, day: 20260801 }, false, [1, 3])).toMatchObject([
      { id: 'n3', status: 'cancelled' },
      { given: 'n1', problem: { id: 'decision.not-overdue' } },
    ]);
    expect(await ids({}, {}, 20260801)).toBe('n1 n2');
  });
});

test.each([
  ['Tromsø', 'tromso'],
  ['Gießen', 'GIESSEN'],
  ['Lódz', 'Łódź'],
])('the site %s is found as %s', (name, site) =>
  expect(siteOf(JSON.stringify(['NOTICE', ['t_site_name', name]]))).toBe(filterOf({ site }, 20260615).site),
);
