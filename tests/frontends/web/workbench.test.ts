import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { read } from '../../../src/frontends/library/index.ts';
import { ALL_EXAMPLES } from '../../../src/notice/examples.ts';
import { EXAMPLES } from '../../../src/notice/fxm/examples.ts';
import { isOfHorizon, SECTIONS } from '../../../src/notice/sections.ts';
import { NOTICE_TYPES } from '../../../src/notice/types.ts';
import { hasChromium, openBench } from '../../support/browser.ts';
import { t } from '../../support/engine.ts';
import { fileOf, station } from '../../support/register.ts';

const field = (within, name) => within.locator(`[name="${name}"]`).first();

async function enter(within, name, value) {
  const control = field(within, name);
  if ((await control.evaluate((element) => element.tagName)) === 'SELECT') await control.selectOption(value);
  else {
    await control.fill(value);
    await control.press('Enter');
  }
}

describe.skipIf(!hasChromium)('the workbench', () => {
  test('the form says what is allocated at its frequency, and follows the frequency and the area', async () => {
    const b = await openBench();
    await b.open('a.txt', fileOf([EXAMPLES['t11-link']]));
    await b.view('Form');
    const form = b.page.locator('.form');
    const note = form.getByRole('group', { name: t('group.signal') }).getByRole('note');
    await b.sees('Primary: fixed; fixed-satellite (Earth-to-space); mobile.', note);
    await b.sees(/Mandatory in this band for T11 \(FX\): t_site_alt/, note);
    await enter(form, 't_freq_assgn', '12600');
    for (const key of ['t_ctry', 't_long']) await enter(form, key, '');
    await b.sees('12.5-12.75 GHz, in POR (Portugal)', note);
    await enter(form, 't_ctry', 'MRC');
    await b.sees('No. 5.494, additional allocation', note);
    await b.isAccessible();
  });

  test('a valid notice of each type is made from the empty form', async () => {
    const b = await openBench();
    const form = b.page.locator('.form');
    const fill = async (within, section, prefix) => {
      const items = Object.entries(section).filter(
        ([key]) => key.startsWith('t_') && !/t_(notice_type|action)/.test(key),
      );
      // Choices first, since they make other items appear.
      for (const [key, value] of items.sort(([a], [z]) => /geo_type|ant_dir/.test(z) - /geo_type|ant_dir/.test(a)))
        await enter(within, prefix + key, [value].flat().join(' '));
      for (const [kind, [child]] of Object.entries(section).filter(([key]) => SECTIONS[key])) {
        const name = t(`section.${kind}`);
        if (isOfHorizon(kind)) {
          await b.press(`+ ${name}`, within);
          await enter(within, `${SECTIONS[kind].prefix}.${Object.keys(child)[0]}`, Object.values(child).join('\t'));
          continue;
        }
        if (kind === 'COAST_STATION' || (kind === 'COORD' && section.t_notice_type !== 'T15'))
          await b.press(`+ ${name}`, within);
        await fill(
          within.getByRole('group', { name }).first(),
          child,
          SECTIONS[kind].prefix ? `${SECTIONS[kind].prefix}.` : '',
        );
      }
    };
    const notices = NOTICE_TYPES.map((type) =>
      Object.values(ALL_EXAMPLES).find(({ t_notice_type }) => t_notice_type === type),
    );
    for (const [index, notice] of notices.entries()) {
      await b.press(index === 0 ? 'Start a new notice' : 'New notice');
      await b.press(new RegExp(`^${notice.t_notice_type}`), b.dialog);
      await b.sees(`${notice.t_notice_type} ·`, form);
      await b.page.getByLabel('Show optional items').check();
      await enter(form, 't_adm', 'por');
      await fill(form, notice, '');
      await b.sees(new RegExp(`^${index + 1} of ${index + 1} notices? without`));
    }
    b.put('out.txt', await b.download('txt'));
    expect((await read(b.get('out.txt', null))).notices).toEqual(notices);
    expect(b.fxm('check out.txt').status).toBe(0);
  }, 300_000);

  test('the views stay in step through edits, fixes, undo and a reload', async () => {
    const b = await openBench();
    const { page } = b;
    await b.press('Example: with faults');
    await b.sees('3 of 5 notices');
    await b.isAccessible();
    await b.press(/^Fix/);
    await b.sees('+t_freq_assgn=5.7914', b.dialog);
    await b.isAccessible();
    await b.press('Apply');
    await b.sees('4 of 5 notices');
    await b.press(/Set a value on 5 rows/);
    await b.dialog.getByLabel('Value').fill('25/01/2026');
    await b.press('Apply');
    await b.sees(/^1 warning|3 warnings|4 warnings/);
    await b.view('Text');
    await b.sees('2026-01-25');
    await b.isAccessible();
    await b.press(/60 or more/, page.locator('aside'));
    await page.locator('.cm-focused').waitFor();
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Backspace');
    await page.keyboard.type('59');
    await b.sees('5 of 5 notices');
    await b.view('Map');
    await b.sees('is more than 10 km outside', page.locator('.misplaced'));
    await b.isAccessible();
    await page.keyboard.press('Control+z');
    await b.sees('4 of 5 notices');
    await b.press('Redo');
    await b.view('Form');
    await b.press('→ SUPPRESS');
    await expect.poll(() => field(page, 't_trg_adm_ref_id').inputValue()).toBe('MW-0001');
    await b.sees('kept in this browser');
    await page.reload();
    await b.sees('5 of 5 notices');
  });

  test('a zip is opened, edited in the table by keyboard, and compared, in French', async () => {
    const b = await openBench(undefined, 'fr');
    const old = fileOf([station('A', 168.1), station('B', 168.2)]);
    await b.open('two.zip', zipSync({ 'a.txt': old, 'b.txt': old }));
    await b.press('b.txt');
    await b.page.locator('.ag-cell[col-id=t_freq_assgn]', { hasText: '168.1' }).click();
    for (const key of ['ArrowDown', 'Enter', 'Control+a']) await b.page.keyboard.press(key);
    await b.page.keyboard.type('168250 kHz\n');
    await b.sees('168.25');
    await b.press('Comparer');
    await b.open('old.txt', old, b.dialog);
    await b.sees('t_freq_assgn: 168.2 → 168.25');
    await b.press('Ouvrir le plan');
    await b.sees('1 sur 1 fiche sans erreur');
  });

  test('no edit is lost between views, and none falls on a row out of sight', async () => {
    const b = await openBench();
    const { page } = b;
    await b.open('a.txt', fileOf([station('A', 168.1), station('B', 168.2, { t_site_name: 'SINES' })]));
    await page.locator('.ag-row[row-index="0"] .ag-selection-checkbox').click();
    await page.locator('.ag-floating-filter[col-id=t_site_name] input').fill('sin');
    await b.sees(/^1 row$/);
    await page.locator('.ag-cell[col-id=t_site_name]').dblclick();
    await page.keyboard.type('SINES 2');
    await b.view('Form');
    await expect.poll(() => field(page, 't_site_name').inputValue()).toBe('SINES 2');
    await enter(page, 't_d_inuse', '20120110');
    await field(page, 't_pwr_dbw').fill('9,045');
    await page.getByRole('button', { name: '+ Antenna' }).click({ delay: 300 });
    await b.sees('Antenna 2');
    await b.view('Table');
    await b.sees(/^1 row$/);
    await b.view('Text');
    await page.locator('.cm-line', { hasText: 't_adm_ref_id=B' }).click();
    for (let step = 0; step < 12; step++) await page.keyboard.press('ArrowUp');
    await b.view('Form');
    await b.sees('Notice 1 (A)', page.getByRole('tabpanel'));
    expect((await read(await b.download('txt'))).notices[1]).toMatchObject({
      t_d_inuse: '2012-01-10',
      ANTENNA: [{ t_pwr_dbw: '9,045' }, {}],
    });
  });

  test('markup in a name stays text in every view and download', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const b = await openBench();
    await b.open(`${name}.txt`, fileOf([{ ...EXAMPLES['t11-link'], t_site_name: name, t_polar: name }]));
    await b.sees(name, b.page.locator('.grid'));
    for (const view of ['Form', 'Text', 'Map']) {
      await b.view(view);
      await b.page.locator({ Form: '.form', Text: '.cm-line', Map: 'canvas' }[view]).first().waitFor();
      expect(await b.page.locator('img[src=x]').count()).toBe(0);
    }
    for (const form of ['html', 'xml', 'kml'])
      expect(String(await b.download(form))).toMatch(/^(?!.*<img).*&lt;img src=x/s);
    for (const form of ['txt', 'json', 'csv', 'geojson']) expect(String(await b.download(form))).toContain(name);
    expect(strFromU8(Object.values(unzipSync(await b.download('zip')))[0])).toContain(`t_site_name=${name}\r\n`);
    expect(strFromU8(unzipSync(await b.download('xlsx'))['xl/sharedStrings.xml'])).toContain('&lt;img src=x');
    expect(String(await b.download('pdf'))).toMatch(/^%PDF/);
  });
});
