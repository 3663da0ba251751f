import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { read } from '../../../src/frontends/library/index.ts';
import { hasChromium, openBench } from '../../support/browser.ts';
import { fileOf, station } from '../../support/register.ts';
import { LINKS } from '../../support/sheets.ts';

const [A, B] = [fileOf([station('A', 168.1)]), fileOf([station('B', 168.2), station('C', 168.3)])];
const sitesIn = async (b) => (await read(await b.download('txt'))).notices.map(({ t_site_name }) => t_site_name);
const titled = (b, name) => b.page.locator('header strong').getByText(name, { exact: true }).waitFor();
const listed = (b) => b.page.locator('.documents .link').allTextContents();

async function typeSite(b, name) {
  await b.view('Form');
  await b.page.locator('[name=t_site_name]').first().fill(name);
}

async function renameSite(b, name) {
  await typeSite(b, name);
  await b.page.keyboard.press('Enter');
  await b.page.locator('[data-typing]').waitFor({ state: 'detached' });
  await b.sees(/^kept in this browser|^not kept|cannot keep/);
}

async function reopen(b, name) {
  await b.press('Documents');
  await b.press(name, b.dialog);
  await titled(b, name);
}

/** Runs `work` on an object store, as any page of the same origin could. */
const inStore = (page, database, store, work) =>
  page.evaluate(`new Promise((done) => {
    const opening = indexedDB.open('${database}', 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore('${store}');
    opening.onsuccess = () => {
      const transaction = opening.result.transaction('${store}', 'readwrite');
      const request = transaction.objectStore('${store}').${work};
      transaction.oncomplete = () => done(request.result);
    };
  })`);
const storedCount = ({ page }) => inStore(page, 'fxmkit-documents', 'documents', 'count()');

