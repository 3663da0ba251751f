import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { hasChromium, openBench } from '../../support/browser.ts';
import { workspace } from '../../support/command.ts';
import { coveredFocus, cutOffTexts } from '../../support/layout.ts';
import { FRESH, fileOf, startServer, station } from '../../support/register.ts';
import { CATALOGUES, tour } from '../../support/tour.ts';

async function narrowPage(language) {
  const db = await FRESH.SQLite();
  const token = workspace().fxm(`token create Examiner --role examiner --db ${db}`).stdout.trim();
  const { url } = await startServer(db);
  const b = await openBench(url, language);
  await b.page.setViewportSize({ width: 800, height: 600 });
  return { ...b, url, token };
}

async function faintTexts(page) {
  const { violations } = await page.evaluate(`axe.run({ runOnly: 'color-contrast', resultTypes: ['violations'] })`);
  return violations.flatMap(({ nodes }) => nodes.map(({ html }) => `faint: ${html.slice(0, 150)}`));
}

async function seriousFaults(page) {
  const { violations } = await page.evaluate(`axe.run({ iframes: false, resultTypes: ['violations'] })`);
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  return serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`);
}

/** What is covered at each stop of the focus, forwards and then back. */
async function coveredOnTheWay(page, stops) {
  await page.evaluate(`window.seen = []; onkeyup = ({ key }) => key === 'Tab' && seen.push((${coveredFocus})())`);
  for (const key of ['Tab', 'Shift+Tab']) for (let stop = 0; stop < stops; stop++) await page.keyboard.press(key);
  const seen = await page.evaluate('seen');
  expect(seen).toHaveLength(2 * stops);
  return seen.flat();
}

describe.skipIf(!hasChromium)('at 800 pixels', () => {
  test.each(Object.keys(CATALOGUES))(
    'nothing is cut off in %s; in English, the dark theme has contrast; in Arabic, axe finds nothing serious',
    async (language) => {
      const { page, token } = await narrowPage(language);
      const checksContrast = language === 'en';
      await page.emulateMedia({ colorScheme: 'dark' });
      if (checksContrast || language === 'ar') await page.evaluate(axe.source);
      const faults = [];
      await tour(page, language, token, async (name) => {
        const found = [...(await page.evaluate(cutOffTexts)), ...(checksContrast ? await faintTexts(page) : [])];
        if (language === 'ar') found.push(...(await seriousFaults(page)));
        faults.push(...found.map((fault) => `${name}: ${fault}`));
      });
      expect(faults).toEqual([]);
      expect(await page.getAttribute('html', 'dir')).toBe(language === 'ar' ? 'rtl' : 'ltr');
    },
  );

  test('no bar covers the focused field, in the form or among the entries', async () => {
    const { page, url, token, open } = await narrowPage('fr');
    const body = fileOf(Array.from({ length: 20 }, (_, n) => station(`S${n}`, 160 + n)));
    await open('a.txt', body);
    await page.locator('#tab-form').click();
    await page.locator('[name=t_site_name]').first().fill('ÉVORA');
    // The step is told of in a bar at the foot of the page.
    await page.getByRole('button', { name: '→ MODIFY' }).click();
    await page.locator('.notes').waitFor();
    await page.locator('.form input').first().focus();
    expect(
      await coveredOnTheWay(page, await page.locator('.form :is(input, select, textarea, button)').count()),
    ).toEqual([]);

    await fetch(`${url}/api/register/imports`, { method: 'POST', headers: { authorization: `Bearer ${token}` }, body });
    await page.locator('#tab-register').click();
    await page.locator('.sign-in input').fill(token);
    await page.keyboard.press('Enter');
    await page.locator('.entries tbody input').first().check();
    expect(await coveredOnTheWay(page, 40)).toEqual([]);
  });
});
