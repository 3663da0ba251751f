import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read, write } from '../../src/frontends/library/index.ts';
import { inputOf } from '../../src/notice/format/input.ts';
import { EXAMPLES, exampleText } from '../../src/notice/fxm/examples.ts';
import { repairFile } from '../../src/repair/repair-file.ts';
import { someExamples } from '../support/arbitraries.ts';
import { checked, fromLatin1, latin1, options, verdicts } from '../support/engine.ts';
import { IN_MEMORY } from '../support/repair.ts';
import { vary } from '../support/variation.ts';

async function fixed(bytes, unsafe = false) {
  const repaired = await repairFile(inputOf('a', bytes), options, unsafe, IN_MEMORY);
  return repaired.chunksAs ? Buffer.concat([...(await repaired.chunksAs(repaired.form))]) : bytes;
}
const fixedText = async (text, unsafe = false) => fromLatin1(await fixed(Buffer.from(text), unsafe));

const HF = exampleText([EXAMPLES['t11-hf']]);

const SAFE_DAMAGE = [
  (line) => line && `  ${line}`,
  (line) => line.replace(/^(t_action|t_stn_cls|t_emi_cls|t_ctry|t_prov|t_adm_ref_id)=.*/, (text) => text.toLowerCase()),
  (line) =>
    line
      .replace('t_ctry', 't_etry')
      .replace('bdwdth', 'bdwidth')
      .replace('bmwdth', 'bmwidth')
      .replace('MULTIPOINT', 'MULTIPPOINT'),
  (line) => line.replace(/^(t_(?:pwr_ant|gain_max|freq_assgn)=[+-]?\d+)\.(\d\d?)$/, '$1,$2'),
  (line) => line.replace(/^t_freq_assgn=\d+\.\d+$/, '$&0000000001'),
  (line) => line.replace(/=\d\d:\d\d$/, '$&:00'),
  (line) => line.replace(/^t_long=-(\d+)$/, 't_long=$1W').replace(/^t_lat=\+(\d\d)(\d+)$/, 't_lat=$1N$2'),
  (line) => line.replace('=2026-03-02', '=2026/3/2'),
  (line) => line.replace('</NOTICE>', 't_remarks=\n$&'),
];
const OTHER_DAMAGE = [
  () => '',
  (line) => `${line}\n${line}`,
  (line) => line.replace(/^(t_lat=.{5})\d\d/, '$160'),
  (line) => line.replace(/^t_site_name=.*/, '$& ŁÓDŹ – A NAME THAT GOES ON AND ON'),
  (line) => line.replace('=', '=?'),
];

const damaged = (kinds) =>
  fc
    .tuple(someExamples, fc.array(fc.tuple(fc.nat(), fc.constantFrom(...kinds)), { minLength: 5, maxLength: 60 }))
    .map(([notices, blows]) => {
      const clean = exampleText(notices);
      const lines = clean.split('\n');
      for (const [at, damage] of blows) lines[at % lines.length] = damage(lines[at % lines.length]);
      return { clean, bytes: Buffer.from(lines.join('\n')) };
    });

test('safe fixes undo safe damage exactly', () =>
  fc.assert(
    fc.asyncProperty(damaged(SAFE_DAMAGE), async ({ clean, bytes }) => {
      expect(fromLatin1(await fixed(bytes))).toBe(clean);
    }),
  ));

test.each([false, true])('fixing settles and adds no error (unsafe: %s)', (unsafe) =>
  fc.assert(
    fc.asyncProperty(damaged([...SAFE_DAMAGE, ...OTHER_DAMAGE]), async ({ bytes }) => {
      const once = await fixed(bytes, unsafe);
      expect(await fixed(once, unsafe)).toEqual(once);
      const errorsIn = async (file) => (await verdicts(file)).filter((one) => one.startsWith('error'));
      const before = await errorsIn(bytes);
      // A value that could not be read may have hidden that another is missing, and that is not the fix's doing.
      const added = (await errorsIn(once)).filter((one) => !before.includes(one) && !/missing-|too-long/.test(one));
      expect(added).toEqual([]);
    }),
  ),
);

test('safe fixes keep every line that has no finding', () =>
  fc.assert(
    fc.asyncProperty(damaged([...SAFE_DAMAGE.slice(1), ...OTHER_DAMAGE.slice(2)]), async ({ bytes }) => {
      const faulty = new Set((await checked(bytes, { maxFindings: 0 })).findings.map(({ line }) => line));
      const after = fromLatin1(await fixed(bytes)).split('\n');
      let from = 0;
      for (const line of bytes
        .toString()
        .split('\n')
        .filter((_, index) => !faulty.has(index + 1))) {
        from = after.indexOf(line, from) + 1;
        expect(from, line).toBeGreaterThan(0);
      }
    }),
  ));

