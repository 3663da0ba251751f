import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { hasChromium, openBench } from '../../support/browser.ts';
import { workspace } from '../../support/command.ts';
import { FRESH, fileOf, startServer, station } from '../../support/register.ts';
import { geoTiff, hgt } from '../../support/tiles.ts';

const example = (name) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url));
const FILES = {
  'new.txt': example('study/new.txt'),
  'on-record.txt': example('study/on-record.txt'),
  'border.txt': example('border-stations.txt'),
  'N38W008.hgt': hgt((column, row) => 250 + Math.round(80 * Math.sin(column / 40) * Math.cos(row / 55))),
};
const MARKUP = '<img src=x onerror=alert(1)>';

/** Stations on one channel, so that every pair has to be worked out. */
const crowd = (count) =>
  fileOf(
    Array.from({ length: count }, (_, n) =>
      station(`C${n}`, 168.1, { t_lat: `+38${10 + (n % 50)}${10 + Math.floor(n / 50)}` }),
    ),
  );

async function studying(name, content = FILES[name], url = undefined) {
  const b = await openBench(url);
  const { page } = b;
  for (const [file, bytes] of Object.entries({ ...FILES, [name]: content })) writeFileSync(b.path(file), bytes);
  const browser = await page.context().newCDPSession(page);
  const bench = Object.assign(b, {
    report: page.frameLocator('.framed-report').locator('body'),
    stale: page.getByRole('alert').filter({ hasText: 'out of date' }),
    async load(file) {
      await page.locator('header input[type=file]').setInputFiles(b.path(file));
      await b.sees(file, page.locator('.document'));
      await page.locator('#tab-table[aria-selected=true]').waitFor();
      await b.view('Study');
    },
    choose: (button, file) =>
      page.locator('.choosing', { hasText: button }).locator('input').setInputFiles(b.path(file)),
    /** As from the desktop, on the middle of the result. */
    async drop(...files) {
      const data = { items: [], files: files.map((file) => b.path(file)), dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await browser.send('Input.dispatchDragEvent', { type, x: 800, y: 500, data });
    },
    async run() {
      await b.press('Run the study');
      await page.locator('.working').waitFor({ state: 'detached' });
    },
    tiles: () => page.locator('.tiles li span.grow').allInnerTexts(),
    written(command, file) {
      expect(b.fxm(`${command} -o ${file}`).status).toBe(0);
      return readFileSync(b.path(file));
    },
  });
  await bench.load(name);
  return bench;
}

/** The command's advice names its flag. */
const withoutFlags = (report) => String(report).replace(/ [^.]*--terrain\./, '');
const partsOf = (zip) => Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, withoutFlags(strFromU8(bytes))]);
const sheetsOf = (workbook) => partsOf(workbook).filter(([name]) => name.startsWith('xl/'));