describe.skipIf(!hasChromium)('saved work', () => {
  test('opening a file or a plan replaces nothing, and documents are reopened, renamed and deleted', async () => {
    const b = await openBench();
    await b.open('a.txt', A);
    await typeSite(b, 'HALF TYPED');
    await b.open('a.txt', B);
    await titled(b, 'a (2).txt');
    await b.press('Compare');
    await b.open('old.txt', A, b.dialog);
    await b.press('Open the plan');
    await titled(b, 'a (2)-plan.txt');
    await reopen(b, 'a.txt');
    expect(await sitesIn(b)).toEqual(['HALF TYPED']);
    await b.press('Undo');
    expect(await sitesIn(b)).toEqual(['EVORA']);
    await b.press('Documents');
    await b.press('Rename: a.txt');
    await b.page.getByLabel('Name of the document').fill('march.txt');
    await b.page.keyboard.press('Enter');
    await b.press('Delete: a (2)-plan.txt');
    await b.press('Delete for good');
    await expect.poll(() => listed(b)).toEqual(['march.txt', 'a (2).txt']);
    await b.isAccessible();
    expect(await b.reload()).toBe(false);
    await titled(b, 'march.txt');
    await b.press('Settings');
    await b.press('Delete all documents');
    await b.press('Delete them all for good');
    await b.sees('Drop a notice file');
    expect(await storedCount(b)).toBe(0);
  });

  test('two tabs never overwrite each other', async () => {
    const first = await openBench();
    await first.open('a.txt', A);
    await first.sees('kept in this browser');
    const second = await first.anotherTab();
    await titled(second, 'a.txt');
    await renameSite(first, 'FIRST');
    await second.page.getByLabel('Language').selectOption('fr');
    await second.sees('Un autre onglet a modifié');
    await second.page.getByLabel('Langue').selectOption('en');
    await renameSite(second, 'SECOND');
    await second.sees('your version is kept beside it as a (2).txt');
    await second.open('b.txt', B);
    await titled(second, 'b.txt');
    await first.reload();
    await titled(first, 'a.txt');
    expect(await sitesIn(first)).toEqual(['FIRST']);
    await reopen(first, 'a (2).txt');
    expect(await sitesIn(first)).toEqual(['SECOND']);
    await second.press('Documents');
    await second.press('Delete: a (2).txt');
    await second.press('Delete for good');
    await first.sees('Another tab has deleted this document');
    expect(await first.reload()).toBe(true);
  });

  test('the saved work of release 1 opens', async () => {
    const b = await openBench();
    await b.sees('Drop a notice file');
    const text = JSON.stringify(Buffer.from(B).toString('latin1').replaceAll('\r', ''));
    await inStore(b.page, 'fxmkit', 'work', `put({ name: 'old.txt', text: new Blob([${text}]) }, 'document')`);
    const later = await b.anotherTab();
    await titled(later, 'old.txt');
    expect(await later.download('txt')).toEqual(Buffer.from(B));
    await later.reload();
    await titled(later, 'old.txt');
    expect(await storedCount(later)).toBe(1);
  });

  test('the saved work of release 1.1 opens', async () => {
    const b = await openBench();
    await b.sees('Drop a notice file');
    const saved = readFileSync('tests/fixtures/1.1/saved-work.json', 'utf8');
    const record = `((one) => ({ ...one, text: new Blob([one.text]) }))(${saved})`;
    await inStore(b.page, 'fxmkit-documents', 'documents', `put(${record}, '${JSON.parse(saved).id}')`);
    const later = await b.anotherTab();
    await reopen(later, 'kept.txt');
    expect((await later.download('txt')).toString('latin1')).toBe(JSON.parse(saved).text.replaceAll('\n', '\r\n'));
  });

  test('the page asks before it loses a half-typed field, a burst of typing or a mapping', async () => {
    const b = await openBench();
    await b.open('a.txt', A);
    await typeSite(b, 'HALF');
    expect(await b.reload()).toBe(true);
    await b.view('Text');
    await b.page.locator('.cm-line', { hasText: 't_site_name' }).first().click();
    await b.page.keyboard.type('X');
    if (!(await b.reload())) expect(await sitesIn(b)).toEqual(['EVORAX']);
    await titled(b, 'a.txt');
    await b.open('links.csv', LINKS);
    await b.page.locator('[data-key=t_adm] input').fill('POR');
    await b.open('b.txt', B);
    await titled(b, 'b.txt');
    await b.open('other.csv', LINKS);
    await b.sees('Leave this import?');
    await b.press('Back to the import', b.dialog);
    await b.sees('Import links.csv');
    expect(await b.page.locator('[data-key=t_adm] input').inputValue()).toBe('POR');
    expect(await b.reload()).toBe(true);
  });

  test('asked to keep nothing, the page stores nothing and still loses nothing', async () => {
    const b = await openBench();
    await b.open('a.txt', A);
    await b.press('Settings');
    await b.sees('any other page opened that way may be able to read them');
    await b.page.getByLabel('Keep nothing in this browser').check();
    await b.isAccessible();
    await b.press('Apply');
    await b.sees('not kept: download your work');
    await renameSite(b, 'SECRET');
    await b.open('b.txt', B);
    await titled(b, 'b.txt');
    await reopen(b, 'a.txt');
    expect([await sitesIn(b), await storedCount(b)]).toEqual([['SECRET'], 0]);
    expect(await b.reload()).toBe(true);
    await b.sees('Drop a notice file');
  });

  test('a full storage is told of, and costs no document while the page is open', async () => {
    const b = await openBench();
    await b.open('a.txt', A);
    await b.sees('kept in this browser');
    await b.page.evaluate(
      `IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError') }; 0`,
    );
    await renameSite(b, 'LATER');
    await b.sees('this browser cannot keep it');
    await b.open('b.txt', B);
    await titled(b, 'b.txt');
    await reopen(b, 'a.txt');
    expect(await sitesIn(b)).toEqual(['LATER']);
    expect(await b.reload()).toBe(true);
  });
});
