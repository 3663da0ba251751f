import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { build, check, plan, read } from '../../src/frontends/library/index.ts';
import { hasShared, shared } from '../support/engine.ts';
import { fileOf, station } from '../support/register.ts';
import { LINKS, LINKS_MAPPING } from '../support/sheets.ts';
import { linkNotices, TODAY } from '../support/year.ts';

const HASHED = LINKS_MAPPING.replace(
  '{ column: Licence }',
  '{ template: "MW-{hash:5}", hash: [t_freq_assgn, t_long, t_lat] }',
);
const without = (reference, table = LINKS) => table.replace(new RegExp(`^${reference}.*\r?\n`, 'm'), '');
const RESURVEYED = LINKS.replaceAll(`38°34'17"N`, `38°34'18"N`);
const RETUNED = LINKS.replace('6,03415', '6,0638');

/** The plan from some notices to a table, or to other notices. What it writes must be valid. */
async function planned(wanted, onRecord, options = {}) {
  const isTable = typeof wanted === 'string';
  const { report, output } = await plan(isTable ? wanted : fileOf(wanted), {
    against: fileOf(onRecord),
    asOf: TODAY,
    ...(isTable && { mapping: LINKS_MAPPING }),
    ...options,
  });
  const { findings, errors } = report.files[0];
  if (report.changes.length > 0) expect((await check(output, { asOf: TODAY })).files[0].errors).toBe(0);
  return {
    ...report,
    errors,
    notices: (await read(output)).notices,
    actions: report.changes.map(({ action, reference }) => `${action} ${reference}`),
    said: (rule) => findings.flatMap((one) => (one.rule === rule ? one.message : [])),
  };
}

const links = await linkNotices();
const hashed = await linkNotices(LINKS, HASHED);
const suppressMissing = true;

test('without a scope, each removal of a type, class or band that the file lacks is named', async () => {
  const others = [station('PMR-1', 165.025), { ...links[0], t_adm_ref_id: 'LOW', t_freq_assgn: '1400' }];
  const { actions, said } = await planned(without('MW-0106'), [...links, ...others], { suppressMissing });
  expect(actions).toEqual(['SUPPRESS MW-0106', 'SUPPRESS PMR-1', 'SUPPRESS LOW']);
  expect(said('doubtful-removal')).toEqual([
    expect.stringMatching(/PMR-1.*type T12/),
    expect.stringMatching(/LOW.*band of 1400 MHz/),
  ]);
  expect(said('large-change')).toEqual([expect.stringContaining('3 of 8')]);
  const coast = station('COAST', 156.3, { t_stn_cls: 'FC' });
  expect((await planned([others[0]], [others[0], coast], { suppressMissing })).said('doubtful-removal')).toEqual([
    expect.stringContaining('class FC'),
  ]);
});

test.each([
  [{ scope: 't_stn_cls=fx' }],
  [{ scope: 't_notice_type=T11,T13' }],
  [{ scope: 't_adm_ref_id=MW-*' }],
  [{ scope: ['t_freq_assgn=5925-13250', 't_freq_assgn=22000..23600', 'rx.t_ctry=POR'] }],
  [{ scope: 't_d_inuse=2026-03-01..2026-04-27' }],
  [{ mapping: `${LINKS_MAPPING}scope: { t_stn_cls: FX }\n` }],
  [{ mapping: `${LINKS_MAPPING}scope: [t_stn_cls=FX]\n` }],
])('a scope leaves the rest alone: %#', async (options) => {
  const other = station('PMR-1', 165.025, { t_d_inuse: '2020-01-01' });
  const { actions, files } = await planned(without('MW-0106'), [...links, other], { suppressMissing, ...options });
  expect([actions, files[0].findings]).toEqual([['SUPPRESS MW-0106'], []]);
});

test('a station that crosses the edge of the scope is named, and neither changed nor removed', async () => {
  const [out, into] = [
    await planned(RETUNED, links, { suppressMissing, scope: 't_freq_assgn=6000-6050' }),
    await planned(RETUNED, links, { suppressMissing, scope: 't_freq_assgn=6050-6100' }),
  ];
  expect([out.actions, into.actions]).toEqual([[], []]);
  expect(into.said('outside-scope')[0]).toContain('its entry, MW-0101, Évora, 6034.15 MHz, is outside');
});

test.each([
  { scope: 't_stn_cls' },
  { scope: 'colour=red' },
  { scope: 't_stn_cls=XX' },
  { scope: 't_freq_assgn=788-703' },
  { scope: 't_freq_assgn=7 GHz' },
  { tolerance: 'position=0.5' },
  { tolerance: 'position=far' },
  { tolerance: 't_pwr_ant=1' },
  { tolerance: 't_freq_assgn=2m' },
])('a scope or a tolerance that is unclear is refused: %o', (options) =>
  expect(planned(LINKS, links, options)).rejects.toThrow('is not a value for'),
);

