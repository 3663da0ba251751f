import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { read } from '../../../src/frontends/library/index.ts';
import { readMapping } from '../../../src/sheets/mapping-reader.ts';
import { hasChromium, openBench } from '../../support/browser.ts';
import { LINKS, LINKS_MAPPING } from '../../support/sheets.ts';

const BASES = `items:
  t_adm: CHL
  t_notice_type: T12
  t_stn_cls: FB
  t_nat_srv: CV
  emission: 11K0F3E
  t_op_hh_fr: "00:00"
  t_op_hh_to: "24:00"
  t_addr_code: A
  t_d_inuse: 2020-01-01
  t_pwr_xyz: Y
  t_pwr_dbw: 10
  t_pwr_eiv: E
  t_ant_dir: ND
  rx.t_radius: 30
  t_adm_ref_id: { column: Ref }
  t_freq_assgn: { column: MHz }
  t_site_name: { column: Site }
`;
const PLACED = `${BASES}  t_lat: { column: Lat }
  t_long: { column: Lon }
  rx.t_lat: { column: Lat }
  rx.t_long: { column: Lon }
`;

async function importing(sheet, yaml, name = 'table.csv') {
  const b = await openBench();
  await b.open(name, sheet);
  await b.page.locator('.mapping').waitFor();
  const settled = () => b.page.locator('.import[aria-busy=false]').waitFor();
  if (yaml) {
    await b.open('map.yaml', yaml);
    await b.page.locator('.import button:enabled', { hasText: 'Undo' }).waitFor();
  }
  await settled();
  const item = (key) => b.page.locator(`[data-key="${key}"]`);
  return {
    ...b,
    item,
    cell: (row, key) => b.page.locator(`tr[data-row="${row}"] [data-column="${key}"]`),
    async choose(key, label, option) {
      await item(key).getByRole('combobox', { name: label }).last().selectOption(option);
      await settled();
    },
    unfold: (key) => (key ? b.press(/^More/, item(key)) : b.page.locator('.mapping summary').click()),
    async notices() {
      await b.press('Make the notices');
      await b.page.locator('aside').waitFor();
      return (await read(await b.download('txt'))).notices;
    },
  };
}
const shows = (locator, text) => expect.poll(() => locator.textContent(), { timeout: 10_000 }).toBe(text);

