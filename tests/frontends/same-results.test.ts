import { readdirSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { kebabCase } from '../../src/base/choice.ts';
import { hasChromium, openBench } from '../support/browser.ts';
import { workspace } from '../support/command.ts';
import { startServer } from '../support/register.ts';
import { EXAMPLES_AS_OF } from '../support/rule-examples.ts';
import { FILES, PLANS, SHEET } from './cases.ts';

// One table of cases through the command, the library, the server and the page.

const library = await import('../../dist/index.js');
const asOf = EXAMPLES_AS_OF;
const textOf = (bytes) => bytes && Buffer.from(bytes).toString('latin1');
/** A zip holds the time at which it was made. */
const contentOf = (job, bytes) =>
  job === 'pack' && bytes
    ? Object.entries(unzipSync(bytes)).map(([name, member]) => name + textOf(member))
    : textOf(bytes);

/** Only advice differs between front ends, so `help`, `notChecked` and a message's later sentences are left out. */
function essence({ files, fixes, totals, changes, rows, derived, members }) {
  const reported = files.map(({ path: _, findings, ...counts }) => ({
    ...counts,
    findings: findings.map(({ help: _, message, ...rest }) => ({ ...rest, message: message.split('. ')[0] })),
  }));
  return { files: reported, fixes, totals, changes, rows, derived, members };
}

function byCommand(job, source, { against, mapping, to = 'txt', ...options }) {
  const { run, put, get, folder } = workspace({ 'in.txt': source });
  const flags = Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${kebabCase(name)}`, ...(value === true ? [] : [value])],
  );
  for (const [flag, content] of Object.entries({ against, map: mapping })) {
    if (!content) continue;
    put(flag, content);
    flags.push(`--${flag}`, flag);
  }
  const { stdout } = run([
    job,
    'in.txt',
    '--format',
    'json',
    ...flags,
    ...(job === 'check' ? [] : ['-o', `out.${to}`]),
  ]);
  return {
    report: JSON.parse(stdout),
    output: readdirSync(folder).includes(`out.${to}`) ? get(`out.${to}`, null) : undefined,
  };
}

async function byLibrary(job, source, options) {
  const result = await library[job](source, { ...options, path: 'in.txt' });
  return job === 'check' ? { report: result } : result;
}

async function byServer(url, job, source, { against, mapping, ...options }) {
  const form = new FormData();
  for (const [name, content] of Object.entries({ [job === 'plan' ? 'wanted' : 'sheet']: source, against, mapping }))
    if (content) form.set(name, new Blob([content]));
  const query = new URLSearchParams(JSON.parse(JSON.stringify({ ...options, name: 'in.txt' })));
  const response = await fetch(`${url}/api/${job}?${query}`, {
    method: 'POST',
    body: against || mapping ? form : source,
  });
  if (job === 'convert' && response.ok) return { output: await response.arrayBuffer() };
  const report = await response.json();
  return { report, output: report.output && Buffer.from(report.output, 'base64') };
}

/** Gives the command's result, once the library's and the server's have been found the same. */
async function agreed(url, job, source, given) {
  const options = { asOf, ...given };
  const { report, output } = byCommand(job, source, options);
  for (const other of [await byLibrary(job, source, options), await byServer(url, job, source, options)]) {
    if (other.report) expect(essence(other.report), job).toEqual(essence(report));
    expect(contentOf(job, other.output), job).toEqual(contentOf(job, output));
  }
  return { report, content: contentOf(job, output) };
}

async function pageWith(bytes, edition, name = 'in.txt') {
  const bench = await openBench();
  await bench.open(name, bytes);
  await bench.page.locator('aside, .import').first().waitFor();
  await bench.press('Settings');
  await bench.page.getByLabel('Edition of the rules').selectOption(edition ?? '');
  await bench.page.getByLabel('Judge as of').fill(asOf);
  await bench.press('Apply');
  return bench;
}

const messagesOf = ({ files: [{ findings }] }) => findings.map(({ message }) => message).sort();

async function expectFindings({ page }, report) {
  const shown = () =>
    page.locator('aside li button').evaluateAll((all) => all.map((one) => one.lastChild.textContent).sort());
  await expect.poll(shown, { timeout: 20_000 }).toEqual(messagesOf(report));
}

describe.skipIf(!hasChromium)('all four front ends give the same findings and bytes', () => {
  test.each(Object.entries(FILES))('%s', async (_, { bytes, edition, finds }) => {
    const { url } = await startServer();
    const bench = await pageWith(bytes, edition);
    const { report } = await agreed(url, 'check', bytes, { edition });
    expect(report.files[0].findings.map(({ rule }) => rule)).toEqual(finds);
    await expectFindings(bench, report);

    for (const to of ['xml', 'geojson']) {
      const { content } = await agreed(url, 'convert', bytes, { edition, to });
      if (content) expect(textOf(await bench.download(to))).toBe(content);
      else {
        await bench.press('Download');
        await bench.press(new RegExp(`^\\.${to} `));
        await bench.sees('Some tags or sections are damaged');
      }
    }
    const packed = await agreed(url, 'pack', bytes, { edition });
    expect(packed.content === undefined).toBe(report.files[0].errors > 0);
    if (packed.content) expect(contentOf('pack', await bench.download('zip'))).toEqual(packed.content);

    const fixed = await agreed(url, 'fix', bytes, { edition });
    if (fixed.report.fixes.length > 0) {
      await bench.press(/^Fix/);
      await bench.press('Apply');
      await expectFindings(bench, fixed.report);
    }
    const saved = edition ? (await agreed(url, 'convert', bytes, { edition, to: 'txt' })).content : fixed.content;
    expect(textOf(await bench.download('txt')).trimEnd()).toBe(saved.trimEnd());
  });

  test.each(Object.entries(PLANS))('a plan: %s', async (_, { wanted, against, edition, writes }) => {
    const { url } = await startServer();
    const { report, content } = await agreed(url, 'plan', wanted, {
      against,
      edition,
      suppressMissing: true,
      to: 'txt',
    });
    const bench = await pageWith(wanted, edition);
    await bench.press('Compare');
    await bench.page.getByLabel('Suppress what is no longer there').check();
    await bench.open('old', against, bench.dialog);
    if (writes) {
      expect(content).toMatch(writes);
      await bench.press('Open the plan');
      await bench.sees('plan.txt');
      expect(textOf(await bench.download('txt'))).toBe(content);
    } else {
      expect([content, report.files[0].errors]).toEqual([undefined, 1]);
      for (const text of ['No plan can be made', ...messagesOf(report)]) await bench.sees(text, bench.dialog);
    }
  });

  test.each(['current', '1999'])('a spreadsheet, in the %s edition', async (edition) => {
    const { url } = await startServer();
    const { bytes, mapping } = SHEET;
    // The page keeps the notices that have errors, to be mended there.
    const { report, content } = await agreed(url, 'build', bytes, { mapping, edition, keepInvalid: true, to: 'txt' });
    expect(report.rows.total).toBeGreaterThan(3);
    const bench = await pageWith(bytes, edition, 'in.csv');
    await bench.open('map.yaml', mapping, bench.page.locator('main'));
    await bench.page.locator('input[value=POR]').waitFor();
    await bench.press('Make the notices');
    await bench.page.locator('aside').waitFor();
    expect(textOf(await bench.download('txt'))).toBe(content);
  });
});

test('rule levels and the options of a mapping work everywhere', async () => {
  const { url } = await startServer();
  const { report } = await agreed(url, 'check', FILES['faulty values'].bytes, { rule: 'odd-bandwidth=error' });
  expect(report.files[0].findings[0]).toMatchObject({ rule: 'odd-bandwidth', severity: 'error' });
  const built = await agreed(url, 'build', SHEET.bytes, { mapping: SHEET.mapping, set: 't_addr_code=B', to: 'xml' });
  expect(built.content).toContain('<t_addr_code>B<');
});

test('a refusal names the option as its front end spells it', async () => {
  const { url } = await startServer();
  const { fxm } = workspace({ 'a.txt': '' });
  const said = (name) => `“soon” is not a value for ${name}. Expected: YYYY-MM-DD.`;
  expect(fxm('check a.txt --as-of soon').stderr).toBe(`fxm: ${said('--as-of')}\n`);
  await expect(library.check('', { asOf: 'soon' })).rejects.toThrow(said('asOf'));
  const answer = await fetch(`${url}/api/check?asOf=soon`, { method: 'POST', body: ' ' });
  expect(await answer.json()).toEqual({ error: said('asOf') });
});
