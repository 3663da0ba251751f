import { expect, test } from 'vitest';
import { check, fix, pack, plan, proposeMapping, read } from '../../src/frontends/library/index.ts';
import { workspace } from '../support/command.ts';
import { CONSTANTS, input, outcomeOf } from '../support/inputs.ts';
import { fileOf, station } from '../support/register.ts';
import { LINKS, LINKS_MAPPING } from '../support/sheets.ts';

// Each file here once gave a valid notice with a wrong value, or was refused for nothing.

const saying = (...texts) => texts.map((text) => expect.stringMatching(text));
const withOwnMapping = (name, options) =>
  outcomeOf(input(`${name}.csv`), { mapping: input(`${name}.yaml`), ...options });
const asLinks = (source, options) =>
  outcomeOf(typeof source === 'string' && !source.includes(';') ? input(source) : source, {
    mapping: LINKS_MAPPING,
    ...options,
  });
const ZONE = { ...CONSTANTS, t_notice_type: 'T12', t_pwr_eiv: 'E', 'rx.t_geo_type': 'ZONE' };

/** A table of base stations, mapped as a person would who trusts the headers. */
function asBases(source, t_adm, column, more = {}) {
  const [reference, t_site_name, t_freq_assgn, emission, t_pwr_dbw] = String(source)
    .replace('TX/RX,', '')
    .split('\n')[0]
    .split(',');
  return outcomeOf(source, {
    ...more,
    column: {
      t_adm_ref_id: reference,
      t_site_name,
      t_freq_assgn,
      emission,
      t_pwr_dbw,
      t_lat: 'Latitude',
      t_long: 'Longitude',
      ...column,
    },
    set: { ...ZONE, t_adm, 'rx.t_zone_id': t_adm, ...more.set },
  });
}
const base = (headers, ...rows) =>
  `Licence,Site,Frequency (MHz),Emission,ERP (dBW),${headers}\n${rows.map((row, n) => `A${n},Hill,160.${n + 1},16K0F3E,12,${row}\n`).join('')}`;

