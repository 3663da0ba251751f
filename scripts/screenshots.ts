import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

// Takes the manual's pictures of the workbench: tsx scripts/screenshots.ts [FOLDER]

const folder = process.argv[2] ?? 'docs/images';
const file = join(mkdtempSync(join(tmpdir(), 'fxm-')), 'fxm.html');
mkdirSync(folder, { recursive: true });
execFileSync(process.execPath, ['dist/fxm.js', 'workbench', '-o', file]);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en' });
const take = async (name: string) => {
  await page.waitForTimeout(1500);
  await page.screenshot({ path: join(folder, `${name}.png`) });
};

await page.goto(pathToFileURL(file).href);
await page.getByRole('button', { name: 'Example: with faults' }).click();
await take('table');
await page.getByRole('button', { name: /H700/ }).click();
await take('form');
await page.getByRole('tab', { name: 'Map' }).click();
await take('map');
await page.locator('header input[type=file]').setInputFiles('examples/links.csv');
await take('import');
await browser.close();
