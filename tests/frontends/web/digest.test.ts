import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { hasChromium, openBench } from '../../support/browser.ts';
import { workspace } from '../../support/command.ts';
import { hasShared, shared } from '../../support/engine.ts';
import { makeIssue } from '../../support/ific.ts';
import { at, FINNISH } from '../../support/ific-rows.ts';
import { cutOffTexts } from '../../support/layout.ts';
import { FRESH, fileOf, startServer } from '../../support/register.ts';

const sheetsOf = (workbook) =>
  Object.entries(unzipSync(workbook)).flatMap(([name, bytes]) => (name.startsWith('xl/') ? strFromU8(bytes) : []));

async function reading(b) {
  const { page } = b;
  const browser = await page.context().newCDPSession(page);
  const report = page.frameLocator('.framed-report').locator('body');
  return Object.assign(b, {
    shows: (text) => b.sees(text, report),
    button: (name) => page.getByRole('button', { name }),
    chooseAdministration: (symbol) => page.getByLabel('Your administration').selectOption(symbol),
    async drop(...files) {
      await page.locator('header').waitFor();
      const data = { items: [], files: files.map((file) => b.path(file)), dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await browser.send('Input.dispatchDragEvent', { type, x: 800, y: 500, data });
    },
    async givesAs(command) {
      for (const file of ['out.html', 'out.xlsx']) expect(b.fxm(`${command} -o ${file} --force`).status).toBe(0);
      expect(String(await b.saved('Report (HTML)'))).toBe(readFileSync(b.path('out.html'), 'utf8'));
      expect(sheetsOf(await b.saved('Workbook'))).toEqual(sheetsOf(readFileSync(b.path('out.xlsx'))));
    },
  });
}

describe.skipIf(!hasChromium)('the BR IFIC view, from a disk', () => {
  test.skipIf(!hasShared)('gives the command’s digest of a dropped zip, and remembers the administration', async () => {
    const b = await reading(await openBench());
    const { page } = b;
    const access = readFileSync(shared('brific/made-3076.mdb'));
    writeFileSync(b.path('brific3076.zip'), zipSync({ 'brific3076.mdb': access }));
    await b.drop('brific3076.zip');
    await b.sees('Which administration is the digest for?');
    await b.chooseAdministration('FIN');
    await b.press('Show the digest for FIN');
    await b.shows('Issue 3076 of 2026-07-21: 24 notices.');
    await b.givesAs('ific brific3076.zip --adm FIN');
    await b.isAccessible();
    expect(await b.button('Apply').count()).toBe(0);

    await page.getByLabel('Radius (km)').fill('far');
    await b.sees('Show the digest again.');
    expect(await b.button('Workbook').isDisabled()).toBe(true);
    await b.press('Show the digest for FIN');
    await b.sees(/“far”/);
    await page.getByLabel('Radius (km)').fill('400');
    await b.press('Show the digest for FIN');
    await b.shows('within 400 km');
    await b.givesAs('ific brific3076.zip --adm FIN --within 400');

    // Whatever its name, and with nothing more to press.
    await b.reload();
    await b.open('download.mdb', access);
    await b.shows('BR IFIC 3076: digest for FIN');
    await b.open('ours.txt', fileOf([at('A', 152)], 'RUS'));
    await page.locator('#tab-table[aria-selected=true]').waitFor();
    await page.keyboard.press('Alt+6');
    await b.shows('BR IFIC 3076: digest for FIN');

    await b.open('brific3077.zip', zipSync({ 'brific3077.mdb': access }).subarray(0, 5000));
    await b.sees('brific3077.zip is cut short or damaged.');
    expect(await page.locator('.framed-report').count()).toBe(0);
  });

  test('names what a file is, if it cannot be read, and leaves a zip of notices to the editor', async () => {
    const b = await reading(await openBench());
    const sqlite = readFileSync(makeIssue(b.path('BRIFIC_3076.db3'), { rows: [] }));
    await b.drop('BRIFIC_3076.db3');
    await b.sees('BRIFIC_3076.db3 is an SQLite database, which cannot be read here.');
    await b.open('disc.zip', zipSync({ 'BRIFIC_3076.db3': sqlite }));
    await b.sees('disc.zip is an SQLite database, which cannot be read here.');

    await b.press('Read a BR IFIC');
    await b.sees('Drop an issue of ITU’s BR IFIC on this page');
    await b.isAccessible();
    await b.chooseAdministration('FIN');
    await b.open('brific3076 (1).zip', '<!DOCTYPE html><html><body>Request rejected</body></html>');
    await b.sees('brific3076 (1).zip is a web page, not an issue of the BR IFIC.');
    await b.press('Remove: brific3076 (1).zip');
    await b.open('index.pdf', '%PDF-1.7', b.page.locator('.choosing'));
    await b.sees('index.pdf is not an issue of the BR IFIC');

    await b.open('for-ific-3077.zip', zipSync({ 'ours.txt': fileOf([at('A', 152)], 'RUS') }));
    await b.sees('ours.txt', b.page.locator('.document'));
  });
});

/** A register with three notices in process, and two issues about them. */
async function office() {
  const db = await FRESH.SQLite();
  const sent = [at('SEEN', 151), at('IN', 152), at('BACK', 153)];
  const { fxm, json } = workspace({ 'sent.txt': fileOf(sent, 'RUS') });
  fxm(`register submit sent.txt --as-of 2026-05-10 --db ${db}`);
  const { url } = await startServer(db);
  const row = (notice, part) => ({ adm: 'RUS', notice, part });
  const neighbour = { adm: 'FIN', notice: at('THEIRS', 152, { ...FINNISH, t_long: '+0301000' }), part: '1' };
  async function desk(role, tab = undefined) {
    const b = await reading(tab ?? (await openBench(url)));
    const rows = [row(sent[0], '1'), row(sent[1], '2'), row(at('STRANGER', 156), '2'), neighbour];
    if (!tab) makeIssue(b.path('3076.db3'), { rows });
    if (!tab) makeIssue(b.path('3077.db3'), { number: 3077, date: '2026-08-04', rows: [row(sent[2], '3')] });
    await b.drop('3076.db3', '3077.db3');
    await b.chooseAdministration('RUS');
    const signIn = async () => {
      const token = fxm(`token create Olga --role ${role} --db ${db}`).stdout.trim();
      await b.page.locator('.sign-in input').fill(token);
      await b.page.keyboard.press('Enter');
    };
    return Object.assign(b, { signIn });
  }
  return {
    db,
    fxm,
    desk,
    changes: () => json(`register log --db ${db}`).length,
    statuses: () => json(`register list --status all --db ${db}`).map(({ status }) => status),
  };
}

const UNTOUCHED = ['in-process', 'in-process', 'in-process'];
const SETTLED = ['in-process', 'recorded', 'returned'];
const isApplying = (address) => address.searchParams.has('apply');

describe.skipIf(!hasChromium)('the BR IFIC view, served', () => {
  test('compares with the register, applies once, and leads to the undo', async () => {
    const { db, desk, changes, statuses } = await office();
    const b = await desk('examiner');
    const { page, dialog } = b;
    await b.sees('the issues are sent to this page’s server');
    await b.press('Show the digest for RUS');
    await b.shows('Without a register');
    await b.givesAs('ific 3076.db3 3077.db3 --adm RUS');

    await b.signIn();
    await b.shows('missing: 1; to be entered: 3');
    await b.givesAs(`ific 3076.db3 3077.db3 --adm RUS --db ${db}`);
    await b.isAccessible();
    const second = await desk('examiner', await b.anotherTab());
    await second.signIn();
    await second.press('Apply to the register…');

    await page.setViewportSize({ width: 800, height: 600 });
    expect(await page.evaluate(cutOffTexts)).toEqual([]);
    await b.press('Apply to the register…');
    await b.sees('3 outcomes will be entered.', dialog);
    await b.sees('and so not entered: 1.', dialog);
    await b.isAccessible();
    expect(statuses()).toEqual(UNTOUCHED);
    let sent = 0;
    page.on('request', (request) => (sent += Number(isApplying(new URL(request.url())))));
    await b.button('Apply as one change').dblclick();
    await page.keyboard.press('Enter');
    await b.sees('BR IFIC 3076, 3077 was applied for RUS as change c2, with 3 outcomes.');
    await b.sees('There is nothing new to enter in the register.');
    await b.shows('entered before: 3');
    await b.isAccessible();
    expect([sent, changes(), statuses()]).toEqual([1, 2, SETTLED]);

    await second.press('Apply as one change');
    await second.sees('Nothing was saved: the register has changed since this digest.', second.dialog);
    expect([await second.button('Apply as one change').isDisabled(), changes()]).toEqual([true, 2]);

    await b.press('Open the log');
    await b.press('Undo c2');
    await dialog.getByRole('textbox').first().fill('too early');
    await b.press('Undo c2', dialog);
    await expect.poll(statuses).toEqual(UNTOUCHED);
    await b.view('BR IFIC');
    await b.sees('Show the digest again.');
    expect(await page.getByText('was applied for RUS').count()).toBe(0);
  });

  test('applies nothing that was not shown, and tells what another’s change overtook', async () => {
    const { db, fxm, desk, statuses } = await office();
    const b = await desk('examiner');
    await b.signIn();
    await b.press('Apply to the register…');
    expect(fxm(`register return IN --provision 11.36 --db ${db}`).status).toBe(0);
    await b.press('Apply as one change');
    await b.sees('Nothing was saved', b.dialog);
    expect(statuses()).toEqual(['in-process', 'returned', 'in-process']);
    await b.page.keyboard.press('Escape');
    expect(await b.button('Apply to the register…').isDisabled()).toBe(true);

    await b.press('Show the digest for RUS');
    await b.press('Apply to the register…');
    await b.sees('2 outcomes will be entered.', b.dialog);
    // After the page's last look.
    await b.page.route(isApplying, (route) => {
      fxm(`register record BACK --db ${db}`);
      return route.continue();
    });
    await b.press('Apply as one change');
    await b.sees('with 1 outcome.');
    await b.sees('These did not go as the preview showed:');
    expect(await b.page.locator('.digest-applied tbody tr').allInnerTexts()).toEqual([
      expect.stringMatching(/BACK.*doubtful, not entered/),
    ]);
    expect(statuses()).toEqual(['in-process', 'returned', 'recorded']);

    // Where a sheet of outcomes is awaited, an issue is still an issue.
    await b.view('Register');
    await b.press(/^Outcomes/);
    await b.drop('3077.db3');
    await b.shows('BR IFIC 3077: digest for RUS');
  });

  test('a reader sees the digest and cannot apply it, and signing out takes it away', async () => {
    const b = await (await office()).desk('reader');
    await b.signIn();
    await b.shows('to be entered: 3');
    await b.sees('Only an examiner can apply it to the register.');
    expect(await b.button('Apply').count()).toBe(0);
    await b.view('Register');
    await b.press('Sign out');
    await b.view('BR IFIC');
    await b.sees('Sign in to compare the issues with the register.');
    expect(await b.page.locator('.framed-report').count()).toBe(0);
  });
});