describe.skipIf(!hasChromium)('the import view', () => {
  test('from a spreadsheet to a corrected file that the command passes, with no network', async () => {
    const b = await importing(LINKS.replace(`38°50'31"N;7°35'32"W;448;18;20`, `38°50'31"N;7°35'32"W;448;18;2O`));
    const { page } = b;
    await shows(b.cell(2, 't_pwr_ant'), '28 → -2 dBW');
    await shows(b.cell(2, 't_freq_assgn'), '6,03415 → 6034.15 MHz');
    expect(await b.cell(5, 't_pwr_ant').getAttribute('class')).toBe('error');
    expect(await page.locator('.mapping li').first().getAttribute('class')).toBe('missing');
    const given = {
      t_adm: 'POR',
      t_nat_srv: 'CP',
      t_emi_cls: 'D7W',
      t_op_hh_fr: '0:00',
      t_op_hh_to: '24:00',
      t_addr_code: 'A',
    };
    for (const [key, value] of Object.entries(given)) await b.item(key).locator('input').fill(value);
    await b.choose('t_pwr_xyz', 'value for all', 'Y');
    await b.sees('5 of 6 notices without errors');
    await b.isAccessible();
    b.put('m.yaml', await b.saved('Save the mapping'));
    await b.press('Make the notices');
    await b.sees('6 rows: 5 written');
    await b.press(/MW-0104.*row 5.*t_pwr_ant/, page.locator('aside'));
    await page.locator('[name=t_pwr_ant]:focus').fill('20 dBm');
    await page.keyboard.press('Enter');
    await page.locator('[name=t_pwr_dbw]').fill('31,8');
    await page.keyboard.press('Enter');
    await page.locator('[name=t_pwr_eiv]').selectOption('I');
    await b.sees('6 of 6 notices without errors');
    b.put('out.txt', await b.download('txt'));
    expect(b.json('check out.txt').files).toMatchObject([{ notices: 6, errors: 0, warnings: 0 }]);
    b.put('links.csv', LINKS);
    expect(b.fxm('build links.csv --map m.yaml -o built.txt').status).toBe(0);
    expect(b.json('plan out.txt --against built.txt -o p.txt').totals).toMatchObject({ unchanged: 6 });
    await b.press('Back to the import');
    await b.sees('5 of 6 notices without errors');
    // The page also asks while any call to the engine is on its way, and that for the rows is the last.
    await shows(b.cell(2, 't_pwr_ant'), '28 → -2 dBW');
    expect(await b.reload()).toBe(false);
  });

  test('a unit goes with its column, and a column that names none is asked about', async () => {
    const b = await importing(LINKS, LINKS_MAPPING);
    const [power, sample] = [b.item('t_pwr_ant').locator('input'), b.item('t_pwr_ant').locator('.sample')];
    await b.choose('t_pwr_ant', 'Column', '');
    await power.fill('30');
    await shows(sample, ' → 30 dBW');
    await b.press('Undo', b.page.locator('main'));
    await b.press('Undo', b.page.locator('main'));
    await power.fill('30');
    await shows(sample, '28 → -2 dBW (blank) → +0 dBW');
    await b.choose('t_pwr_ant', 'Column', '');
    expect(await power.inputValue()).toBe('30 dBm');
    await b.choose('t_pwr_ant', 'Column', 'Beamwidth');
    await b.sees('To be settled');
    expect(await b.page.getByRole('button', { name: 'Make the notices' }).isDisabled()).toBe(true);
    await b.choose('t_pwr_ant', 'Column', 'Power (dBm)');
    expect((await b.notices())[0].ANTENNA[0].t_pwr_ant).toBe('-2');
  });

  test('a hemisphere that is chosen for Santiago holds for its service area', async () => {
    const b = await importing('Ref;MHz;Site;Lat;Lon\nA;160.1;Santiago;33.45;70.66\n', PLACED);
    await b.choose('t_lat', /: hemisphere$/, 'S');
    await b.choose('t_long', /: hemisphere$/, 'W');
    await shows(b.cell(2, 'rx.t_lat'), '33.45 → -332700');
    await b.sees('1 of 1 notice without errors');
    expect((await b.notices())[0].ANTENNA[0].RX_STATION).toMatchObject([{ t_lat: '-332700', t_long: '-0703936' }]);
  });

  test('every refused row can be listed, also beyond the rows that are tried at first', async () => {
    const row = (index) => `R${index};${index % 20 === 19 ? 'soon' : 150 + index / 1000};S;-33.45;-70.66`;
    const b = await importing(
      ['Ref;MHz;Site;Lat;Lon', ...Array.from({ length: 3100 }, (_, index) => row(index))].join('\n'),
      PLACED,
    );
    await b.sees('Only the first 3,000 of 3,100 rows');
    await b.press('Try all rows');
    await b.sees('2,945 of 3,100 notices');
    await b.press('Show all 155');
    await b.sees('1 to 100 of 155');
    await b.press('Next');
    await b.sees('101 to 155 of 155');
    expect(await b.page.locator('tr.refused td.error').count()).toBe(55);
    await b.sees(/^B3101: .*soon/);
  });

  test('a join, parts, a filter, a translation, a template and a unit column are made with controls', async () => {
    const sheet =
      'Ref,Id,Value,In,Site,State,Use\n1,a,160100,kHz,X,on,base\n2,b,160.2,MHz,Y,on,base\n3,a,160.3,MHz,Z,off,base\n';
    const b = await importing(sheet, BASES.replace('column: MHz', 'column: Value'));
    const { item } = b;
    await b.unfold();
    await b.open('sites.csv', 'Id,D,M,S,Lon\na,33,27,0,-70.66\nb,33,30,15,-70.7\n', item('join'));
    await b.choose('join', 'This column of the table', 'Id');
    await item('join').getByLabel('names start with').fill('at');
    await b.choose('t_long', 'Column', 'at.Lon');
    await b.choose('t_lat', 'Column', ' parts');
    for (const part of ['at.D', 'at.M', 'at.S']) await b.choose('t_lat', 'add…', part);
    await b.choose('t_lat', /: hemisphere$/, 'S');
    await item('join').getByLabel('names start with').fill('site');
    await b.sees('site.D', item('t_lat').locator('.chips'));
    await item('rx.t_lat').locator('input').fill('33.4 S');
    await b.page.getByLabel('Add an item').selectOption('t_site_alt');
    await item('t_site_alt').locator('input').fill('520');
    await b.choose('rx.t_long', 'Column', 'site.Lon');
    await b.choose('filter', 'add…', 'State');
    await b.sees('To be settled');
    await b.choose('filter', 'State is one of', 'on');
    await b.unfold('t_freq_assgn');
    await b.choose('t_freq_assgn', 'each row’s unit', 'In');
    await shows(b.cell(2, 't_freq_assgn'), '160100 kHz → 160.1 MHz');
    await b.choose('t_stn_cls', 'Column', 'Use');
    await b.unfold('t_stn_cls');
    await b.choose('t_stn_cls', 'Translate these values', 'base');
    await item('t_stn_cls').getByLabel('base becomes').fill('FB');
    await b.choose('t_adm_ref_id', 'Column', ' template');
    await item('t_adm_ref_id')
      .getByRole('textbox', { name: /^Text, with/ })
      .fill('CL-');
    await b.choose('t_adm_ref_id', 'add…', 'Ref');
    await b.sees('2 of 2 notices without errors');
    await b.isAccessible();
    const yaml = String(await b.saved('Save the mapping'));
    expect(readMapping(yaml)).toMatchObject({
      filter: [{ column: 'State', is: ['on'] }],
      join: [{ file: 'sites.csv', column: 'Id', as: 'site' }],
      items: {
        t_lat: { parts: ['site.D', 'site.M', 'site.S'], hemisphere: 'S' },
        t_freq_assgn: { 'unit-column': 'In' },
      },
    });
    expect(await b.notices()).toMatchObject([
      { t_adm_ref_id: 'CL-1', t_freq_assgn: '160.1', t_stn_cls: 'FB', t_site_alt: '520', t_lat: '-332700' },
      { t_adm_ref_id: 'CL-2', t_freq_assgn: '160.2', t_lat: '-333015', t_long: '-0704200' },
    ]);
  });

  test('another encoding reads the file again, and the mapping keeps its columns', async () => {
    const sheet = Buffer.from('Ref;MHz;Site;Lat;Lon;Szeroko\x9c\xe6\nA;160.1;\xa3eba;-33.45;-70.66;-33.5\n', 'latin1');
    const b = await importing(sheet, PLACED);
    await b.choose('t_lat', 'Column', 'Szerokoœæ');
    await b.unfold();
    await b.choose('encoding', 'Encoding', 'windows-1250');
    await shows(b.cell(2, 't_site_name'), 'Łeba → Leba');
    await expect.poll(() => b.item('rx.t_lat').locator('select').first().inputValue()).toBe('Szerokość');
    expect(await b.notices()).toMatchObject([{ t_lat: '-333000' }]);
  });

  test('a fault that only the sheet shows stays with its notice, and the row is named', async () => {
    const b = await importing(
      'Ref;MHz;Site;Lat;Lon;Tx/Rx\nA;160.1;S;-33.45;-70.66;TX\nB;160.2;S;-33.45;-70.66;RX\n',
      PLACED,
    );
    await b.sees('1 of 2 notices without errors');
    await b.press('Make the notices');
    await b.sees('1 of 2 notices without errors', b.page.locator('aside'));
    await b.sees(/row 3/, b.page.locator('aside'));
  });

  test('the map frames the sites, also if they come before it has its size', async () => {
    const b = await openBench();
    await b.page.evaluate(`{
      const { observe } = ResizeObserver.prototype;
      ResizeObserver.prototype.observe = function (element) { window.measure = () => observe.call(this, element); };
      window.drawn = [];
      CanvasRenderingContext2D.prototype.fillText = (text) => drawn.push(text);
    }`);
    await b.open(
      'links.csv',
      LINKS.replace(/^MW-0104.*/m, (row) => row.replace(/\d+°[^;]+/g, '')),
    );
    await b.sees(/no position/);
    await b.page.evaluate('measure()');
    await expect.poll(() => b.page.evaluate('drawn'), { timeout: 10_000 }).toContain('Portugal');
  });

  test('each example mapping is saved as it was loaded', async () => {
    const b = await importing(LINKS);
    for (const name of ['links', 'mappings/usa-links', 'mappings/b-base-stations']) {
      const yaml = readFileSync(`examples/${name}.yaml`, 'utf8');
      await b.open('map.yaml', yaml);
      await b.page.locator(`[data-key=t_adm] input[value=${readMapping(yaml).items.t_adm.value}]`).waitFor();
      expect(readMapping(String(await b.saved('Save the mapping')))).toEqual(readMapping(yaml));
    }
  });
});