test('the removal of a row that the filter leaves out is named', async () => {
  const mapping = `${LINKS_MAPPING}filter: { column: Site, is-not: Sines }\n`;
  const { actions, said } = await planned(without('MW-0101'), links, {
    suppressMissing,
    mapping,
    scope: 't_stn_cls=FX',
  });
  expect(actions).toEqual(['SUPPRESS MW-0101', 'SUPPRESS MW-0105']);
  expect(said('doubtful-removal')).toEqual([expect.stringMatching(/MW-0105.*row 5.*filter/)]);
});

test.each([
  [
    're-surveyed',
    RESURVEYED,
    't_lat +383417 → +383418',
    ['t_lat=1', 'position=31m', 'position=2"', 't_lat=0.001'],
    ['t_long=5', 'position=20m'],
  ],
  [
    'retuned',
    RETUNED,
    't_freq_assgn 6034.15 → 6063.8',
    ['t_freq_assgn=30', 't_freq_assgn=29650kHz', 't_freq_assgn=1%'],
    ['t_freq_assgn=29'],
  ],
])(
  'a %s link is named as a near match, and within a tolerance keeps its reference',
  async (_, table, difference, wide, narrow) => {
    const options = { mapping: HASHED, suppressMissing };
    for (const tolerance of [undefined, ...narrow]) {
      const { totals, said } = await planned(table, hashed, { ...options, tolerance });
      expect([totals.add, totals.suppress, said('near-match')]).toEqual([1, 1, [expect.stringContaining(difference)]]);
    }
    const reference = hashed[0].t_adm_ref_id;
    for (const tolerance of wide) {
      const { totals, notices } = await planned(table, hashed, { ...options, tolerance });
      expect([totals.add, totals.suppress], tolerance).toEqual([0, 0]);
      expect(notices[0]).toMatchObject({ t_action: 'MODIFY', t_adm_ref_id: reference, t_trg_adm_ref_id: reference });
    }
    const [first, ...rest] = await linkNotices(table, HASHED);
    expect((await planned(table, [{ ...first, t_adm_ref_id: reference }, ...rest], options)).actions).toEqual([]);
  },
);

test('a tolerance merges nothing that is a toss-up or another emission, and a second channel is no near match', async () => {
  const at = (t_lat, more) => station(undefined, 168.1, { t_lat, ...more });
  const tolerance = 'position=5';
  const tied = await planned([at('+383417')], [at('+383416'), at('+383418')], { tolerance });
  expect([tied.actions, tied.said('near-match')]).toEqual([['ADD null'], [expect.stringContaining('just as well')]]);
  expect((await planned([at('+383417')], [at('+383414'), at('+383418')], { tolerance })).notices).toMatchObject([
    { t_trg_lat: '+383418' },
  ]);
  expect((await planned([at('+383417', { t_emi_cls: 'F1D' })], [at('+383417')], { tolerance })).actions).toEqual([
    'ADD null',
  ]);
  const second = await planned(RETUNED.replace('MW-0101', 'MW-0107'), links);
  expect([second.actions, second.said('near-match')]).toEqual([['ADD MW-0107'], []]);
});

test('what a table has no column for is kept, said, and removed only by a column', async () => {
  const [antenna] = links[0].ANTENNA;
  const fuller = {
    ...links[0],
    t_op_agcy: '001',
    COORD: [{ t_adm: 'E' }],
    ANTENNA: [{ ...antenna, t_pwr_dens: '-70' }],
  };
  const onRecord = [fuller, ...links.slice(1)];
  const same = await planned(LINKS, onRecord);
  expect([same.actions, same.said('kept-from-record')]).toEqual([
    [],
    [expect.stringContaining('t_op_agcy=001, t_pwr_dens=-70, <COORD> E')],
  ]);

  const retuned = await planned(RETUNED, onRecord);
  expect(retuned.notices).toMatchObject([{ t_freq_assgn: '6063.8', t_op_agcy: '001', COORD: [{ t_adm: 'E' }] }]);
  expect(retuned.files[0].findings).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('still holds') },
  ]);
  const weaker = await planned(LINKS.replace('302;35;28', '302;35;20'), onRecord);
  expect([weaker.notices[0].ANTENNA[0].t_pwr_dens, weaker.said('kept-from-record')[1]]).toEqual([
    undefined,
    expect.stringContaining('loses t_pwr_dens=-70'),
  ]);

  const withColumn = LINKS.replace(/\r?\n/, ';coord.t_adm\n');
  expect((await planned(withColumn, onRecord)).changes).toMatchObject([
    { differences: [{ item: 'COORD[1].t_adm', from: 'E' }] },
  ]);
  expect((await planned(links, onRecord)).changes[0].differences).toHaveLength(3);
});

