import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { EXAMPLES, exampleText } from '../../../src/notice/fxm/examples.ts';
import { workspace } from '../../support/command.ts';
import { fromLatin1 } from '../../support/engine.ts';
import { vary } from '../../support/variation.ts';

const GOOD = exampleText([EXAMPLES['t11-hf']]);
const BAD = GOOD.replace('t_lat=+383417', 't_lat=+383360');
const many = (count, changes) =>
  exampleText(
    Array.from({ length: count }, (_, i) =>
      vary('t12-base', `adm_ref_id=N${i} freq_assgn=${165 + i / 1000} ${changes(i)}`),
    ),
  );

describe('check', () => {
  test('exits 0, 1 or 2, and goes on after an unreadable file', () => {
    const { fxm } = workspace({ 'good.txt': GOOD, 'bad.txt': BAD });
    expect([fxm('check good.txt').status, fxm('check bad.txt good.txt').status]).toEqual([0, 1]);
    expect(fxm('check none.txt good.txt')).toMatchObject({
      status: 2,
      stderr: 'fxm: none.txt: there is no such file or folder.\n',
      stdout: expect.stringContaining('1 notice, no errors'),
    });
    for (const misuse of [
      'check',
      'chek a',
      'check good.txt --edition 2020',
      'check good.txt --as-of today',
      'check good.txt --rule nope=off',
      'check good.txt --colour',
    ]) {
      expect(fxm(misuse), misuse).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringMatching(/^fxm: [^\n]+\n$/),
      });
    }
  });

  test('shows the place, the underlined line, the clause and what to do, without colour in a pipe', () => {
    const { stdout } = workspace({ 'bad.txt': BAD }).fxm('check bad.txt');
    expect(stdout).toContain(
      'bad.txt:17:7 · notice 1 (HF-0001) · § 2.27 · invalid-coordinate\n  17 | t_lat=+383360\n     |       ^^^^^^^\n  What to do:',
    );
    expect(stdout).toMatch(/Not checked:.*not made or endorsed by ITU/s);
    expect(stdout).not.toContain('\x1b');
  });

  test('gives the JSON of the interface, from standard input too', () => {
    const { stdout } = workspace().fxm('check - --format json', { input: GOOD.replace('t_freq_carr=5.79\n', '') });
    const finding = {
      rule: 'missing-item',
      severity: 'error',
      key: 't_freq_carr',
      clause: '2.16',
      notice: 1,
      line: 4,
      column: 1,
    };
    expect(JSON.parse(stdout).files).toMatchObject([
      { path: '-', notices: 1, errors: 1, warnings: 0, findings: [finding] },
    ]);
  });

  test('a repeated fault is shown a few times and counted, and hides no other', () => {
    const { fxm, json } = workspace({ 'a.txt': many(801, (i) => (i < 800 ? '-addr_code' : '-ctry')) });
    const { stdout } = fxm('check a.txt');
    expect(stdout.match(/^error:/gm)).toHaveLength(4);
    expect(stdout).toMatch(/t_ctry.*797 more like this.*801 errors/s);
    const sizes = ['', ' --max-findings 7', ' --max-findings 0'].map((flag) => json(`check a.txt${flag}`).files[0]);
    expect(sizes.map(({ errors, findings }) => [errors, findings.length])).toEqual([
      [801, 100],
      [801, 7],
      [801, 801],
    ]);
  });

  test('--rule changes a severity, and a rule turned off is declared', () => {
    const { fxm } = workspace({ 'bad.txt': BAD });
    expect(fxm('check bad.txt --rule invalid-coordinate=warning')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1 warning'),
    });
    expect(fxm('check bad.txt --rule invalid-coordinate=off').stdout).toContain('turned off: invalid-coordinate');
  });

  test('users’ text stays text in a terminal, in CSV and in HTML', () => {
    const { fxm } = workspace({ 'a.txt': GOOD.replace('HF-0001', '=1+<img src=x>\x1b[2J') });
    expect(fxm('check a.txt').stdout).not.toContain('\x1b');
    expect(Papa.parse(fxm('check a.txt --format csv').stdout, { header: true }).data[0].reference).toMatch(/^'=1\+/);
    const html = fxm('check a.txt --format html').stdout;
    expect(html).toContain('&lt;img src=x&gt;');
    expect(html).not.toMatch(/<img|<script|https?:/);
  });

  test('speaks the language of the locale, or of --lang', () => {
    const { fxm } = workspace({ 'bad.txt': BAD });
    expect(fxm('check bad.txt', { env: { LANG: 'es_CL.UTF-8' } }).stdout).toContain('Qué hacer');
    expect(fxm('--lang fr check --help').stdout).toMatch(/Utilisation :.*affiche cette aide/s);
  });
});

