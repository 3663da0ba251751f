import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { hasChromium, openBench } from '../../support/browser.ts';
import { workspace } from '../../support/command.ts';
import { FRESH, fileOf, modifying, onBothDatabases, removing, startServer, station } from '../../support/register.ts';

const ROLES = { examiner: '', notifier: '--adm POR', reader: '' };

/** The served page, and a register that others can change behind its back. */
async function desk(db, roles, locale) {
  const { fxm } = workspace();
  const tokens = Object.fromEntries(
    roles.map((role) => [
      role,
      fxm(`token create ${role} --role ${role} ${ROLES[role]} --db ${db}`.replace('  ', ' ')).stdout.trim(),
    ]),
  );
  const server = await startServer(db);
  const b = await openBench(server.url, locale);
  const { page } = b;
  const api = async (path, body) => {
    const headers = { authorization: `Bearer ${tokens.examiner}` };
    const response = await fetch(`${server.url}/api/register/${path}`, {
      method: body ? 'POST' : 'GET',
      headers,
      body,
    });
    expect(response.status).toBe(200);
    return response.json();
  };
  const view = page.locator('.register');
  return Object.assign(b, {
    server,
    api,
    statuses: async () => (await api('entries?status=all')).entries.map(({ status }) => status),
    pane: (name) => b.press(name, view.locator('nav')),
    showRegister: () =>
      page
        .getByRole('tab', { name: /^Regist/ })
        .or(page.getByRole('button', { name: /^Regist/ }))
        .first()
        .click(),
    async signIn(role) {
      await page.locator('.sign-in input').fill(tokens[role] ?? role);
      await page.keyboard.press('Enter');
    },
    async load(name, notices) {
      await b.open(name, fileOf(notices));
      await page.locator('[role=tab][aria-selected=true]', { hasText: /^Table/ }).waitFor();
      await b.showRegister();
    },
    async search(fields) {
      await b.press('Clear', view);
      for (const [label, text] of Object.entries(fields)) await view.getByLabel(label, { exact: true }).fill(text);
      await b.press('Search', view);
    },
    lists: (ids) =>
      expect
        .poll(() => view.locator('.entries tbody td:nth-child(2)').allTextContents(), { timeout: 10_000 })
        .toEqual(ids),
    buttons: (within) => within.getByRole('button').allTextContents(),
  });
}

const BAD_GATEWAY = { status: 502, contentType: 'text/html', body: '<h1>Bad Gateway</h1>' };
const MARKUP = '<img src=x onerror=alert(1)>';