test('a lost sign is not confirmed by the area that it leads to', async () => {
  expect(await withOwnMapping('no-hemisphere')).toMatchObject({
    notices: [],
    said: saying(/KAZ.*sign flipped \(-0754200 \+452500\)/),
  });
  expect(await withOwnMapping('no-hemisphere', { hemisphere: 'W' })).toMatchObject({
    said: [],
    notices: [{ t_ctry: 'CAN', t_long: '-0754200' }],
  });
  expect((await withOwnMapping('no-hemisphere', { set: { t_ctry: 'KAZ' } })).said).toEqual(
    saying('KAZ notifies for the area KAZ'),
  );
  const { said } = await asLinks(
    LINKS.replace(`38°50'31"N;7°35'32"W;448;18\n`, `38°50'31"N;0°35'32"W;448;18\n`).replace(
      `;7°42'58"W;474;20\n`,
      `;7°42'58"E;474;20\n`,
    ),
  );
  expect(said.join()).toMatch(/sign flipped \(-0074258/);
});

test.each([
  ['header-hemisphere.csv', 'EQA', { t_lat: 'Latitud Sur', t_long: 'Longitud' }, { t_lat: '-001500' }],
  ['hemisphere-column.csv', 'KEN', {}, { t_lat: '-003600', t_long: '+0363000' }],
  [
    'dd-mmss.csv',
    'POR',
    { t_lat: 'Latitude (DD.MMSS)', t_long: 'Longitude (DD.MMSS)' },
    { t_lat: '+404530', t_long: '-0075015' },
  ],
])('a header or a neighbour is obeyed: %s', async (name, administration, columns, expected) => {
  expect(await asBases(input(name), administration, columns)).toMatchObject({ said: [], notices: [expected] });
});

test.each([
  ['trailing-minus', 'KEN', { t_lat: '-004500' }],
  ['hundredths', 'B', { t_lat: '-193045', t_long: '-0441021' }],
  ['capital-d', 'B', { t_lat: '-193045', t_long: '-0441020' }],
])('%s is read', async (name, t_adm, expected) => {
  expect(await outcomeOf(input(`${name}.csv`), { set: { ...ZONE, t_adm } })).toMatchObject({
    said: [],
    notices: [expected],
  });
});

test('the sign of a coordinate may stand on its minutes', async () => {
  expect(await withOwnMapping('negative-minutes', { set: CONSTANTS, hemisphere: ['N', 'E'] })).toMatchObject({
    said: [],
    notices: [{ t_long: '-0002530' }],
  });
});

test('a coordinate is not made from some of its parts', async () => {
  const table = input('part-twice.csv');
  const degrees = await asBases(table, 'G', { t_lat: 'LAT_DEG', t_long: 'LONG_DEG' });
  expect(degrees).toMatchObject({ notices: [], said: saying('LONG_MIN|LAT_MIN', 'LONG_MIN|LAT_MIN') });
  const withParts = (...parts) =>
    outcomeOf(table, {
      mapping: `items:\n  t_lat: { parts: [${parts.map((part) => `LAT_${part}`)}] }\n  t_long: { parts: [${parts.map((part) => `LONG_${part}`)}] }`,
      column: { t_site_name: 'Site', t_freq_assgn: 'Frequency (MHz)', emission: 'Emission', t_pwr_dbw: 'ERP (dBW)' },
      set: { ...ZONE, t_adm: 'G', 'rx.t_zone_id': 'G' },
    });
  expect((await withParts('DEG', 'MIN')).said.join()).toContain('LAT_SEC');
  expect(await withParts('DEG', 'MIN', 'SEC')).toMatchObject({
    said: [],
    notices: [{ t_lat: '+521240', t_long: '-0013020' }],
  });
});

test.each([
  ['Latitude,Longitude (W)', ['40.4,7.5', '40.4,-7.5'], /only some of its values have a minus/],
  ['Latitude (DMS),Longitude', ['40.4530,-7.5'], /speaks of minutes and seconds/],
  ['Latitude (rad),Longitude', ['0.7,-7.5'], /cannot be read in \(rad\)/],
  ['Latitude (ED50),Longitude', ['40.4,-7.5'], /datum ED50/],
  ['Latitude,NS,Longitude', ['-40.4,N,-7.5'], /other hemisphere/],
  ['Latitude,NS,Longitude', ['40.4,N,-7.5', '40.4,,-7.5'], /no hemisphere/],
  [
    'Latitude,Longitude',
    Array.from({ length: 14 }, (_, n) => `40.${10 + n}${20 + n},-7.5`),
    /look like minutes and seconds/,
  ],
])('a doubt about a coordinate is raised: %s', async (headers, rows, doubt) => {
  const columns = headers.split(',');
  expect(
    (await asBases(base(headers, ...rows), 'POR', { t_lat: columns[0], t_long: columns.at(-1) })).said.join(),
  ).toMatch(doubt);
});

test.each([
  ['Latitude (N/S),Longitude (E/W)', '40.4,-7.5'],
  ['Latitude N,Longitude West', '40.4,-7.5'],
  ['Latitude,Longitude (west negative)', '40.4,-7.5'],
  ['Latitude,Longitude (west positive)', '40.4,7.5'],
  ['South site latitude,West end longitude', '40.4,-7.5'],
  ['Latitude WGS84,Datum,Longitude', '40.4,2026-01-15,-7.5'],
  ['Latitude (ddmmss),Longitude (dddmmss) W', '402400,73000'],
])('a header that agrees raises none: %s', async (headers, row) => {
  const columns = headers.split(',');
  expect(await asBases(base(headers, row), 'POR', { t_lat: columns[0], t_long: columns.at(-1) })).toMatchObject({
    said: [],
    notices: [{ t_lat: '+402400', t_long: '-0073000' }],
  });
});

test('another datum is flagged, and converted once the mapping names it', async () => {
  expect(await withOwnMapping('datum')).toMatchObject({
    notices: [{ t_adm_ref_id: 'A1' }],
    said: saying('datum Pulkovo 1942'),
  });
  // The second is EPSG's transformation 5044, by which the site moves 1.1″ south and 6.2″ west.
  for (const datum of ['Pulkovo 1942', '+ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22']) {
    const { notices } = await outcomeOf(
      datum.startsWith('+') ? String(input('datum.csv')).replace('Pulkovo 1942', '') : input('datum.csv'),
      { mapping: input('datum.yaml'), datum },
    );
    expect(notices).toMatchObject([
      { t_long: '+0193000', t_lat: '+500600' },
      { t_long: '+0192954', t_lat: '+500559' },
    ]);
  }
  await expect(withOwnMapping('datum', { datum: 'Atlantis' })).rejects.toThrow('ED50');
});

test('grid coordinates are taken, by name, by code, by a column of zones or by a definition', async () => {
  const onGrid = (grid, row, column = {}) =>
    asBases(
      base('E,N,Huso', row),
      'POR',
      { t_lat: undefined, t_long: undefined, easting: 'E', northing: 'N', ...column },
      { grid },
    );
  // On the central meridian, 4,427,757 m is 0.9996 of the arc from the equator to 40°.
  const place = { said: [], notices: [{ t_long: '-0090000', t_lat: '+400000' }] };
  for (const grid of ['UTM 29N', 'EPSG:25829', '+proj=tmerc +lon_0=-9 +k=0.9996 +x_0=500000 +ellps=GRS80'])
    expect(await onGrid(grid, '500000,4427757,'), grid).toMatchObject(place);
  expect(await onGrid('UTM', '500000,4427757,29T', { zone: 'Huso' })).toMatchObject(place);
  expect((await onGrid('UTM', '500000,4427757,29S', { zone: 'Huso' })).said).toEqual(saying('one hemisphere'));
  expect((await onGrid('UTM 29N', '4427757,500000,')).said).toEqual(saying('swapped'));
  expect((await onGrid('UTM 29N', '500000,,')).notices).toEqual([]);
  await expect(onGrid('+proj=utm +zone=29 +ellps=intl', '500000,4427757,')).rejects.toThrow('towgs84');
  await expect(onGrid('EPSG:3763', '0,0,')).rejects.toThrow('definition');
  await expect(onGrid(undefined, '0,0,')).rejects.toThrow('grid is needed');
});

test('a unit in the next column is obeyed, also against the mapping', async () => {
  const powers = ({ notices }) => notices.map(({ ANTENNA }) => ANTENNA[0].t_pwr_dbw);
  const overruled = await withOwnMapping('unit-column');
  expect([powers(overruled).map(Number), overruled.said]).toEqual([[10, 14], saying('Antenna ERP type')]);
  expect(powers(overruled)[1]).toBe('+14');
  const named = await withOwnMapping('unit-column', {
    mapping: String(input('unit-column.yaml')).replace('unit: W', 'unit-column: Antenna ERP type'),
  });
  expect([powers(named), named.said]).toEqual([powers(overruled), []]);
});

test('a header’s unit is obeyed or questioned', async () => {
  const circle = {
    column: { 'rx.t_lat': 'Latitude', 'rx.t_long': 'Longitude', 'rx.t_radius': 'Radius (NM)' },
    set: { 'rx.t_geo_type': 'CIRCLE', 'rx.t_zone_id': '' },
  };
  expect(await asBases(input('header-unit.csv'), 'POR', circle.column, circle)).toMatchObject({
    said: [],
    notices: [{ ANTENNA: [{ RX_STATION: [{ t_radius: '46.3' }] }] }],
  });
  expect(
    (await asBases(input('header-unit.csv'), 'POR', circle.column, { ...circle, unit: { 'rx.t_radius': 'km' } })).said,
  ).toEqual(saying('says NM, but'));
  expect(
    await asBases(input('power-density.csv'), 'POR', {}, { unit: { t_pwr_dbw: 'dBm' }, set: { t_pwr_eiv: 'I' } }),
  ).toMatchObject({ notices: [], said: saying('not the whole power') });
  const crossed = {
    t_hgt_agl: 'Ground elevation above mean sea level [m]',
    t_site_alt: 'Height above ground level [m]',
  };
  expect((await asBases(input('heights-crossed.csv'), 'CAN', crossed)).said).toEqual(
    saying('something else', 'something else'),
  );
  const [header, ...rows] = LINKS.replace('Frequency (GHz)', 'Frequency').split('\n');
  const below = await asLinks([header, ';;GHz;MHz', ...rows].join('\n'), {
    mapping: LINKS_MAPPING.replace('Frequency (GHz), unit: GHz', 'Frequency'),
  });
  expect([below.notices[0].t_freq_assgn, below.said]).toEqual(['6034.15', []]);
});

test('a list in a cell is flagged, or split into rows', async () => {
  expect(await asBases(input('two-lines.csv'), 'POR')).toMatchObject({ notices: [], said: saying('several values') });
  const mapping = 'items: { t_freq_assgn: { split: true } }';
  const table = String(input('two-lines.csv')).replace('kHz', 'MHz').replace('475', '465');
  const { notices } = await asBases(table, 'POR', { t_adm_ref_id: undefined }, { mapping });
  expect(notices.map(({ t_freq_assgn }) => t_freq_assgn)).toEqual(['462', '465']);
});

test('a cell means what its format shows', async () => {
  for (const name of ['units-in-formats.xlsx', 'unit-in-column-style.ods']) {
    const { notices } = await asLinks(name);
    expect(
      notices.slice(0, 2).map(({ ANTENNA }) => ANTENNA[0].t_hgt_agl),
      name,
    ).toEqual(['+30.48', '+30.48']);
  }
  expect(await asLinks('prefix-format.xlsx', { set: { t_adm: 'E' } })).toMatchObject({
    said: [],
    notices: [{ t_adm_ref_id: 'MW-0101', t_long: '-0005248' }],
  });
  expect(await asLinks('scaled-format.xlsx')).toMatchObject({ said: [], notices: [{ t_bdwdth_cde: '28M0' }] });
  expect(await asLinks('dms-time-format.xlsx')).toMatchObject({
    said: [],
    notices: [{ t_lat: '+383417', t_long: '-0075432' }],
  });
});

test.each([
  ['formula-zero.xlsx', LINKS_MAPPING, /formula/],
  ['na-lookup.xlsx', String(input('na-default.yaml')), /#N\/A/],
])('a cell without a value is flagged: %s', async (name, mapping, cause) => {
  expect(await asLinks(name, { mapping })).toMatchObject({ notices: [], said: saying(cause, cause) });
});

test('dates that a spreadsheet has half converted are flagged', async () => {
  const { notices, said } = await asLinks('half-converted-dates.xlsx');
  expect([notices.length, said]).toEqual([4, saying('2026-02-03 may be 2026-03-02', 'swapped day and month')]);
});

test('a review workbook builds what its source does', async () => {
  for (const [name, options] of [
    ['serial-1904.xlsx', {}],
    ['hidden-rows.xlsx', { hidden: 'skip' }],
    ['units-in-formats.xlsx', {}],
  ]) {
    const { review, notices } = await asLinks(name, { ...options, review: true });
    expect([notices[0].t_d_inuse, (await asLinks(review, options)).notices], name).toEqual(['2026-03-02', notices]);
  }
});

test('a placeholder is no name and no reference, and a tilde is nothing', async () => {
  const { findings } = (await check(input('nan.txt'))).files[0];
  expect(findings).toContainEqual(
    expect.objectContaining({ rule: 'odd-text', key: 't_site_name', severity: 'warning' }),
  );
  expect((await read((await fix(input('nan.txt'), { unsafe: true })).output)).notices[0].t_adm_ref_id).toBe('nan');
  expect((await asLinks(LINKS, { mapping: input('tilde.yaml') })).notices).toEqual((await asLinks(LINKS)).notices);
});

test('no row is lost to a header, and none is notified by mistake', async () => {
  for (const options of [{}, { noHeader: true }])
    expect((await withOwnMapping('no-header', options)).notices).toHaveLength(3);
  expect(
    (await outcomeOf(`Ref;MHz;Lat;Lon\n${input('no-header.csv')}`, { mapping: input('no-header.yaml') })).rows,
  ).toMatchObject({ total: 3, written: 3 });
  expect(await asBases(input('receive-rows.csv'), 'CAN')).toMatchObject({
    notices: [{ t_freq_assgn: '160.1' }],
    said: saying('a receiver’s', 'already used'),
  });
  expect(
    await asBases(input('receive-rows.csv'), 'CAN', {}, { mapping: 'filter: { column: TX/RX, is: TX }' }),
  ).toMatchObject({ said: [], rows: { filtered: 1 } });
  expect((await asLinks('hidden-rows.xlsx')).said).toEqual(saying('2 hidden rows.*3, 4'));
  expect(await asLinks('hidden-rows.xlsx', { hidden: 'skip' })).toMatchObject({
    said: [],
    rows: { written: 1, filtered: 2 },
  });
  expect(await asLinks('totals-row.csv')).toMatchObject({
    said: [],
    rows: { total: 7, written: 6, filtered: 1 },
    findings: [{ rule: 'unused-data' }],
  });

  const [header, first, ...rest] = LINKS.split('\n');
  const against = fileOf((await asLinks(LINKS)).notices);
  const { report } = await plan([first, header, ...rest].join('\n'), {
    mapping: LINKS_MAPPING,
    against,
    suppressMissing: true,
  });
  expect([report.changes, report.files[0].findings[0].message]).toEqual([
    [],
    expect.stringContaining('above the header'),
  ]);
});

test('names in another code page are read rightly or flagged, and Icelandic is left alone', async () => {
  for (const [name, page, right] of [
    ['cp1251.csv', 'windows-1251', 'Moskva'],
    ['cp1256.csv', 'windows-1256', 'QHRH'],
  ]) {
    const [guessed, named] = [await asLinks(name), await asLinks(name, { encoding: page.replace('windows-', 'cp') })];
    expect([guessed.notices, guessed.said.length]).toEqual([named.notices, named.said.length + 1]);
    expect([named.notices[4].t_site_name, guessed.said[0]]).toEqual([
      expect.stringContaining(right),
      expect.stringContaining(page),
    ]);
  }
  const findingsOf = async (source) => (await check(source)).files[0].findings.map(({ message }) => message).join();
  expect(await findingsOf(input('cp1251.txt'))).toContain('“Гора”');
  expect(await findingsOf(input('declared-iso-8859-2.xml'))).toContain('Ł');
  expect((await asLinks('html-entities.xls')).notices.map(({ t_site_name }) => t_site_name)).toEqual([
    'Évora',
    'Cacém',
  ]);
  const isOdd = async (t_site_name, administration) =>
    (await check(fileOf([station('A', 168.1, { t_site_name })], administration))).files[0].findings.some(
      ({ rule }) => rule === 'odd-text',
    );
  for (const [name, administration, odd] of [
    ['Þórshöfn á Æðey', 'ISL', false],
    ['ÞÚFUÁS ÝÐÁ', 'ISL', false],
    ['Hämeenlinna Äänekoski', 'FIN', false],
    ['SÃO JOÃO Nº 2 d´Água', 'POR', false],
    ['Île d’Yeu à Liège'.replace('’', "'"), 'F', false],
    ['Nan', 'THA', false],
    ['Plzeò', 'CZE', true],
    ['Eskiþehir', 'TUR', true],
    ['Bia³ystok', 'POR', true],
    ['SÆo Paulo', 'B', true],
    ['Cac&eacute;m', 'POR', true],
  ])
    expect(await isOdd(name, administration), name).toBe(odd);
});

test('what is only unusual is read', async () => {
  const { notices } = await asLinks(LINKS);
  expect((await asLinks('arabic-digits.csv')).notices).toEqual(notices);
  expect((await asLinks(LINKS, { mapping: input('cr-line-ends.yaml') })).notices).toEqual(notices);
  expect(await withOwnMapping('key-headers')).toMatchObject({
    said: [],
    notices: [{ ANTENNA: [{ RX_STATION: [{ t_zone_id: 'POR' }] }] }],
  });
  const { report } = await pack(input('parent-path.zip'));
  expect(report.members).toMatchObject([{ name: 'a.txt', notices: 1 }]);
});

test('a mapping joins a second file', async () => {
  const sites = 'Id,Lat,Lon\nS1,40.4,-7.5\n';
  const options = { mapping: 'join: { file: sites.csv, column: At, equals: Id }', join: sites };
  const columns = { t_lat: 'sites.Lat', t_long: 'sites.Lon' };
  expect(await asBases(base('At', 'S1', 'S2'), 'POR', columns, options)).toMatchObject({
    notices: [{ t_lat: '+402400' }],
    rows: { refused: 1 },
  });
  await expect(asBases(base('At', 'S1'), 'POR', columns, { ...options, join: undefined })).rejects.toThrow(
    'joins the file sites.csv',
  );
  const { json } = workspace({
    'a.csv': base('At', 'S1'),
    'sites.csv': sites,
    'm.yaml': `${options.mapping}\nitems: { t_lat: { column: sites.Lat } }`,
  });
  expect(json('build a.csv --map m.yaml -o a.txt').preview).toEqual([
    { row: 2, cells: expect.arrayContaining([{ key: 't_lat', column: 'sites.Lat', cell: '40.4', value: '+402400' }]) },
  ]);
});

/** As a new user does: the proposal, with what the table lacks. */
async function proposedAndBuilt(name, t_adm) {
  const { output, report } = await proposeMapping(input(name));
  const set = { ...CONSTANTS, t_adm, ...(!report.keys.includes('rx.t_radius') && { 'rx.t_radius': '20' }) };
  return { ...(await outcomeOf(input(name), { mapping: output, set })), proposal: report };
}

test.each([
  ['dd-mmss.csv', 'POR', { t_lat: '+404530' }],
  ['header-unit.csv', 'POR', { ANTENNA: [{ RX_STATION: [{ t_radius: '46.3' }] }] }],
  ['header-hemisphere.csv', 'EQA', { t_lat: '-001500' }],
  ['hemisphere-column.csv', 'KEN', { t_lat: '-003600' }],
  ['heights-crossed.csv', 'CAN', { t_site_alt: '140', ANTENNA: [{ t_hgt_agl: '25' }] }],
  ['receive-rows.csv', 'CAN', { t_freq_assgn: '160.1' }],
  ['part-twice.csv', 'G', { t_lat: '+521240', t_long: '-0013020' }],
])('the proposal for %s builds the true values', async (name, administration, expected) => {
  expect(await proposedAndBuilt(name, administration)).toMatchObject({ said: [], notices: [expected] });
});

test('a proposal shows what the first rows become, and takes no station for a header', async () => {
  const cellsOf = async (name) =>
    (await proposeMapping(input(name))).report.preview.map(({ cells }) => cells.map(({ value }) => value));
  expect((await cellsOf('degrees-only.csv'))[0]).toEqual(expect.arrayContaining(['163.5 MHz', '+471305', '-0013310']));
  expect(new TextDecoder().decode((await proposeMapping(input('no-header.csv'))).output)).toContain('header: false');
  await expect(proposedAndBuilt('power-density.csv', 'POR')).rejects.toThrow('open questions');
  await expect(proposedAndBuilt('two-sheets.xlsx', 'POR')).rejects.toThrow('sheet');
  expect((await proposedAndBuilt('two-lines.csv', 'POR').catch(() => ({ notices: [] }))).notices).toEqual([]);
});

test('a mapping with an open question does not build', async () => {
  for (const [from, to] of [
    ['unit: dBm', 'unit: "?"'],
    ['column: Beamwidth', 'column: "?"'],
  ])
    await expect(asLinks(LINKS, { mapping: LINKS_MAPPING.replace(from, to) })).rejects.toThrow('open questions');
});