describe('convert', () => {
  test('goes through every form and back, and respells the edition', () => {
    const { fxm, get } = workspace({ 'a.txt': exampleText([EXAMPLES['t11-link']]) });
    for (const step of ['a.txt -o b.xml --edition 1999', 'b.xml -o c.json', 'c.json -o d.txt --edition current'])
      expect(fxm(`convert ${step}`).status).toBe(0);
    expect(get('b.xml')).toMatch(/S11\.2.*S9\.18/s);
    expect(get('d.txt')).toBe(get('a.txt').replaceAll('\n', '\r\n'));
    expect(fxm('convert c.json -o - --to xml').stdout).toBe(get('b.xml'));
  });

  test('replaces nothing without --force, and writes nothing from a damaged file', () => {
    const { fxm, get, list } = workspace({ 'a.txt': GOOD, 'b.xml': 'mine', 'cut.txt': GOOD.slice(0, 300) });
    expect(fxm('convert a.txt -o b.xml').status).toBe(2);
    expect(fxm('convert cut.txt -o b.xml --force').status).toBe(1);
    expect([get('b.xml'), list()]).toEqual(['mine', ['a.txt', 'b.xml', 'cut.txt']]);
    expect(fxm('convert a.txt -o b.xml --force').status).toBe(0);
    expect(get('b.xml')).toContain('<ENOTICE>');
  });
});

describe('fix', () => {
  test('writes even when errors remain, and reports them', () => {
    const { fxm, get } = workspace({ 'a.txt': BAD.replace('=FX', '=fx') });
    expect(fxm('fix a.txt -o b.txt')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/b.txt:17.*--unsafe would try one more/s),
    });
    expect(get('b.txt')).toBe(BAD);
  });

  test('--diff writes nothing', () => {
    const { fxm, list } = workspace({ 'a.txt': BAD });
    expect(fxm('fix a.txt -o b.txt --unsafe --diff')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/@@ -15,5 \+15,5 @@.*\n-t_lat=\+383360\n\+t_lat=\+383400\n/s),
    });
    expect(list()).toEqual(['a.txt']);
  });
});

test('explain takes a rule, a key or an item number, or lists them', () => {
  const { fxm } = workspace();
  expect(fxm('explain 1b').stdout).toMatch(/^t_freq_carr.*T11 T12.*starts with C, H, J or R.*Good.*Bad/s);
  expect(fxm('explain T_ETRY').stdout).toMatch(/^t_ctry.*rx.t_ctry/s);
  expect(fxm('explain power-sum --lang es').stdout).toContain('Incorrecto');
  expect(fxm('explain').stdout).toMatch(/time-limit.*t_gain_max/s);
  expect(fxm('explain power-sun')).toMatchObject({ status: 2, stderr: expect.stringContaining('power-sum?') });
});

describe('pack', () => {
  test('zips canonical files and drafts the e-mail', () => {
    const { run, get } = workspace({
      'a.txt': GOOD.replace('=FX', ' = fx'),
      'a.dat': exampleText([EXAMPLES['t12-base']]),
    });
    const result = run([
      'pack',
      'a.txt',
      'a.dat',
      '-o',
      'out.zip',
      '--eml',
      'out.eml',
      '--sender',
      'The desk\r\nBcc: x@example.org',
      '--function',
      'Notifier',
    ]);
    expect(result).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/a-2.txt: 1 notice from POR \(T12 ADD: 1\).*WISFAT/s),
    });
    expect(fromLatin1(unzipSync(get('out.zip', null))['a.txt'])).toBe(GOOD.replaceAll('\n', '\r\n'));
    expect(run(['check', 'out.zip']).status).toBe(0);
    const [headers, text, attachment] = get('out.eml').split('--=_fxmkit_=');
    const decoded = (part) => Buffer.from(part.split('\r\n\r\n')[1], 'base64');
    expect(headers).toMatch(/To: brmail@itu.int\r\nSubject: Terrestrial/);
    expect(headers).not.toContain('Bcc');
    expect(decoded(text).toString()).toMatch(/Administration: POR.*The desk.*Function: Notifier/s);
    expect(decoded(attachment)).toEqual(get('out.zip', null));
  });

  test('refuses a duplicate across files, which check does not see', () => {
    const { fxm, list } = workspace({ 'a.txt': GOOD, 'b.txt': GOOD });
    expect(fxm('check a.txt b.txt').status).toBe(0);
    expect(fxm('pack a.txt b.txt -o out.zip')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('notice 1 of a.txt'),
    });
    expect(list()).toEqual(['a.txt', 'b.txt']);
  });
});

test('convert tells of a wrong count that a sheet cannot keep, and counts only what a PDF prints', () => {
  const text = exampleText([EXAMPLES['t12-base'], { t_notice_type: 'T01' }]);
  const { fxm } = workspace({ 'a.txt': text, 'short.txt': text.replace('t_num_notices=2', 't_num_notices=3') });
  expect(fxm('convert short.txt -o a.csv').stdout).toContain('t_num_notices is 3, but the count of notices is 2');
  expect(fxm('convert a.txt -o b.csv').stdout).not.toContain('t_num_notices');
  expect(fxm('convert a.txt -o a.pdf').stdout).toContain('Wrote 1 notice to');
});