describe.skipIf(!hasChromium)('the Register view', () => {
  onBothDatabases((fresh) => {
    test('a file is submitted, decided, corrected, answered by a sheet and undone', async () => {
      const b = await desk(await fresh(), ['examiner', 'notifier']);
      const { page, dialog } = b;
      const notices = [station('A', 168.1), station('B', 168.2, { t_site_name: MARKUP }), station('C', 168.3)];
      await b.load('a.txt', [...notices, station('D', 168.4, { t_emi_cls: undefined })]);
      await b.signIn('fxm_wrong');
      await b.sees('This needs a valid token');
      await b.signIn('notifier');
      await b.pane('Check and submit');
      await b.sees('1 notice has errors, and would be returned');
      await b.press('Check against the register');
      await b.sees('nothing was stored');
      await page.getByRole('button', { name: 'Submit 4 notices' }).dblclick();
      await b.sees('3 accepted, 1 returned');
      await b.view('Table');
      await b.view('Register');
      expect(String(await b.saved('Save the receipt'))).toMatch(
        /3 accepted.*4\tn4\tD\treturned.*D\terror\t.*t_emi_cls.*12B · .*footnotes.*SHA-256/s,
      );
      expect(await page.locator('.register article').count()).toBe(1);
      expect(await b.api('log')).toHaveLength(1);
      await b.isAccessible();

      await b.press('Sign out');
      await b.signIn('examiner');
      await b.press('n2');
      await b.sees(MARKUP, dialog);
      await b.press('Return', dialog);
      await dialog.getByLabel('Provision').fill('11.36');
      await b.press('Return 1 notice');
      await b.sees('returned, under 11.36', dialog);
      await b.isAccessible();
      await b.press('Close', dialog);
      await b.press('Select all that match (4)');
      await b.press('Record');
      await b.sees('This does not apply to 2 other selected entries');
      await b.press('Record 2 notices');
      await b.sees('recorded: 2');
      expect(await b.statuses()).toEqual(['recorded', 'returned', 'recorded', 'returned']);

      await b.pane('Log');
      await b.press('Undo c3');
      await dialog.getByLabel('Reason').fill('Too early');
      await b.sees('in process', dialog);
      await b.isAccessible();
      await b.press('Undo c3', dialog);
      await b.sees('Undid c3 (outcomes) for 2 notices');

      await b.pane('Outcomes');
      await b.open(
        'answers.csv',
        'Reference,Result,ITU id\nA,recorded,126001\nZ,recorded,\n',
        page.locator('.register'),
      );
      await b.sees('nothing stored yet (recorded: 1 · refused: 1)');
      expect(await b.statuses()).toEqual(['in-process', 'returned', 'in-process', 'returned']);
      await b.press('Enter the outcomes');
      await b.sees('The sheet was entered (recorded: 1 · refused: 1)');
      await b.pane('Log');
      await b.pane('Outcomes');
      await b.sees('The sheet was entered');
      await b.pane('Status report');
      await b.sees('1 entry is on record, and 1 notice awaits an answer');
      expect(String(await b.saved('Save with charts'))).toContain('Returns by provision');
      await b.isAccessible();

      await b.press('n4');
      await b.press('Correct and resubmit');
      await page.locator('[name=t_emi_cls]').fill('F3E');
      await page.keyboard.press('Enter');
      await b.sees('1 of 1 notice without errors');
      await b.showRegister();
      await b.press('Submit 1 notice');
      await b.sees('1 accepted, 0 returned');
      await b.pane('Entries');
      await b.search({ 'ITU’s id': ' 126001 ' });
      await b.lists(['n1']);
      await b.press('n1');
      await b.press('Suppress', dialog);
      await page.locator('[name=t_trg_adm_ref_id]').waitFor();
      await b.showRegister();
      await b.press('Submit 1 notice');
      await b.sees('Receipt for n1-SUPPRESS.txt');
      await b.pane('Entries');
      await b.sees('SUPPRESS pending');
      await b.lists(['n1']);
      expect(await b.statuses()).toEqual([
        'recorded',
        'returned',
        'in-process',
        'resubmitted',
        'in-process',
        'in-process',
      ]);
    });
  });

  test('a search is typed freely, sorted, paged, kept and exported, and a refused one clears its rows', async () => {
    const b = await desk(await FRESH.SQLite(), ['examiner', 'reader']);
    const many = Array.from({ length: 120 }, (_, n) => station(`S${n + 1}`, (160 + n / 40).toFixed(3)));
    const far = station('FAR', 168.45, { t_site_name: 'ÉVORA', t_lat: '+383412', t_long: '-0075436' });
    await b.api('imports', fileOf([...many, far]));
    await b.showRegister();
    await b.signIn('reader');
    await b.sees('1–100 of 121 entries');
    await b.press('Next');
    await b.sees('101–121 of 121 entries');
    await b.press('Previous');
    await b.press('MHz');
    await b.press('MHz');
    await b.page.locator('.entries tbody tr:first-child', { hasText: 'FAR' }).waitFor();
    await b.press('Select all that match (121)');
    await b.sees('121 selected');
    expect(await b.buttons(b.page.locator('.register .selection'))).toEqual(['Select none', 'Export']);
    await b.isAccessible();
    await b.press('Export');
    expect(String(await b.saved(/^\.txt /)).match(/<NOTICE>/g)).toHaveLength(121);
    await b.press('Close', b.dialog);

    await b.search({ 'Frequency (MHz)': '5,925' });
    await b.sees('“5,925” is not a value for Frequency (MHz)');
    await b.lists([]);
    expect(await b.page.locator('.register .selection').count()).toBe(0);
    await b.search({ 'Frequency (MHz)': ' 0,1684 - 0,1685 GHz', Class: 'fx, fb ', Type: ' t12', Site: ' evora ' });
    await b.lists(['n121']);
    await b.search({ 'Latitude and longitude': '38,57 -7,91', 'Radius (km)': '50 m' });
    await b.lists(['n121']);
    await b.load('other.txt', [station('X', 168.1)]);
    await b.lists(['n121']);
    expect(await b.page.getByLabel('Radius (km)').inputValue()).toBe('50 m');
    await b.press('n121');
    await b.sees('History', b.dialog);
    expect(await b.buttons(b.dialog)).toEqual(['×']);
    await b.press('Close', b.dialog);
    expect(await b.buttons(b.page.locator('.register nav'))).not.toContain('Outcomes');
  });

  test('what was left on the screen decides no later notice, and no other document', async () => {
    const b = await desk(await FRESH.SQLite(), ['examiner']);
    await b.api('submissions', fileOf([station('A', 168.1)]));
    await b.load('wanted.txt', [station('B', 168.2)]);
    await b.signIn('examiner');
    await b.press('n1');
    await b.sees('History', b.dialog);
    await b.api('record', '{"ids":["n1"]}');
    await b.api('submissions', fileOf([removing('SUPPRESS', 'A')]));
    await b.press('Record', b.dialog);
    await b.press('Record 1 notice');
    await b.sees('Its status is now “recorded”', b.dialog);
    expect(await b.statuses()).toEqual(['recorded', 'in-process']);
    await b.press('Cancel', b.dialog);
    await b.sees('SUPPRESS pending', b.dialog);
    await b.press('Close', b.dialog);

    await b.api('submissions', fileOf([station('C', 168.3)]));
    await b.pane('Outcomes');
    await b.open('answers.csv', 'Reference,Result\nC,recorded\n', b.page.locator('.register'));
    await b.sees('n3 · C · ADD');
    await b.api('submissions', fileOf([{ ...station('C', 168.35), t_action: 'MODIFY', t_trg_adm_ref_id: 'C' }]));
    await b.press('Enter the outcomes');
    await b.sees('The register has changed since the preview');
    expect(await b.statuses()).toEqual(['recorded', 'in-process', 'amended', 'in-process']);

    await b.pane('Check and submit');
    await b.press('Plan against the register');
    await b.sees('Plan: 1 ADD, 0 MODIFY, 0 SUPPRESS, 0 WITHDRAW');
    await b.load('second.txt', [station('C', 168.4)]);
    await b.sees('Neither stores anything');
    expect(await b.page.getByText('Open the plan').count()).toBe(0);
    await b.press('Plan against the register');
    await b.sees('t_freq_assgn: 168.35 → 168.4');
    await b.press('Open the plan');
    await b.page.locator('[role=tab][aria-selected=true]', { hasText: /^Table/ }).waitFor();
    expect(String(await b.download('txt'))).toMatch(/t_action=MODIFY.*t_freq_assgn=168.4/s);
  });

  test.each(['register', 'earlier file'])(
    'a plan against the %s takes scopes and tolerances, and leaves out faults',
    async (against) => {
      const b = await desk(await FRESH.SQLite(), ['examiner']);
      const [kept, faulty] = [station('A', 168.1), station('B', 168.2)];
      const earlier = fileOf([kept, faulty, station('C', 168.3, { t_nat_srv: 'OT' })]);
      await b.api('imports', earlier);
      // More of them than one parameter of a request can name.
      const others = Array.from({ length: 199 }, (_, n) => station(`F${n}`, 150 + n / 20));
      const spoilt = [faulty, ...others].map((one) => ({ ...one, t_d_inuse: 'soon' }));
      await b.load('wanted.txt', [station('A2', 168.11), ...spoilt]);
      if (against === 'register') {
        await b.signIn('examiner');
        await b.pane('Check and submit');
        await b.press('Plan against the register');
      } else {
        await b.view('Table');
        await b.press('Compare');
        await b.open('earlier.txt', earlier, b.dialog);
      }
      const add = async (label, text) => {
        await b.page.getByRole('textbox', { name: label }).fill(text);
        await b.page.keyboard.press('Enter');
      };
      await b.page.getByRole('checkbox', { name: /suppress/i }).check();
      await b.page.getByLabel('Leave out the 200 notices that have errors').check();
      await b.sees('Plan: 1 ADD, 0 MODIFY, 2 SUPPRESS, 0 WITHDRAW');
      await add(/^What it covers/, 't_stn_cls=FB');
      await add(/^What it covers/, `t_nat_srv=${kept.t_nat_srv}`);
      await b.sees('Plan: 1 ADD, 0 MODIFY, 1 SUPPRESS, 0 WITHDRAW');
      await add(/^Differences to allow/, 'height=5');
      await b.page
        .getByRole('alert')
        .getByText(/height/)
        .waitFor();
      expect(await b.page.locator('button:enabled', { hasText: 'Open the plan' }).count()).toBe(0);
      await b.press('Remove: height=5');
      await add(/^Differences to allow/, 't_freq_assgn=25kHz');
      await b.sees('Plan: 0 ADD, 1 MODIFY, 0 SUPPRESS, 0 WITHDRAW');
      await b.press('Open the plan');
      await b.sees('wanted-plan.txt');
      expect(String(await b.download('txt'))).toMatch(/t_action=MODIFY.*t_freq_assgn=168.11/s);
    },
  );

  test('overdue entries are marked and expired, and a notifier confirms only its own', async () => {
    const b = await desk(await FRESH.SQLite(), ['examiner', 'notifier']);
    const usedFrom = (t_d_inuse, ...names) =>
      names.map((name) => station(name, 100 + name.charCodeAt(0), { t_d_inuse }));
    const soon = new Date(Date.now() + 20 * 86_400_000).toISOString().slice(0, 10);
    await b.api('imports?asOf=2020-01-10', fileOf(usedFrom('2020-02-01', 'A', 'B')));
    await b.api('imports', fileOf(usedFrom(soon, 'C')));
    await b.api('imports', fileOf(usedFrom(soon, 'D'), 'E'));
    await b.showRegister();
    await b.signIn('notifier');
    await b.lists(['n1', 'n2', 'n3', 'n4']);
    expect(await b.page.getByText('overdue', { exact: true }).count()).toBe(2);
    await b.page.getByLabel('Select this page').check();
    await b.press('Confirm its use');
    await b.press('Confirm the use of 1 entry');
    await b.sees('recorded: 1');
    await b.press('n3');
    await b.press('Modify', b.dialog);
    await b.page.locator('[name=t_trg_adm_ref_id]').waitFor();
    expect(String(await b.download('txt'))).toMatch(/t_adm=POR.*t_action=MODIFY.*t_trg_adm_ref_id=C/s);
    await b.page.keyboard.press('Escape');
    await b.showRegister();
    await b.press('Sign out');
    await b.signIn('examiner');
    await b.page.getByLabel('Select n2').check();
    await b.press('Expire');
    await b.press('Expire 1 entry');
    await b.sees('cancelled: 1');
    expect(await b.statuses()).toEqual(['provisional', 'cancelled', 'recorded', 'provisional']);
  });

  test('a second change of an entry starts from the one that is pending', async () => {
    const b = await desk(await FRESH.SQLite(), ['examiner', 'notifier']);
    await b.api('imports', fileOf([station('A', 168.1)]));
    await b.api('submissions', fileOf([modifying('A', station('A', 168.1, { t_site_name: 'PENDING' }))]));
    await b.showRegister();
    await b.signIn('notifier');
    await b.press('n1');
    await b.press('Modify', b.dialog);
    await b.page.locator('[name=t_trg_adm_ref_id]').waitFor();
    expect(String(await b.download('txt'))).toMatch(/t_action=MODIFY.*t_trg_adm_ref_id=A.*t_site_name=PENDING/s);
  });

  test('a plan against the register has the controls that its advice names, and tells what it leaves out', async () => {
    const b = await desk(await FRESH.SQLite(), ['examiner', 'reader']);
    await b.api('imports', fileOf([station('A', 168.1), station('B', 168.2), station('C', 450.1)]));
    await b.load('wanted.txt', [
      station('A', 168.1),
      station(undefined, 168.3, { t_site_name: 'BEJA', t_lat: undefined, t_long: '-0075100' }),
    ]);
    await b.signIn('reader');
    await b.pane('Check and submit');
    await b.press('Plan against the register');
    await b.sees('left out of the plan: 1');
    await b.page.getByLabel('Suppress what is no longer there').check();
    await b.sees('could be meant for it');
    await b.page.getByLabel('Leave out').check();
    await b.sees('0 MODIFY, 2 SUPPRESS');
    await b.page.getByLabel(/^What it covers/).fill('t_freq_assgn=160-170');
    await b.page.keyboard.press('Enter');
    await b.sees('0 MODIFY, 1 SUPPRESS');
    expect(await b.page.getByRole('button', { name: /^Submit/ }).count()).toBe(0);
  });

  test('a late answer to a submission is told wherever the user has gone, and takes them nowhere', async () => {
    const b = await desk(await FRESH.SQLite(), ['examiner']);
    const notes = b.page.locator('.notes');
    const submitAndLeave = async (leave) => {
      let hold = null;
      const held = new Promise((resolve) => (hold = resolve));
      await b.page.route('**/submissions?*', (route) => hold(route), { times: 1 });
      await b.press('Submit 1 notice');
      await leave();
      return held;
    };
    await b.load('a.txt', [station('A', 168.1)]);
    await b.signIn('examiner');
    await b.sees('The register has no current entries');
    await b.pane('Check and submit');
    await (await submitAndLeave(() => b.view('Table'))).fulfill(BAD_GATEWAY);
    await b.sees('a.txt may have been stored', notes);

    await b.showRegister();
    await b.load('b.txt', [station('B', 168.2)]);
    await b.sees('Neither stores anything');
    expect(await b.page.locator('.register [role=alert]').count()).toBe(0);
    await (await submitAndLeave(() => b.pane('Entries'))).continue();
    await b.sees('Receipt for b.txt', notes);
    await b.lists(['n1']);

    await b.pane('Check and submit');
    await submitAndLeave(() => b.sees('kept in this browser'));
    expect(await b.reload()).toBe(true);
  });

  test('a dropped sheet of outcomes is previewed, and an outage while it is entered is told and outlived', async () => {
    const b = await desk(await FRESH.SQLite(), ['examiner']);
    const drop = async (rows) => {
      const dataTransfer = await b.page.evaluateHandle((text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], 'answers.csv'));
        return transfer;
      }, `Reference,Result\n${rows}\n`);
      await b.page.locator('.register .pane').dispatchEvent('drop', { dataTransfer });
    };
    await b.api('submissions', fileOf([station('A', 168.1)]));
    await b.showRegister();
    await b.signIn('examiner');
    await b.pane('Outcomes');
    await drop('Z,recorded');
    await b.sees('(refused: 1)');
    expect(await b.page.getByRole('button', { name: 'Enter the outcomes' }).isDisabled()).toBe(true);

    await drop('A,recorded');
    await b.sees('(recorded: 1)');
    let isDown = false;
    await b.page.route('**/outcomes?*', async (route) => {
      const response = await route.fetch();
      isDown ||= !route.request().url().includes('dryRun');
      await route.fulfill(isDown ? BAD_GATEWAY : { response });
    });
    await b.press('Enter the outcomes');
    await b.sees('Try again');
    await b.sees('answers.csv may have been stored');
    await b.page.unrouteAll();
    await b.press('Try again');
    await b.sees('(entered before: 1)');
  });

  test('a decision is not made with a date that is half typed or in the future', async () => {
    const b = await desk(await FRESH.SQLite(), ['examiner']);
    await b.api('submissions', fileOf([station('A', 168.1)]));
    await b.showRegister();
    await b.signIn('examiner');
    await b.page.getByLabel('Select n1').check();
    await b.press('Record');
    const date = b.dialog.getByLabel('Date, if not today');
    await date.pressSequentially('06');
    await b.press('Record 1 notice');
    await date.fill('2926-06-20');
    await b.press('Record 1 notice');
    await date.fill(new Date().toISOString().slice(0, 10));
    await b.dialog.getByLabel('Note').fill('Third try');
    await b.dialog.getByRole('button', { name: 'Record 1 notice' }).dblclick();
    await b.sees('recorded: 1');
    expect((await b.api('entries/n1')).history.map(({ note }) => note ?? '')).toEqual(['', 'Third try']);
  });

  test('a refusal, a proxy’s 502 and a stopped server are told plainly, in French', async () => {
    const b = await desk(await FRESH.SQLite(), ['examiner', 'notifier'], 'fr');
    const alert = b.page.locator('.register [role=alert]');
    await b.open('e.txt', fileOf([station('A', 168.1)], 'E'));
    await b.view(/^Registre/);
    await b.signIn('notifier');
    await b.pane('Vérifier et soumettre');
    await b.press('Soumettre 1 fiche');
    await b.sees(/POR.* E\b/, alert);

    await b.load('a.txt', [station('A', 168.1)]);
    const throughFailingProxy = async (route) => {
      await route.fetch();
      await route.fulfill(BAD_GATEWAY);
    };
    await b.page.route('**/submissions?*', throughFailingProxy, { times: 1 });
    await b.press('Soumettre 1 fiche');
    await b.sees(/n’a pas répondu. a.txt a peut-être été enregistré.*sans risque/, alert);
    await b.press('Soumettre 1 fiche');
    await b.sees(/a\.txt.* déjà .*f1/);
    expect(String(await b.saved('Enregistrer le reçu'))).toContain('1\tn1\tA\t');
    expect(await b.statuses()).toEqual(['in-process']);

    b.server.child.kill('SIGKILL');
    await once(b.server.child, 'close');
    await b.pane('Vérifier et soumettre');
    await b.press('Soumettre 1 fiche');
    await b.sees(/n’a pas répondu. a.txt a peut-être été enregistré/, alert);
  });
});
