import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { workspace } from './command.ts';

export const hasChromium = Boolean(inject('chromium'));

let launched = null;
afterAll(async () => (await launched)?.close());

/** The workbench in Chromium: from a file, or from a server. Its test fails on any request, alert or script error. */
export async function openBench(url, locale = 'en') {
  launched ??= chromium.launch({ executablePath: inject('chromium') });
  const folder = workspace();
  if (!url) folder.fxm('workbench -o fxm.html');
  const context = await (await launched).newContext({ viewport: { width: 1280, height: 720 }, locale, offline: !url });
  const troubles = [];
  context.on(
    'request',
    (request) =>
      /^(file|blob|data):/.test(request.url()) ||
      (url && request.url().startsWith(url)) ||
      troubles.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(troubles).toEqual([]);
  });
  return openTab({ context, address: url ?? pathToFileURL(folder.path('fxm.html')).href, folder, troubles });
}

async function openTab(browser) {
  const { context, address, folder, troubles } = browser;
  const page = await context.newPage();
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on(
    'console',
    (message) =>
      message.type() === 'error' && !/Failed to load resource/.test(message.text()) && troubles.push(message.text()),
  );
  let timesAsked = 0;
  page.on('dialog', (dialog) => {
    if (dialog.type() !== 'beforeunload') return troubles.push(dialog.message()) && dialog.dismiss();
    timesAsked++;
    return dialog.accept();
  });
  page.setDefaultTimeout(20_000);
  await page.goto(address);
  const press = (name, within = page) =>
    within
      .getByRole('button', { name, exact: typeof name === 'string' })
      .first()
      .click();
  return {
    ...folder,
    page,
    press,
    anotherTab: () => openTab(browser),
    /** Gives whether the page asked first. */
    async reload() {
      const before = timesAsked;
      await page.reload();
      return timesAsked > before;
    },
    dialog: page.getByRole('dialog'),
    view: (name) => page.getByRole('tab', { name }).click(),
    sees: (text, within = page) => within.getByText(text).first().waitFor(),
    open: (name, content, within = page.locator('header')) =>
      within
        .locator('input[type=file]')
        .first()
        .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) }),
    async saved(button) {
      const [download] = await Promise.all([page.waitForEvent('download'), press(button)]);
      return readFileSync(await download.path());
    },
    async download(extension) {
      await press('Download');
      return this.saved(new RegExp(`^\\.${extension} `));
    },
    async isAccessible() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run()');
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`)).toEqual([]);
    },
  };
}
