import { utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { read } from '../../../src/frontends/library/index.ts';
import {
  hasCompanion,
  readFrom,
  withCompanion,
  withJoin,
  withSource,
  withUnitSettled,
} from '../../../src/frontends/web/page/import/changes.ts';
import { importCalls } from '../../../src/frontends/web/worker/import/calls.ts';
import { Workspace } from '../../../src/frontends/web/worker/workspace.ts';
import { readMapping } from '../../../src/sheets/mapping-reader.ts';
import { options, t } from '../../support/engine.ts';
import { LINKS, LINKS_MAPPING } from '../../support/sheets.ts';

function workbook(sheets) {
  const book = utils.book_new();
  for (const [name, text] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(text.split('\n').map((line) => line.split(';'))), name);
  return write(book, { type: 'buffer', bookType: 'xlsx' });
}

/** The worker's side of an import, asked as the page asks it. */
async function importing(content) {
  const w = new Workspace(options);
  w.configure(options, t);
  const { start, calls } = importCalls(w);
  const { id, ...proposed } = await start('table', new Uint8Array(Buffer.from(content)));
  return {
    proposed,
    preview: (mapping) => calls.preview(id, mapping, false),
    rows: (only) => calls.previewRows(id, { table: 0, only, page: 0 }),
    takeSheet: (earlier, name) => calls.takeSheet(id, { guesses: new Map(), ...earlier }, name),
    attach: (name, text) => calls.attach(id, name, new File([text], name)),
    notices: async (mapping) =>
      (await read(Buffer.from((await calls.finishImport(id, mapping)).document.text))).notices,
  };
}
const slotIn = ({ slots }, key) => slots.find(({ name }) => name === key);

describe('one sheet that is joined for both ends of a link', () => {
  const book = workbook({ Links: 'MHz;From;To\n7100;a;b', Sites: 'Id;Lat;Lon\na;38.5;-7.9\nb;39.5;-8.1' });
  const both = readMapping(`
sheet: Links
join: [{ sheet: Sites, column: From, equals: Id, as: near }, { sheet: Sites, column: To, equals: Id, as: far }]
items: { t_notice_type: T11, t_freq_assgn: { column: MHz }, t_lat: { column: near.Lat }, rx.t_lat: { column: far.Lat } }`);
  const ends = ({ samples }) => ['t_lat', 'rx.t_lat'].map((key) => samples.get(key).value);

  test('keeps each end’s columns, whatever prefix either is given', async () => {
    const { preview } = await importing(book);
    let mapping = both;
    for (const [index, as] of [
      [0, 'near'],
      [0, 'near'],
      [0, 'tx'],
      [0, 'far'],
      [0, 'a'],
      [1, 'a'],
      [1, 'b'],
    ]) {
      const shown = await preview({ ...mapping, join: mapping.join.with(index, { ...mapping.join[index], as }) });
      expect(ends(shown), as).toEqual(['+383000', '+393000']);
      mapping = shown.mapping;
    }
    expect(mapping.items).toMatchObject({ t_lat: { column: ['a.Lat'] }, 'rx.t_lat': { column: ['b.Lat'] } });
  });

  test('asks for the columns of a join that is removed, and does not take the other’s', async () => {
    const { preview } = await importing(book);
    await preview(both);
    expect((await preview({ ...both, join: both.join.slice(1) })).open).toEqual(['t_lat']);
  });

  test('gets a prefix of its own the second time', () => {
    const joins = [1, 2, 3].reduce((made) => withJoin(made, { sheet: 'Sites' }), []);
    expect(joins.map(({ as }) => as)).toEqual([undefined, 'Sites2', 'Sites3']);
  });
});

test('a joined file that is replaced does not lend its columns’ places to the next', async () => {
  const { preview, attach } = await importing('MHz;Id\n160.1;a\n');
  const mapping = readMapping(`
join: { file: sites.csv, column: Id }
items: { t_freq_assgn: { column: MHz }, t_lat: { column: sites.Lat } }`);
  await attach('sites.csv', 'Id;Lat;Lon\na;38.5;7.9\n');
  expect((await preview(mapping)).open).toEqual([]);
  await attach('sites.csv', 'Id;Longitude;Latitude\na;7.9;38.5\n');
  expect((await preview(mapping)).open).toEqual(['t_lat']);
});

describe('another sheet', () => {
  const ROWS = 'Ref;Frequency (MHz);Latitude;Longitude;ERP (W)\nA;160.1;38.5;-7.9;10\nB;160.2;38.6;-7.8;10';
  const march = readMapping(`
sheet: March
filter: { column: Ref, is: B }
items: { t_freq_assgn: { column: Frequency (MHz) }, t_lat: { column: Latitude }, t_long: { column: Long } }`);

  test('is asked for by last month’s mapping, which is kept, and then so is a renamed column', async () => {
    const { preview, takeSheet } = await importing(workbook({ April: ROWS }));
    expect((await preview(march)).open).toEqual(['sheet']);
    const { mapping, note } = await takeSheet({ mapping: march }, 'April');
    expect([mapping, note]).toEqual([{ ...march, sheet: 'April' }, undefined]);
    expect((await preview(mapping)).open).toEqual(['t_long']);
  });

  test('is asked for by a mapping that fits several', async () => {
    const { preview } = await importing(workbook({ April: ROWS, May: ROWS }));
    expect((await preview({ ...march, sheet: undefined })).open).toEqual(['sheet']);
  });

  test('with other columns gets what was typed, but not what was guessed, and the user is told', async () => {
    const other = 'Licence;Freq (MHz);Lat;Lon\nA;160.1;38.5;-7.9';
    const { proposed, takeSheet } = await importing(workbook({ April: ROWS, Other: other }));
    const april = await takeSheet(proposed, 'April');
    expect(april.mapping.items).toMatchObject({ t_pwr_eiv: { value: 'E' }, t_notice_type: { value: 'T12' } });
    april.guesses.delete('t_notice_type');
    const items = { ...april.mapping.items, t_notice_type: { value: 'T14' } };
    const next = await takeSheet({ guesses: april.guesses, mapping: { ...april.mapping, items } }, 'Other');
    expect(next.mapping.items).toMatchObject({ t_notice_type: { value: 'T14' }, t_lat: { column: ['Lat'] } });
    expect(next.mapping.items.t_pwr_eiv).toBeUndefined();
    expect(next.note).toMatch(/“Other” has other columns/);
  });
});

describe('a unit', () => {
  const powers = async () => slotIn(await (await importing(LINKS)).preview(readMapping(LINKS_MAPPING)), 't_pwr_ant');

  test('stays with a typed value when a column is chosen', async () => {
    const slot = await powers();
    const dBm = { column: ['Power (dBm)'] };
    expect(readFrom(dBm, { value: '30' }, slot)).toMatchObject({ value: '30 dBW', unit: 'dBm' });
    expect(readFrom({}, { ...dBm, value: '30' }, slot).value).toBe('30 dBm');
  });

  test('that is taken away is the header’s, or a question', async () => {
    const slot = await powers();
    const sources = [{ column: ['Power (dBm)'] }, { column: ['Beamwidth'] }, { column: ['A'], 'unit-column': 'B' }];
    expect(sources.map((source) => withUnitSettled(source, slot).unit)).toEqual(['dBm', '?', undefined]);
  });
});

describe('a service area that is centred on the site', () => {
  test('takes the corrections of the site’s cells', async () => {
    const { proposed, preview, notices } = await importing('Ref;MHz;Latitude;Longitude\nA;160.1;83.5;-7.9\n');
    const { mapping, slots } = await preview(proposed.mapping);
    const mended = withSource(mapping, 't_lat', { ...mapping.items.t_lat, translate: { 83.5: '38.5' } }, slots);
    expect(await notices(mended)).toMatchObject([
      { t_lat: '+383000', ANTENNA: [{ RX_STATION: [{ t_lat: '+383000' }] }] },
    ]);
  });

  test('follows an easting, which is shown beside its longitude', async () => {
    const { proposed, preview } = await importing('Ref;MHz;Easting;Northing;New\nA;160.1;595000;4269000;500000\n');
    const { mapping, slots } = await preview({ ...proposed.mapping, grid: 'UTM 29N' });
    const { samples } = await preview(withSource(mapping, 'easting', { column: ['New'] }, slots));
    for (const key of ['easting', 'rx.easting'])
      expect(samples.get(key)).toMatchObject({ text: '500000', value: '-0090000' });
  });
});

test('reverse links are made exactly while their box is ticked', async () => {
  const { notices } = await importing(LINKS);
  const links = readMapping(LINKS_MAPPING);
  const both = { ...links, items: { ...links.items, 'reverse.t_freq_assgn': { value: '7100' } } };
  const mappings = [both, withCompanion(both, 'reverse', false)];
  expect(mappings.map((mapping) => hasCompanion(mapping, 'reverse'))).toEqual([true, false]);
  const counts = await Promise.all(mappings.map(async (mapping) => (await notices(mapping)).length));
  expect(counts[0]).toBeGreaterThan(counts[1]);
  expect(counts[1]).toBe(6);
});

test('a problem is counted by the rows that it lists, and a mistyped cell is not its column’s sample', async () => {
  const { proposed, preview, rows } = await importing(
    'Ref;MHz;Latitude;Longitude\nA;160.1;38°75\'00"N;7°54\'00"W\nB;160.2;38°30\'00"N;7°54\'00"W\n',
  );
  const { problems, samples } = await preview(proposed.mapping);
  expect(problems.map(({ kind, count }) => [count, rows(kind).total])).toEqual([[1, 1]]);
  expect(samples.get('t_lat').value).toBe('+383000');
});

test('a table without a header is asked for its frequency first, and loses no row', async () => {
  const { proposed, preview } = await importing('A1;163.5;38.5;-7.9\nA2;163.6;38.6;-7.8\n');
  const { mapping, missing } = await preview(proposed.mapping);
  expect(missing).toEqual(['t_freq_assgn']);
  const next = await preview({ ...mapping, items: { ...mapping.items, t_freq_assgn: { column: ['$B'] } } });
  expect([next.notices, next.missing]).toEqual([2, expect.arrayContaining(['t_adm'])]);
});

test('a workbook of sections opens on its notices, and a unit holds for a key of any sheet', async () => {
  const { preview, notices } = await importing(
    workbook({
      HEAD: 't_adm\nPOR',
      NOTICE: 't_adm_ref_id;t_notice_type;t_freq_assgn\nA;T12;160.1',
      ANTENNA: 't_adm_ref_id;t_hgt_agl\nA;100',
    }),
  );
  const mapping = { items: { t_hgt_agl: { unit: 'ft' }, t_site_alt: {} } };
  expect((await preview(mapping)).tables.map(({ name }) => name)).toEqual(['NOTICE', 'ANTENNA']);
  expect(Number((await notices(mapping))[0].ANTENNA[0].t_hgt_agl)).toBeCloseTo(30.48, 0);
});

test('a reverse link is not asked for what it will take from its notice', async () => {
  const { preview } = await importing(LINKS);
  const { items, ...settings } = readMapping(LINKS_MAPPING);
  const { t_addr_code: _, ...rest } = items;
  const missing = async (given) => (await preview({ ...settings, items: given, also: ['reverse'] })).missing;
  expect(await missing(rest)).toEqual(['t_addr_code', 'reverse.t_freq_assgn']);
  expect(await missing(items)).toContain('reverse.t_gain_max');
});