test('untouched lines keep their spacing, case and line ends', async () => {
  const odd = HF.replace('t_action=ADD\n', 'T_Action = ADD \r\n\r');
  expect(await fixedText(odd.replace('=FX', '=fx'))).toBe(odd);
});

test.each([
  ['t_d_inuse=2026-03-02', 't_d_inuse=02/03/2026'],
  ['t_freq_assgn=5.7914', 't_freq_assgn=5,791'],
  ['t_lat=+383417', 't_lat=383417'],
  ['t_lat=+383417', 't_lat=+383471'],
])('%s written as %s is never guessed', async (good, bad) => {
  expect(await fixedText(HF.replace(good, bad), true)).toBe(HF.replace(good, bad));
});

test.each([
  ['t_lat=+383417', 't_lat=+383360', 't_lat=+383400'],
  ['t_site_name=EVORA\n', 't_site_name=ŁÓDŹ – SUL\n', 't_site_name=LÓDZ - SUL\n'],
  [
    't_site_name=EVORA\n',
    't_site_name=EVORA PARQUE INDUSTRIAL E TECNOLOGICO\n',
    't_site_name=EVORA PARQUE INDUSTRIAL E TECN\n',
  ],
  ['t_freq_carr=5.79\n', '', 't_freq_carr=5.79\n'],
  ['t_op_hh_to=24:00', 't_op_hh_to=00:00', 't_op_hh_to=24:00'],
  ['t_num_notices=1', 't_num_notices=4', 't_num_notices=1'],
])('%j written as %j needs --unsafe', async (good, bad, right) => {
  const text = HF.replace(good, bad);
  expect(await read(await fixed(Buffer.from(text)))).toEqual(await read(text));
  const mended = await fixedText(text, true);
  expect(mended).toContain(right);
  expect(await verdicts(latin1(mended))).toEqual([]);
});

test('a missing azimuth is derived from both ends', async () => {
  expect(await fixedText(exampleText([vary('t11-link', '-azm_max_e')]), true)).toContain('t_azm_max_e=36.9\n');
});

test('notices that share an identity are merged, unless they disagree', async () => {
  const sectors = [
    vary('t12-base'),
    vary('t12-base', 'adm_ref_id=B rx.radius=5 remarks=KEPT'),
    vary('t12-base', 'adm_ref_id=C'),
  ];
  const merged = await read(await fixed(Buffer.from(exampleText(sectors)), true));
  expect(merged).toMatchObject({
    notices: [{ t_adm_ref_id: 'VHF-0001', t_remarks: 'KEPT', ANTENNA: [{}, {}] }],
    tail: { t_num_notices: '1' },
  });
  const differing = exampleText([vary('t12-base'), vary('t12-base', 'adm_ref_id=B site_name=OTHER')]);
  expect(await fixedText(differing, true)).toBe(differing);
});

test('a Windows-1252 file keeps the bytes that cannot be mended', async () => {
  const bytes = latin1(HF.replace('=EVORA\n', '=L\x92EVORA\n'));
  expect(await fixed(bytes)).toEqual(bytes);
});

test('XML is fixed as XML, and keeps a line break that it cannot mend', async () => {
  const xml = write(
    { head: { t_adm: 'POR' }, notices: [{ ...vary('t11-hf', 'op_hh_fr=0:00'), t_remarks: 'a\nb' }] },
    { format: 'xml' },
  );
  const mended = await fixed(xml);
  expect(mended.toString()).toMatch(/^<\?xml/);
  expect((await read(mended)).notices[0]).toMatchObject({ t_op_hh_fr: '00:00', t_remarks: 'a\nb' });
});

const MANY = exampleText(
  Array.from({ length: 400 }, (_, n) =>
    vary('t12-base', `adm_ref_id=S${n} freq_assgn=${(168 + n / 1000).toFixed(3)} site_name=ÉVORA`),
  ),
);

test.each([
  ['ISO-8859-1', '\r\n', latin1],
  ['UTF-8', '\r', (text) => Buffer.from(text)],
  ['UTF-16', '\n', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a file of many pieces in %s is mended all through, from its first line to its count', async (_, end, encode) => {
  const damaged = `Dear Bureau\n${MANY}${'Yours\n'.repeat(30_000)}`
    .replaceAll('t_stn_cls=FB', 't_stn_cls=fb\nt_remarks=')
    .replace('t_num_notices=400', '  t_num_notices=4');
  const mended = await fixed(encode(damaged.replaceAll('\n', end)), true);
  expect(fromLatin1(mended)).toBe(MANY.replaceAll('\n', end));
});

test('notices far apart are merged', async () => {
  const mended = await read(await fixed(latin1(MANY.replace('=168.399', '=168.000')), true));
  expect([mended.notices.length, mended.tail]).toEqual([399, { t_num_notices: '399' }]);
});
