import { describe, expect, test } from 'vitest';
import { read } from '../../../src/frontends/library/index.ts';
import { EXAMPLES } from '../../../src/notice/fxm/examples.ts';
import { hasChromium, openBench } from '../../support/browser.ts';
import { FRESH, fileOf, startServer, station } from '../../support/register.ts';

const THREE = ['BEJA', 'ALVITO', 'CUBA'].map((name, index) =>
  station(name[0], `168.${index + 1}`, { t_site_name: name }),
);
const noticesIn = async (b) => (await read(await b.download('txt'))).notices;
const cell = ({ page }, row, column) => page.locator(`.ag-row[row-index="${row}"] .ag-cell[col-id="${column}"]`);
const tick = ({ page }, row) => page.locator(`.ag-row[row-index="${row}"] .ag-selection-checkbox`).click();
const shows = (locator, text) => expect.poll(() => locator.textContent(), { timeout: 10_000 }).toBe(text);

async function benchWith(notices) {
  const b = await openBench();
  await b.open('a.txt', fileOf(notices));
  await cell(b, 0, 't_site_name').waitFor();
  return b;
}

describe.skipIf(!hasChromium)('an edit lands where it was meant', () => {
  test('in a sorted and filtered table, renaming a row and pressing Tab stays in that notice', async () => {
    const b = await benchWith([...THREE, station('S', 168.4, { t_site_name: 'SINES' })]);
    const { page } = b;
    await page.locator('.ag-floating-filter[col-id=t_site_name] input').fill('a');
    await b.sees(/^3 rows$/);
    await page.locator('.ag-header-cell[col-id=t_site_name] .ag-header-cell-text').click();
    await shows(cell(b, 0, 't_site_name'), 'ALVITO');
    await cell(b, 0, 't_site_name').click();
    await page.keyboard.type('VISEU');
    await page.keyboard.press('Tab');
    await b.sees('Sort and filter again');
    await page.keyboard.press('Control+a');
    await page.keyboard.type('168.9\n');
    await shows(cell(b, 0, 't_freq_assgn'), '168.9');
    await b.isAccessible();
    await b.press('Sort and filter again');
    await shows(cell(b, 0, 't_site_name'), 'BEJA');
    expect((await noticesIn(b)).map((one) => `${one.t_site_name} ${one.t_freq_assgn}`)).toEqual([
      'BEJA 168.1',
      'VISEU 168.9',
      'CUBA 168.3',
      'SINES 168.4',
    ]);
  });

  test('in a sorted table, what is typed after Ctrl+Z goes to the same notice', async () => {
    const b = await benchWith(THREE);
    const { page } = b;
    await page.locator('.ag-header-cell[col-id=t_site_name] .ag-header-cell-text').click();
    await shows(cell(b, 0, 't_site_name'), 'ALVITO');
    await cell(b, 0, 't_site_name').click();
    await page.keyboard.type('VISEU\n');
    await b.sees('Sort and filter again');
    await cell(b, 0, 't_freq_assgn').click();
    await page.keyboard.type('168.8\n');
    await shows(cell(b, 0, 't_freq_assgn'), '168.8');
    await page.keyboard.press('Control+z');
    await shows(cell(b, 0, 't_freq_assgn'), '168.2');
    await page.keyboard.type('168.9\n');
    await shows(cell(b, 0, 't_freq_assgn'), '168.9');
    expect((await noticesIn(b)).map((one) => `${one.t_site_name} ${one.t_freq_assgn}`)).toEqual([
      'BEJA 168.1',
      'VISEU 168.9',
      'CUBA 168.3',
    ]);
  });

  test('a fix that is clicked straight after typing is the one that its button names', async () => {
    const faults = { t_freq_assgn: '168,1', t_d_inuse: '2026/03/02', t_op_hh_to: '2400' };
    const b = await benchWith([{ ...THREE[0], ...faults }, THREE[1]]);
    await b.view('Form');
    await b.page.locator('[name=t_freq_assgn]').fill('168.1');
    await b.press('Use 2026-03-02');
    await expect.poll(() => b.page.locator('[name=t_d_inuse]').inputValue(), { timeout: 10_000 }).toBe('2026-03-02');
    expect(await b.page.locator('[name=t_op_hh_to]').inputValue()).toBe('2400');
  });

  test.each([/^Undo/, /^Delete/])('what was typed just before %s does not linger in the form', async (button) => {
    const b = await benchWith(THREE);
    await b.view('Form');
    await b.page.locator('[name=t_site_name]').first().fill('MOURA');
    await b.page.keyboard.press('Enter');
    const field = b.page.locator('[name=t_op_hh_fr]');
    const before = await field.inputValue();
    await field.fill('07:00');
    await b.press(button);
    await expect.poll(() => field.inputValue(), { timeout: 10_000 }).toBe(before);
    await field.focus();
    await b.page.keyboard.press('Tab');
    expect(String(await b.download('txt'))).not.toContain('07:00');
  });

  test('rows that leave the filter are no longer selected, and a double click deletes once', async () => {
    const b = await benchWith(THREE.map((one, index) => (index < 2 ? { ...one, t_d_inuse: 'soon' } : one)));
    const { page } = b;
    await page.getByRole('combobox', { name: 'Filter' }).selectOption('error');
    await b.sees(/^2 rows$/);
    await tick(b, 0);
    await b.press(/^Set a value on 1 row/);
    await b.dialog.getByLabel('Value').fill('2020-01-01');
    await b.press('Apply');
    await b.sees(/^1 row$/);
    expect(await page.getByRole('button', { name: 'Delete' }).isDisabled()).toBe(true);
    await shows(cell(b, 0, 't_site_name'), 'ALVITO');
    await tick(b, 0);
    await b.press('Delete');
    await b.sees('1 notice was deleted');
    await b.view('Form');
    await b.press('Previous');
    await b.sees(/^Notice 1/, page.getByRole('tabpanel'));
    await page.getByRole('button', { name: 'Delete' }).dblclick({ delay: 150 });
    expect((await noticesIn(b)).map((one) => one.t_site_name)).toEqual(['CUBA']);
  });

  test('Ctrl+Z in a filter leaves the document alone, and elsewhere says what it undid', async () => {
    const b = await benchWith(THREE);
    const { page } = b;
    await cell(b, 2, 't_site_name').click();
    await page.keyboard.type('MOURA\n');
    await shows(cell(b, 2, 't_site_name'), 'MOURA');
    await page.locator('.ag-floating-filter[col-id=t_site_name] input').pressSequentially('be');
    await page.keyboard.press('Control+z');
    expect((await noticesIn(b))[2].t_site_name).toBe('MOURA');
    await page.keyboard.press('Alt+2');
    await b.press('Previous');
    await page.keyboard.press('Control+z');
    await b.sees('Undone in notice 3 (C).');
    await expect.poll(() => page.locator('[name=t_site_name]').first().inputValue()).toBe('CUBA');
    await page.keyboard.press('Alt+0');
    await page.locator('aside summary:focus').waitFor();
  });

  test('Ctrl+Z on the Register tab undoes nothing', async () => {
    const b = await openBench((await startServer(await FRESH.SQLite())).url);
    await b.open('a.txt', fileOf(THREE));
    await cell(b, 0, 't_site_name').click();
    await b.page.keyboard.type('MOURA\n');
    await shows(cell(b, 0, 't_site_name'), 'MOURA');
    await b.view('Register');
    await b.page.keyboard.press('Control+z');
    expect(await b.page.getByRole('button', { name: 'Undo', exact: true }).first().isDisabled()).toBe(true);
    expect((await noticesIn(b))[0].t_site_name).toBe('MOURA');
  });

  test('a gain is previewed as it will be written, and a receiver’s fault marks no cell of the transmitter', async () => {
    const link = structuredClone(EXAMPLES['t11-link']);
    link.ANTENNA[0].RX_STATION[0].t_lat = '+386100';
    const b = await benchWith([
      link,
      { ...THREE[0], t_lat: '+386100', ANTENNA: [{ ...THREE[0].ANTENNA[0], t_gain_type: 'D' }] },
    ]);
    await b.page.setViewportSize({ width: 2000, height: 720 });
    await b.page.locator('.ag-row[row-index="1"] .ag-cell.error[col-id=t_lat]').waitFor();
    expect(await cell(b, 0, 't_lat').getAttribute('class')).not.toMatch(/\berror\b/);
    await b.sees('Faulty coordinate', b.page.locator('aside summary'));
    await b.press(/^Set a value on 2 rows/);
    await b.dialog.getByLabel('Item').selectOption('t_gain_max');
    await b.dialog.getByLabel('Value').fill('10 dBi');
    await b.sees('Will be written as 7.85, with type of gain D, in 1 notice');
    await b.sees('Will be written as 10, with type of gain I, in 1 notice');
    await b.press('Apply');
    expect((await noticesIn(b)).map((one) => one.ANTENNA[0].t_gain_max)).toEqual(['10', '7.85']);
  });

  test('“Replace all” reaches every notice of a long file', async () => {
    const b = await benchWith(Array.from({ length: 620 }, (_, index) => station(`R${index}`, `168.${1000 + index}1`)));
    await b.view('Text');
    await b.page.locator('.cm-line').first().click();
    await b.page.keyboard.press('Control+f');
    await b.page.locator('.cm-search input[name=search]').pressSequentially('t_site_name=EVORA');
    await b.page.locator('.cm-search input[name=replace]').pressSequentially('t_site_name=BEJA');
    await b.press('Replace all');
    await b.sees('620 places were replaced in the whole document');
    expect(new Set((await noticesIn(b)).map((one) => one.t_site_name))).toEqual(new Set(['BEJA']));
  });

  test('the plan that opens is that of the options on screen, and faulty notices can be left out', async () => {
    const b = await benchWith([
      { ...THREE[0], t_site_name: 'BEJA 2' },
      { ...THREE[1], t_d_inuse: 'soon' },
    ]);
    await b.press('Download');
    await b.page.getByLabel('Leave out the notice that has errors').check();
    b.put('sound.zip', await b.saved(/^\.zip /));
    await b.sees('1 notice with errors was left out: notice 2 (A).');
    expect(b.json('check sound.zip').files).toMatchObject([{ notices: 1, findings: [] }]);
    await b.press('Compare');
    await b.page.getByLabel('Leave out the notice that has errors').check();
    await b.open('old.txt', fileOf(THREE), b.dialog);
    await b.sees('BEJA → BEJA 2');
    // Both in one turn of the page, as on a slow computer.
    await b.page.evaluate(`(async () => {
      document.querySelector('dialog [type=checkbox]').click();
      await Promise.resolve();
      document.querySelector('dialog .primary').click();
    })()`);
    await b.sees('SUPPRESS', b.dialog);
    await b.press('Open the plan');
    await b.sees('a-plan.txt');
    expect((await noticesIn(b)).map((one) => `${one.t_action} ${one.t_trg_adm_ref_id}`).sort()).toEqual([
      'MODIFY B',
      'SUPPRESS C',
    ]);
  });

  test('one step turns a notice into its MODIFY, and an ADD beside its SUPPRESS gets a finding', async () => {
    const b = await benchWith([
      ...THREE.slice(0, 2),
      { ...EXAMPLES.withdraw, t_action: 'SUPPRESS', t_trg_adm_ref_id: 'B' },
    ]);
    await b.sees('Both added and suppressed');
    await b.sees('This suppresses the assignment that notice 1 adds.');
    await b.view('Form');
    await b.press('Next');
    await b.sees('Notice 2', b.page.getByRole('tabpanel'));
    await b.press('→ MODIFY');
    await b.sees('The notice is now a MODIFY');
    expect((await noticesIn(b)).map((one) => [one.t_action, one.t_trg_adm_ref_id])).toEqual([
      ['ADD', undefined],
      ['MODIFY', 'A'],
      ['SUPPRESS', 'B'],
    ]);
  });
});
