import { expect, test } from 'vitest';
import { loadTranslator } from '../../src/node/catalogues.ts';
import { loadReference } from '../../src/node/reference.ts';
import { exampleText } from '../../src/notice/fxm/examples.ts';
import { explain } from '../../src/operations/explain.ts';
import { Job } from '../../src/operations/job.ts';
import { workspace } from '../support/command.ts';
import { verdicts } from '../support/engine.ts';
import { startServer } from '../support/register.ts';
import { vary } from '../support/variation.ts';

async function explained(topic, options = {}, language = 'en') {
  const host = { t: loadTranslator(language, 'command'), reference: loadReference() };
  return (await Job.run('explain', options, host, (job) => explain(job, topic))).report();
}

const placesOf = async (topic) =>
  (await explained(topic)).map(({ band }) => `${band.frequencyHz} ${band.area} ${band.region}`);
const textOf = async (...given) => (await explained(...given))[0].lines.join('\n');
const askedOf = ({ band }, type) => band.mandatory.find(({ stations }) => stations.some((one) => one.type === type));

test.each([
  '6034MHz POR',
  'POR 6034 MHz',
  'por 6,034 ghz',
  '6.034GHz, Portugal',
  '6 034 MHz PT',
  '6034 prt',
  '6034000 kHz por',
  '6.034G por',
])('%s is one frequency in one area', async (topic) => {
  expect(await placesOf(topic)).toEqual(['6034000000 POR 1']);
});

test.each([
  ['6034 G', ['6034000000 G 1']],
  ['2,182 kHz CG7', ['2182000 CG7 2']],
  ['156,8 region 3', ['156800000 null 3']],
  ['8 GHz', ['8000000000 null 1', '8000000000 null 2', '8000000000 null 3']],
  ['900 ATA R2', ['900000000 ATA 2']],
  ['900 PSE', ['900000000 XGZ 1', '900000000 XWB 1']],
])('%s is read as meant', async (topic, places) => {
  expect(await placesOf(topic)).toEqual(places);
});

test.each([
  ['6,034 MHz POR', 'refusal.two-frequencies'],
  ['0 POR', 'refusal.no-such-frequency'],
  ['5000 GHz POR', 'refusal.no-such-frequency'],
  ['1.2.3 POR', 'refusal.no-such-frequency'],
  ['6034 Atlantis', 'refusal.no-such-area'],
  ['77', 'refusal.unknown-topic'],
  ['POR', 'refusal.unknown-topic'],
])('%s is refused', async (topic, id) => {
  await expect(explained(topic)).rejects.toMatchObject({ id });
});

test('an item number is still an item number', async () => {
  expect((await explained('9g')).map(({ id }) => id)).toEqual(['t_gain_type', 't_gain_max']);
  expect((await explained('9'))[0].id).toBe('t_ant_dir');
});

test('it says what is allocated, and under which footnotes', async () => {
  expect(await textOf('6034 POR')).toMatch(
    /^Primary: fixed; fixed-satellite \(Earth-to-space\); mobile\.\n.*Table 21-2/,
  );
  expect(await textOf('70 UKR')).toMatch(
    /^No\. 5\.175, alternative allocation\. Primary: broadcasting\.\n.*overridden here: fixed/,
  );
  expect(await textOf('87.7 MCO')).toMatch(
    /No\. 5\.190, additional.*land mobile\. Subject to agreement under No\. 9\.21/,
  );
  expect(await textOf('5200 MRC')).toContain('No. 5.446C makes an exception');
  expect(await textOf('156.8 POR')).toContain('common frequency');
  expect(await textOf('52 GHz B')).toContain('unconfirmed');
  expect(await textOf('1 kHz POR')).toContain('Not allocated');
  expect(await textOf('70 UKR', {}, 'es')).toContain('atribución sustitutiva. Servicios primarios: de radiodifusión');
});

test('the items that it calls mandatory are those that the checker misses', async () => {
  const { items, seconds } = askedOf((await explained('6034.15 POR'))[0], 'T11');
  expect(items.map(({ name }) => name)).toEqual([
    't_site_alt',
    't_pwr_ant',
    't_pwr_dbw',
    't_elev',
    't_polar',
    't_hgt_agl',
  ]);
  expect(seconds).toBe('error');
  for (const { name, severity } of items)
    expect(await verdicts(exampleText([vary('t11-link', `-${name}`)]))).toEqual([`${severity} missing-item ${name}`]);
  expect(askedOf((await explained('6034 POR', { edition: '1999' }))[0], 'T11').items).toContainEqual({
    name: 'COORD',
    severity: 'error',
  });
  expect(askedOf((await explained('465 J'))[0], 'T12').items).toEqual([{ name: 't_pwr_dbw', severity: 'warning' }]);
  expect((await explained('465 POR'))[0].band.mandatory).toEqual([]);
});

test('the command takes it as several words, and the server gives the same', async () => {
  const { fxm, json } = workspace();
  expect(fxm('explain por 6,034 GHz').stdout).toMatch(/^6034 MHz POR: .*Portugal.*Mandatory in this band for T11/s);
  const { url } = await startServer();
  expect(await (await fetch(`${url}/api/explain?topic=6034MHz+POR`)).json()).toEqual(json('explain 6034MHz POR'));
});
