import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { expect, inject, onTestFinished, test } from 'vitest';
import { EXAMPLES } from '../../../src/notice/fxm/examples.ts';
import { workspace } from '../../support/command.ts';
import { fileOf } from '../../support/register.ts';
import { hgt } from '../../support/tiles.ts';

// Playwright drives only its own build of Firefox. Puppeteer drives Debian's, over WebDriver BiDi.

/** Puppeteer's own profile already turns off updates, telemetry and safe browsing. */
const NO_BACKGROUND_NETWORK = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'dom.push.connection.enabled': false,
  'app.normandy.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

test.skipIf(!inject('firefox'))(
  'in Firefox, an edit outlasts a reload, is downloaded exactly and studied',
  async () => {
    const withSite = (t_site_name) => fileOf([{ ...EXAMPLES['t11-link'], t_site_name }]);
    const folder = workspace({ 'link.txt': withSite('EVORA'), 'N38W008.hgt': hgt(() => 200) });
    const downloads = workspace();
    folder.fxm('workbench -o fxm.html');
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: inject('firefox'),
      defaultViewport: { width: 1280, height: 720 },
      extraPrefsFirefox: {
        ...NO_BACKGROUND_NETWORK,
        'intl.accept_languages': 'en',
        'browser.download.folderList': 2,
        'browser.download.dir': downloads.folder,
      },
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    const press = (text, within = '') => page.locator(`${within} button::-p-text(${text})`.trim()).click();
    const sees = (text) => page.waitForSelector(`#root ::-p-text(${text})`);

    await page.goto(pathToFileURL(folder.path('fxm.html')).href);
    await (await page.waitForSelector('header input[type=file]')).uploadFile(folder.path('link.txt'));
    await sees('1 of 1 notice');
    await press('Form', '[role=tablist]');
    await page.locator('[name=t_site_name]').click({ count: 3 });
    await page.keyboard.type('São Brás\n');
    await press('Table', '[role=tablist]');
    await sees('São Brás');
    await sees('kept in this browser');

    await page.reload();
    await sees('São Brás');
    await press('Map', '[role=tablist]');
    await page.waitForFunction(
      () => document.querySelector('canvas')?.getContext('2d').getImageData(0, 0, 1, 1).data[3],
    );
    await press('Download', 'header');
    await press('.txt', 'dialog');
    const expected = Buffer.from(withSite('São Brás')).toString('latin1');
    await expect.poll(() => downloads.get('link.txt'), { timeout: 20_000 }).toBe(expected);
    expect(expected).toContain('t_site_name=S\xe3o Br\xe1s\r\n');

    await (await page.$('header input[type=file]')).uploadFile(folder.path('N38W008.hgt'));
    await sees('1 terrain tile was added');
    await press('Study', '[role=tablist]');
    await page.locator('.study label:last-child [type=radio]').click();
    await press('Run the study');
    await page.waitForFunction(
      () =>
        document.querySelector('iframe')?.contentDocument.querySelector('h1')?.textContent ===
        'Coordination with neighbours',
    );
    expect(errors).toEqual([]);
  },
);