describe.skipIf(!hasChromium)('the Study view', () => {
  test('gives what the command gives, in every form, with options and a dropped tile', async () => {
    const b = await studying('new.txt');
    const { page } = b;
    await b.sees('First choose the stations');
    await b.choose('Choose a file', 'on-record.txt');
    await b.run();
    await b.sees(/This tile would settle what is not ruled out: N38W008\./);
    const command = 'interference new.txt --against on-record.txt';
    expect(String(await b.saved('Report (HTML)'))).toBe(withoutFlags(b.written(command, 'plain.html')));
    await b.sees('Interference study', b.report);

    await b.drop('N38W008.hgt');
    await b.sees('Changed since: the tiles.');
    await page.getByLabel('Time (%)').fill('80');
    await b.run();
    await b.sees('“80” is not a value for Time (%)');
    await page.getByLabel('Time (%)').fill('0,5');
    await page.getByLabel('Greatest I/N (dB)').fill('-12');
    await page.getByLabel('Also list the clear pairs').check();
    await page.getByText('More options').click();
    await page.getByRole('group', { name: 'Noise figure' }).getByLabel('Fixed').fill('7');
    await page.getByLabel('ΔN').fill('60');
    await b.sees('More options (2 set)');
    await b.run();
    const full = `${command} --terrain N38W008.hgt --time-percent 0.5 --criterion=-12 --all --noise-figure fixed=7 --delta-n 60`;
    for (const [button, form] of Object.entries({ 'Report (HTML)': 'html', GeoJSON: 'geojson', KML: 'kml' }))
      expect(String(await b.saved(button))).toBe(withoutFlags(b.written(full, `study.${form}`)));
    expect(sheetsOf(await b.saved('Workbook'))).toEqual(sheetsOf(b.written(full, 'study.xlsx')));
    await b.sees('This tile would settle what is not ruled out: N38W009.');
    await b.isAccessible();
  });

  test('coordinates with own triggers and borders, and writes the requests', async () => {
    const b = await studying(
      'border.txt',
      String(FILES['border.txt']).replace('t_site_name=ELVAS', `t_site_name=${MARKUP}`),
    );
    const triggers =
      'source,f_low_mhz,f_high_mhz,quantity,value,rx_height_m,time_pct\nOurs,160,170,field_strength,5,10,10\n';
    const geometry = {
      type: 'LineString',
      coordinates: [
        [-7.05, 38.5],
        [-7.05, 39.2],
      ],
    };
    writeFileSync(b.path('ours.csv'), triggers);
    writeFileSync(
      b.path('line.geojson'),
      JSON.stringify({
        type: 'FeatureCollection',
        features: [{ type: 'Feature', properties: { adm: 'E' }, geometry }],
      }),
    );
    await b.page.getByLabel('Which neighbours').check();
    await b.choose('triggers', 'ours.csv');
    await b.choose('borders', 'line.geojson');
    await b.run();
    await b.sees(MARKUP, b.report);
    const command = 'coordinate border.txt --triggers ours.csv --borders line.geojson --requests requests.zip';
    expect(String(await b.saved('Report (HTML)'))).toBe(String(b.written(command, 'out.html')));
    const noticesIn = (zip) => partsOf(zip).filter(([name]) => name.endsWith('.txt'));
    const requests = noticesIn(await b.saved('Requests (zip)'));
    expect(requests).toHaveLength(1);
    expect(requests).toEqual(noticesIn(readFileSync(b.path('requests.zip'))));

    writeFileSync(b.path('ours.csv'), triggers.replace(',5,', ',50,'));
    await b.page.evaluate(`dispatchEvent(new Event('focus'))`);
    await b.sees('ours.csv has been changed', b.stale);
    await b.run();
    await b.sees('ours.csv has been changed or moved since you chose it', b.page.locator('.remark.error'));
    await b.choose('triggers', 'ours.csv');
    await b.sees('Changed since: the options');
  });

  test('a result is current only for its own document, as it was studied', async () => {
    const b = await studying('on-record.txt');
    const { page } = b;
    await b.load('new.txt');
    await page.getByRole('combobox', { name: 'Against' }).selectOption({ label: 'on-record.txt' });
    await b.run();
    const expected = withoutFlags(b.written('interference new.txt --against on-record.txt', 'out.html'));
    expect(String(await b.saved('Report (HTML)'))).toBe(expected);
    const rename = async (tab, site) => {
      await tab.view('Form');
      await tab.page.locator('[name=t_site_name]').first().fill(site);
      await tab.view('Study');
    };

    await rename(b, 'ELSEWHERE');
    await b.sees('Changed since: the document.');
    expect(await page.getByRole('button', { name: 'Workbook' }).isDisabled()).toBe(true);
    await b.view('Table');
    await b.press('Undo');
    await b.view('Study');
    expect(String(await b.saved('Report (HTML)'))).toBe(expected);

    await page.getByLabel('Time (%)').fill('1');
    await b.sees('Changed since: the options');
    await page.getByLabel('Time (%)').fill('');
    await b.stale.waitFor({ state: 'detached' });

    await b.load('on-record.txt');
    await b.sees('This study holds');
    expect(await page.locator('.framed-report').count()).toBe(0);
    await rename(b, 'MOVED');
    await b.load('new.txt');
    await b.sees('Changed since: the other stations.');
  });

  test('a double click starts one study; editing goes on, and a cancel ends its worker', async () => {
    const b = await studying('crowd.txt', crowd(1500));
    const { page } = b;
    await page.getByText('More options').click();
    await page.getByLabel('Antenna height').fill('30');
    await b.choose('Choose a file', 'on-record.txt');
    await b.drop('N38W008.hgt');
    await b.sees('1 terrain tile was added');
    let started = 0;
    page.on('worker', () => started++);
    await page.getByRole('button', { name: 'Run the study' }).dblclick();
    await b.sees(/Studying crowd.txt… [\d,]+ of 1,500/);
    await b.view('Form');
    await page.locator('[name=t_site_name]').first().fill('MEANWHILE');
    await b.view('Study');
    await b.isAccessible();
    await page.getByRole('button', { name: 'Cancel' }).press('Enter');
    await b.sees('Cancelled.');
    await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(1);
    expect(started).toBe(1);
    expect(await page.evaluate('document.activeElement.textContent')).toBe('Run the study');
    expect(await page.locator('.framed-report').count()).toBe(0);
    const edited = Buffer.from(crowd(1500))
      .toString()
      .replace(/t_site_name=.*/, 't_site_name=MEANWHILE');
    expect(String(await b.download('txt')) === edited).toBe(true);
  });

  test('tiles are never opened as notices, and one that is of no use is refused with its cause', async () => {
    const b = await studying('new.txt');
    const grid = { west: -8, north: 39, step: 1 / 1200, columns: 32, rows: 32, heightOf: () => 200 };
    const files = {
      'heights.zip': zipSync({ 'a/N38W008.hgt': FILES['N38W008.hgt'], 'a/N38W009.hgt': FILES['N38W008.hgt'] }),
      'own.tif': geoTiff(grid),
      'utm.tif': geoTiff({ ...grid, keys: { 1024: 1 } }),
      'N39W008.hgt': FILES['N38W008.hgt'].subarray(0, 1000),
      'N40W008.hgt.zip': zipSync({ 'N40W008.hgt': FILES['N38W008.hgt'] }).subarray(0, 1000),
      'letter.zip': zipSync({ 'sent.txt': FILES['border.txt'], 'scan.tif': Buffer.from('II*\0') }),
    };
    for (const [name, bytes] of Object.entries(files)) writeFileSync(b.path(name), bytes);
    await b.drop('heights.zip', 'utm.tif', 'N39W008.hgt', 'N40W008.hgt.zip');
    await b.sees('2 terrain tiles were added');
    await b.sees('utm.tif cannot be used as terrain: it is projected');
    await b.sees('N39W008.hgt has 1,000 bytes');
    await b.sees('N40W008.hgt.zip cannot be read: it is damaged');
    await b.open('own.tif', files['own.tif']);
    await b.choose('Choose a file', 'N38W008.hgt');
    await expect.poll(b.tiles).toEqual(['heights.zip (2 tiles)', 'own.tif', 'N38W008.hgt']);
    await b.sees('First choose the stations');
    await b.press('Remove: own.tif');

    await b.drop('N38W008.hgt', 'border.txt');
    await b.sees('border.txt', b.page.locator('.document'));
    await b.sees('1 terrain tile was added');
    await b.view('Study');
    await expect.poll(b.tiles).toEqual(['heights.zip (2 tiles)', 'N38W008.hgt']);
    await b.drop('letter.zip');
    await b.sees('Which file of the archive?');
  });

  test('with tiles, Fix derives effective heights as the command does', async () => {
    const g12 = String(example('notices/g12-base.txt'))
      .replace(/<ANT_HGT>.*<\/ANT_HGT>\s*/s, '')
      .replace(/t_long=.*/, 't_long=-0073000')
      .replace(/t_lat=.*/, 't_lat=+383000');
    const b = await studying('g12.txt', g12);
    writeFileSync(b.path('N10E010.hgt'), FILES['N38W008.hgt']);
    await b.press(/^Fix/);
    await b.sees('To derive effective heights here');
    await b.drop('N10E010.hgt');
    await b.dialog.getByLabel('Effective heights').selectOption('replaced');
    await b.sees('These tiles are missing, or have a gap: N38W008', b.dialog);
    await b.drop('N38W008.hgt');
    await b.sees('1 × Derives an antenna’s effective heights', b.dialog);
    await b.isAccessible();
    await b.press('Apply');
    b.fxm('fix g12.txt --terrain N38W008.hgt --replace-heights -o fixed.txt');
    const lines = (bytes) => String(bytes).split(/\r?\n/);
    const fixed = lines(await b.download('txt'));
    expect(fixed.filter((line) => line.startsWith('t_eff_hgt@'))).toHaveLength(36);
    expect(fixed).toEqual(lines(readFileSync(b.path('fixed.txt'))));
  });

  test('served, it studies against the register, and saves nothing once that has changed', async () => {
    const db = await FRESH.SQLite();
    const token = workspace().fxm(`token create Reader --role reader --db ${db}`).stdout.trim();
    const server = await startServer(db);
    const b = await studying('new.txt', undefined, server.url);
    const { page } = b;
    b.fxm(`register import on-record.txt --db ${db}`);
    mkdirSync(b.path('tiles/deeper'), { recursive: true });
    writeFileSync(b.path('tiles/deeper/N38W008.hgt'), FILES['N38W008.hgt']);
    await b.drop('tiles');
    await expect.poll(b.tiles).toEqual(['N38W008.hgt']);
    await page.getByRole('combobox', { name: 'Against' }).selectOption('register');
    await page.locator('.sign-in input').fill(token);
    await page.keyboard.press('Enter');
    await page.getByLabel('Greatest I/N (dB)').fill('x');
    await b.run();
    await b.sees('“x” is not a value for Greatest I/N (dB)');
    await page.getByLabel('Greatest I/N (dB)').fill('0');
    await b.run();
    await b.sees('This is the register as it was on');
    const command = `interference new.txt --db ${db} --terrain tiles --criterion 0`;
    expect(String(await b.saved('Report (HTML)'))).toBe(String(b.written(command, 'out.html')));
    expect(String(await b.saved('KML'))).toBe(String(b.written(command, 'out.kml')));

    writeFileSync(b.path('more.txt'), fileOf([station('LATER', 168.9)]));
    b.fxm(`register import more.txt --db ${db}`);
    await b.press('Workbook');
    await b.sees('the register has changed since this result');

    // Each would hold one of the server's three threads for long work, if a cancel did not reach it.
    writeFileSync(b.path('crowd.txt'), crowd(2500));
    await b.load('crowd.txt');
    await page.getByText('More options').click();
    await page.getByLabel('Antenna height').fill('30');
    for (let thread = 0; thread < 3; thread++) {
      await Promise.all([page.waitForRequest(/interference/), b.press('Run the study')]);
      await page.waitForTimeout(1000);
      await b.press('Cancel');
    }
    await b.load('new.txt');
    await b.run();
    await b.sees('against 11 others', b.report);
  });
});
