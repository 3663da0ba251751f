import { readFileSync } from 'node:fs';
import { TABLE_COLUMNS } from '../../src/frontends/web/columns.ts';
import ar from '../../src/messages/catalogues/ar.ts';
import en from '../../src/messages/catalogues/en.ts';
import es from '../../src/messages/catalogues/es.ts';
import fr from '../../src/messages/catalogues/fr.ts';
import ru from '../../src/messages/catalogues/ru.ts';
import zh from '../../src/messages/catalogues/zh.ts';
import { translator } from '../../src/messages/translate.ts';

export const CATALOGUES = { ar, en, es, fr, ru, zh };

const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url));

/** Walks through the views and dialogs of a served page with an empty register, and awaits `look(name)` at each. */
export async function tour(page, language, token, look) {
  const t = translator(language, CATALOGUES[language], 'page');
  const dialog = page.getByRole('dialog');
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).first().click();
  const choose = (within, name, buffer) =>
    within.locator('input[type=file]').first().setInputFiles({ name, mimeType: 'text/plain', buffer });
  const stop = async (name, awaited) => {
    await page.locator(awaited).first().waitFor();
    await look(name);
  };
  const inDialog = async (name, button, awaited, prepare) => {
    await press(button);
    await prepare?.();
    await stop(name, `dialog ${awaited}`);
    await press(t('ui.close'), dialog);
  };
  const inView = async (view, awaited) => {
    await page.locator(`#tab-${view}`).click();
    await stop(view, awaited);
  };
  const inPane = async (pane, awaited, prepare) => {
    await press(t(`ui.pane-${pane}`), page.locator('.register nav'));
    await prepare?.();
    await stop(pane, `.register ${awaited}`);
  };

  await press(t('ui.example-faults'));
  await stop('table', '.ag-cell.state-error');
  // The table draws only the columns that are near the screen.
  const screen = page.viewportSize();
  await page.setViewportSize({ ...screen, width: 3600 });
  await stop('columns', `.ag-header-cell[col-id="${TABLE_COLUMNS.at(-1)}"]`);
  await page.setViewportSize(screen);
  await inDialog('set-value', `${t('ui.set-on', { count: 5 })}…`, 'select');
  await inView('form', '.field');
  await inView('text', '.noted');
  await inView('map', '.misplaced');
  await inView('study', '.study-setup');
  await page.locator('.study summary').click();
  await choose(page.locator('.study'), 'on-record.txt', example('study/on-record.txt'));
  await stop('study-options', '.chosen-files');
  await page.locator('.study [type=radio]').last().check();
  await press(t('ui.study-run'));
  await stop('study-result', '.framed-report');
  await inDialog('new', t('ui.new'), '.choices');
  await inDialog('fix', new RegExp(`^${t('ui.fix')}`), '.diff', () => dialog.getByRole('checkbox').check());
  await inDialog('compare', t('ui.compare'), 'table', async () => {
    await choose(dialog, 'earlier.txt', example('notices/t12-base.txt'));
    for (const box of await dialog.getByRole('checkbox').all()) await box.check();
  });
  await inDialog('download', t('ui.download'), '.choices');
  await inDialog('settings', t('ui.settings'), '.remark', () => dialog.getByRole('checkbox').check());
  await inDialog('documents', t('ui.documents'), 'li .danger', () => dialog.locator('li button').last().click());

  await inView('digest', '.digest .sign-in');
  await inView('register', '.sign-in');
  await page.locator('.sign-in input').fill(token);
  await page.keyboard.press('Enter');
  await inPane('document', 'table', () => press(t('ui.rehearse')));
  await press(t('ui.plan-ahead'));
  await stop('plan', '.register .remark.warning');
  await press(t('ui.submit', { count: 5 }));
  await stop('receipts', '.register article');
  await inPane('outcomes', 'table', () =>
    choose(
      page.locator('.register'),
      'answers.csv',
      Buffer.from(
        'Reference,Result,ITU id,Provision\nMF-0001,recorded,126000001,\nRAD-0001,returned,,11.37\nZ,recorded,,\n',
      ),
    ),
  );
  await press(t('ui.outcomes-enter'));
  await page.locator('.notes').waitFor();
  await inPane('entries', '.selection', () => page.getByLabel(t('ui.select-page')).check());
  await inDialog('return', t('ui.return'), 'table');
  await inDialog('export', t('ui.export'), '.choices');
  await inDialog('entry', 'n3', '.actions button');
  await inPane('log', '.log li');
  await inDialog('undo', t('ui.undo-change', { id: 'c2' }), 'table');
  await inPane('status', '.counts table');

  await press(t('ui.documents'));
  await press(t('ui.another-document'));
  await stop('welcome', '.welcome .documents');

  const inImport = async (name, awaited) => {
    await page.locator(awaited).first().waitFor();
    await stop(name, '.import[aria-busy=false] .rows td');
  };
  await choose(page.locator('header'), 'links.csv', example('links.csv'));
  await inImport('import', '.mapping .missing');
  await page.locator('.mapping summary').click();
  await page.locator('[data-key=t_pwr_ant] [aria-expanded]').click();
  await page.locator('[data-key=filter] select').selectOption({ index: 1 });
  await choose(page.locator('[data-key=join]'), 'sites.csv', Buffer.from('Id,Name\na,b\n'));
  await inImport('import-settings', '[data-key=join].question');
}
