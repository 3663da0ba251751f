import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

// Takes the manual's pictures of the workbench: tsx scripts/screenshots.ts [FOLDER]

const folder = process.argv[2] ?? 'docs/images';
const scratch = mkdtempSync(join(tmpdir(), 'fxm-'));
const [file, db, links] = [join(scratch, 'fxm.html'), join(scratch, 'register.db'), join(scratch, 'links.txt')];
const fxm = (...args: string[]) =>
  execFileSync(process.execPath, ['dist/fxm.js', ...args], { stdio: 'pipe' }).toString();
mkdirSync(folder, { recursive: true });
fxm('workbench', '-o', file);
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
for (const [key, value] of Object.entries({ t_adm: 'POR', t_nat_srv: 'CP' }))
  await page.locator(`[data-key=${key}] input`).fill(value);
await page.mouse.move(0, 0);
await take('import');

fxm('build', 'examples/links.csv', '--map', 'examples/links.yaml', '-o', links);
const daysAgo = (days: number) => [
  '--as-of',
  new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10),
  '--db',
  db,
];
fxm('register', 'submit', links, ...daysAgo(60));
fxm('register', 'record', 'n1', 'n2', ...daysAgo(20));
fxm('register', 'return', 'n3', '--provision', '11.37', ...daysAgo(20));
const token = fxm('token', 'create', 'Licensing desk', '--role', 'examiner', '--db', db).trim();
const server = spawn(process.execPath, ['dist/fxm.js', 'serve', '--port', '0', '--db', db]);
process.on('exit', () => server.kill());
const [greeting] = await once(server.stdout, 'data');
page.on('dialog', (leaving) => leaving.accept());
await page.goto(/http\S+\//.exec(String(greeting))![0]);
await page.getByRole('button', { name: 'Register' }).click();
await page.getByLabel('Token').fill(token);
await page.keyboard.press('Enter');
for (const id of ['n4', 'n5', 'n6']) await page.getByLabel(`Select ${id}`).check();
await take('register');
await browser.close();
server.kill();