test('each antenna keeps its own items, in whatever order the table has them', async () => {
  const [header, first] = LINKS.replace('02/03', '22/03').split(/\r?\n/);
  const second = first.replace(`Évoramonte;38°46'19"N`, `Other;38°49'19"N`);
  const [notice] = await linkNotices([header, first, second].join('\n'));
  const onRecord = { ...notice, ANTENNA: notice.ANTENNA.map((one, index) => ({ ...one, t_ant_ref: `REF${index}` })) };
  const { notices } = await planned(
    [header, ...[second, first].map((row) => row.replace(';1,8;H', ';1,9;H'))].join('\n'),
    [onRecord],
  );
  expect(notices[0].ANTENNA.map((one) => `${one.RX_STATION[0].t_site_name} ${one.t_ant_ref}`)).toEqual([
    'Other REF1',
    'Évoramonte REF0',
  ]);
});

test.each([
  ['a bad power', (table) => table.replace('474;22;20', '474;22;lots'), ['MW-0106']],
  ['a bad frequency', (table) => table.replace('12,765', 'twelve'), ['MW-0106']],
  ['a reference of another row', (table) => table.replace('MW-0103', 'MW-0101'), ['MW-0106']],
  [
    'a new row at its site, with no frequency',
    (table) => `${table}${LINKS.split('\n')[6].replace('0106', '0107').replace('22,0185', '?')}\n`,
    [],
  ],
  ['a stray separator', (table) => table.replace('MW-0103;', 'MW-0103;x;'), []],
])('a refused row holds back only what it could concern: %s', async (_, spoil, suppressed) => {
  const { changes, errors, heldBack } = await planned(spoil(without('MW-0106')), links, { suppressMissing });
  expect(changes.flatMap(({ action, reference }) => (action === 'SUPPRESS' ? reference : []))).toEqual(suppressed);
  expect([errors > 0, heldBack]).toEqual([true, true]);
});

test('so it does where references are made up; and a file cut short holds back all', async () => {
  const table = without('MW-0106').replace('12,765', 'twelve');
  expect((await planned(table, hashed, { suppressMissing, mapping: HASHED })).actions).toEqual([
    `SUPPRESS ${hashed[5].t_adm_ref_id}`,
  ]);
  const miscounted = Buffer.from(fileOf(links.slice(1)))
    .toString('latin1')
    .replace('notices=5', 'notices=6');
  expect((await planned(miscounted, links, { suppressMissing, mapping: undefined })).actions).toEqual([]);
});

test('a row that is known to be bad is set aside, and its own entry still stays', async () => {
  const table = `${without('MW-0106').replace('12,765', 'twelve')}To do;;;;;;\n`;
  expect((await planned(table, links, { suppressMissing })).actions).toEqual([]);
  const { actions, errors, said } = await planned(table, links, { suppressMissing, setAside: ['7', 'mw-0103', '2'] });
  expect([actions, errors]).toEqual([['SUPPRESS MW-0106'], 0]);
  expect(said('set-aside')).toEqual(['for 2', 'row 4', 'row 7'].map((text) => expect.stringContaining(text)));
});

test.each([
  ['38°34', '38°74'],
  ['6,03415', '6,O3415'],
])('setting a row aside does not cancel its station where references are made up: %s', async (right, wrong) => {
  const options = { suppressMissing, mapping: HASHED, setAside: '2' };
  expect((await planned(LINKS.replace(right, wrong), hashed, options)).actions).toEqual([]);
});

test('north is north, and a whole turn is no empty sector', async () => {
  const pointing = (more) => [
    station('A', 168.1, {
      ANTENNA: [
        { ...station().ANTENNA[0], t_ant_dir: 'D', t_bmwdth: '60', t_gain_max: '0', t_gain_type: 'D', ...more },
      ],
    }),
  ];
  expect((await planned(pointing({ t_azm_max_e: '360.0' }), pointing({ t_azm_max_e: '0' }))).totals).toMatchObject({
    unchanged: 1,
  });
  expect((await planned(pointing({ t_azm_max_e: '359' }), pointing({ t_azm_max_e: '0' }))).totals).toMatchObject({
    modify: 1,
  });
});

test.skipIf(!hasShared)(
  'real links that all moved by a second are each a MODIFY (skipped where ../shared is absent)',
  async () => {
    const [table, mapping] = [
      readFileSync(shared('samples/usa-links.csv')),
      readFileSync('examples/mappings/usa-links.yaml'),
    ];
    const { head, notices } = await read((await build(table, { mapping, asOf: TODAY })).output);
    const moved = (text) => text.replace(/\d$/, (digit) => String(digit ^ 1));
    const against = fileOf(
      notices.map((one, index) => ({ ...one, t_adm_ref_id: `OLD-${index}`, t_lat: moved(one.t_lat) })),
      head.t_adm,
    );
    const run = async (options) =>
      (await plan(table, { mapping, against, asOf: TODAY, maxFindings: 0, ...options })).report;
    const [loose, tolerant] = [await run({}), await run({ tolerance: 'position=2' })];
    expect(loose.files[0].findings.filter(({ rule }) => rule === 'near-match')).toHaveLength(notices.length);
    expect(tolerant.totals).toMatchObject({ add: 0, modify: notices.length });
  },
);
