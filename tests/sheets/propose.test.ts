import { describe, expect, test } from 'vitest';
import { scoreLayouts, shareRight } from '../../scripts/score-layouts.ts';
import { proposeMapping } from '../../src/frontends/library/index.ts';
import { readMapping } from '../../src/sheets/mapping-reader.ts';
import { commentedMapping } from '../../src/sheets/propose/comment.ts';
import { meaningOf } from '../../src/sheets/propose/lexicon.ts';
import { likelyTables, propose } from '../../src/sheets/propose/propose.ts';
import { readDelimited } from '../../src/sheets/read-delimited.ts';
import { hasShared, options, shared, t } from '../support/engine.ts';

const sheetOf = (lines, name = '') => ({ ...readDelimited(lines.join('\n')), name });

function proposalFor(...sheets) {
  const [table, ...rivals] = likelyTables(sheets, undefined);
  const proposal = propose(table, sheets.length > 1, options.reference, rivals);
  return { ...proposal.mapping, yaml: commentedMapping(proposal, [], options, t) };
}

const proposed = (...lines) => proposalFor(sheetOf(lines));
const column = (name, unit?) => ({ column: [name], ...(unit && { unit }) });
const ASKED = { column: ['?'] };

test.skipIf(!hasShared)(
  'other people’s layouts are nine tenths right, and none is wrong without a question',
  async () => {
    const { total } = await scoreLayouts(shared('layouts'));
    expect(total.wrong).toEqual([]);
    expect(shareRight(total)).toBeGreaterThanOrEqual(0.9);
  },
);

test.each([
  ['FREQRX', ['frequency', 'receive']],
  ['Antennenhöhe über Grund', ['antenna', 'height', 'aboveGround']],
  ['Antennhöjd', ['antenna', 'height']],
  ['Wysokość anteny', ['height', 'antenna']],
  ['Мощность передатчика, Вт', ['power', 'transmit', 'W']],
  ['ارتفاع الهوائي', ['height', 'antenna']],
  ['发射频率', ['transmit', 'frequency']],
  ['Tần số phát', ['frequency', 'transmit']],
  ['Height above the sea', ['height', 'sea']],
])('the header %s is understood', (header, concepts) => {
  expect([...meaningOf(header).concepts]).toEqual(expect.arrayContaining(concepts));
});

describe('positions', () => {
  test('degrees are never taken without their minutes, nor a sign from another column’s letter', () => {
    const { items } = proposed(
      'NB_DG_LAT;NB_MN_LAT;NB_SC_LAT;CD_NS_LAT;NB_DG_LON;NB_MN_LON;NB_SC_LON;CD_EW_LON;LATITUDE DD;LONGITUDE DD',
      '47;13;5;N;1;33;10;W;47.218056;1.552778',
    );
    expect(items.t_lat).toEqual(column('LATITUDE DD'));
    expect(items.t_long.parts).toEqual(['NB_DG_LON', 'NB_MN_LON', 'NB_SC_LON', 'CD_EW_LON']);
  });

  test('a hemisphere before the degrees is not the seconds', () => {
    const { items } = proposed('Site,LAT_N_S,LAT_DEG,LAT_MIN,LAT_SEC', 'Mill Hill,N,52,12,40');
    expect(items.t_lat.parts).toEqual(['LAT_DEG', 'LAT_MIN', 'LAT_SEC', 'LAT_N_S']);
  });

  test('a column of letters goes with its decimal degrees', () => {
    const { items } = proposed('ERP (dBW),Latitude,NS,Longitude,WE', '12,0.6,S,36.5,E');
    expect([items.t_lat.parts, items.t_long.parts]).toEqual([
      ['Latitude', 'NS'],
      ['Longitude', 'WE'],
    ]);
  });

  test('two latitudes that disagree are a question', () => {
    expect(proposed('Lat,Latitude,Longitude', '40.5,41.5,-7.5').items.t_lat).toEqual(ASKED);
  });

  test('without headers, the land tells the latitude from the longitude', () => {
    const { items } = proposed('Site,one,two', 'Alto,-70.612,-33.451', 'Bajo,-70.712,-33.551');
    expect(items).toMatchObject({ t_lat: column('two'), t_long: column('one') });
  });

  test.each([
    ['A', 'B'],
    ['1', '2'],
    ['0', '1'],
    ['tx', 'rx'],
    ['local', 'remote'],
    ['start', 'end'],
    ['mwanzo', 'mwisho'],
  ])('the ends %s and %s are near and far', (near, far) => {
    const { items } = proposed(`Lat ${near},Lon ${near},Lat ${far},Lon ${far}`, '40.51,-7.51,40.62,-7.41');
    expect(items).toMatchObject({ t_lat: column(`Lat ${near}`), 'rx.t_long': column(`Lon ${far}`) });
  });

  test('a datum comes from a column or from a header', () => {
    expect(proposed('Lat,Lon,Datum', '50.1,19.5,WGS84', '50.1,19.5,Pulkovo 1942').datum).toEqual({ column: 'Datum' });
    expect(proposed('Lat (ED50),Lon (ED50)', '40.1,-3.5').datum).toBe('ED50');
  });

  test.each([
    ['Easting,Northing,Zone', '512000,4310000,29S', 'UTM'],
    ['X UTM 29N,Y UTM 29N', '512000,4310000', 'UTM 29N'],
    ['Easting,Northing', '512000,4310000', '?'],
  ])('%s are on a grid', (header, row, grid) => {
    expect(proposed(header, row)).toMatchObject({ grid, items: { easting: column(header.split(',')[0]) } });
  });
});

describe('columns that compete', () => {
  test('the structure, the far end and the link’s call sign lose', () => {
    const { items } = proposed(
      'Link Call Sign,Call Sign,Antenna Structure Height AGL (m),Rx Antenna Height (m),Tx Antenna Height (m),elevation_ft',
      'CFA002,CFA001,60,18,25,30',
    );
    expect(items).toMatchObject({
      t_call_sign: column('Call Sign'),
      t_hgt_agl: column('Tx Antenna Height (m)', 'm'),
      t_site_alt: column('elevation_ft', 'ft'),
    });
    expect(items.t_elev).toBeUndefined();
  });

  test('height and altitude are not crossed', () => {
    const { items } = proposed('Height above ground level,Ground elevation above mean sea level', '25,140');
    expect(items.t_hgt_agl).toEqual(column('Height above ground level', 'm'));
    expect(items.t_site_alt).toEqual(column('Ground elevation above mean sea level', 'm'));
  });

  test('those that disagree are a question that names them', () => {
    const { items, yaml } = proposed('Frequency (MHz),Freq kHz,Power (W),Power (dBm),Pout', '150.5,160500,25,40,25');
    expect(items).toMatchObject({ t_freq_assgn: ASKED, t_pwr_ant: ASKED });
    expect(yaml).toContain('“Power (W)”, “Power (dBm)”, “Pout”');
  });

  test('those that agree are not', () => {
    const { items } = proposed('Frequency (MHz),Freq kHz,Pout,Power (W),Power (dBm)', '150.5,150500,10,10,40');
    expect([items.t_freq_assgn.unit, items.t_pwr_ant.unit]).toEqual(['MHz', 'W']);
  });

  test('the azimuth is the one that points at the far end', () => {
    const { items } = proposed('Lat A,Lon A,Lat B,Lon B,Bearing,Azimuth', '40.1,-7.5,40.3,-7.5,0,180');
    expect(items.t_azm_max_e).toEqual(column('Bearing'));
  });

  test('a downtilt is not an elevation without a question', () => {
    expect(proposed('Site,Downtilt', 'Alto,4').items.t_elev).toEqual(ASKED);
  });
});

describe('units', () => {
  test.each([
    ['Site,Frequency', 'Alto,145.625', 'MHz'],
    ['Site,Frequency', 'Alto,7442', '?'],
    ['Gain,Frequency', '38,7442', 'MHz'],
    ['Gain,Frequency', '38,18.7', 'GHz'],
    ['Emission,Frequency', '2K70J3E,7442', 'kHz'],
  ])('of the frequency in %s = %s is %s', (header, row, unit) => {
    expect(proposed(header, row).items.t_freq_assgn.unit).toBe(unit);
  });

  test('a power’s is asked for, unless the gain and the radiated power show it', () => {
    expect(proposed('Site,Power', 'Alto,25').items.t_pwr_ant.unit).toBe('?');
    expect(proposed('Power,Gain,EIRP (dBW)', '20,38,27', '24,40,33').items.t_pwr_ant.unit).toBe('dBm');
  });

  test('a column may give each row’s', () => {
    const { items } = proposed('Frequency,Frequency Type,ERP,ERP type', '165.05,MHz,10,W', '165.1,MHz,14,dBW');
    expect(items.t_freq_assgn).toEqual({ ...column('Frequency', 'MHz'), 'unit-column': 'Frequency Type' });
    expect(items.t_pwr_dbw).toEqual({ ...column('ERP'), 'unit-column': 'ERP type' });
  });

  test('a power density is no power', () => {
    expect(proposed('Site,EIRP (dBm/MHz)', 'Serra,50').items.t_pwr_dbw).toEqual(ASKED);
  });
});

describe('the reference', () => {
  const referenceFor = (...rows) => proposed('Licence,Link id,Frequency (MHz),Lat,Lon', ...rows);

  test('is one identifier, or several', () => {
    expect(referenceFor('L1,7,150.5,40.1,-7.5', 'L2,7,151.5,40.1,-7.5').items.t_adm_ref_id).toEqual(column('Licence'));
    const { items } = referenceFor('L1,7,150.5,40.1,-7.5', 'L1,8,151.5,40.1,-7.5', 'L2,7,152.5,40.1,-7.5');
    expect(items.t_adm_ref_id).toEqual({ template: '{Licence}-{Link id}' });
  });

  test('hashes the coordinates only if nothing else will do, and says so', () => {
    const byFrequency = referenceFor('L1,7,150.5,40.1,-7.5', 'L1,7,151.5,40.1,-7.5');
    expect(byFrequency.items.t_adm_ref_id.hash).toEqual(['Licence', 't_freq_assgn']);
    const byPosition = referenceFor('L1,7,150.5,40.1,-7.5', 'L1,7,150.5,40.2,-7.5');
    expect(byPosition.items.t_adm_ref_id.hash).toContain('t_lat');
    expect(byPosition.yaml).toContain('a new survey');
  });
});

test('receiving rows are filtered out, with a comment', () => {
  const { filter, yaml } = proposed('TX/RX,Frequency (MHz)', 'TX,160.1', 'RX,165.1');
  expect(filter).toEqual([{ column: 'TX/RX', 'is-not': ['RX'] }]);
  expect(yaml).toContain('seem to be receivers');
});

test('two tables of assignments are a question, and a list of sites beside one is not', () => {
  const lines = ['Ref,Frequency (MHz),Latitude,Longitude', 'A0,163.5,38.5,-7.9'];
  const both = proposalFor(sheetOf(lines, 'Current'), sheetOf(lines, 'History'));
  expect(both.sheet).toBe('?');
  expect(both.yaml).toContain('“Current”, “History”');
  const sites = sheetOf(['Site,Latitude,Longitude', 'Alto,38.5,-7.9', 'Baixo,38.6,-7.8'], 'Sites');
  expect(proposalFor(sites, sheetOf(lines, 'Current')).sheet).toBe('Current');
});

test('codes and blanks are translated', () => {
  const { items } = proposed('Class,Azimuth,Beamwidth,Country,Pol', 'FX,999,360,PT,Vertical', 'FX,10,30,PT,H');
  expect(items).toMatchObject({
    t_azm_max_e: { unknown: ['999'] },
    t_ant_dir: { when: [{ is: ['360'], value: 'ND' }], value: 'D' },
    t_ctry: { codes: 'iso' },
    t_polar: { translate: { Vertical: 'V' } },
  });
});

test('the report lists the questions, which are not missing items', async () => {
  const { report, output } = await proposeMapping(
    Buffer.from('Site,Frequency,Power,Lat,Lon\nAlto,7442,25,40.1,-7.5\n'),
  );
  expect(report.questions).toEqual(['t_freq_assgn (unit)', 't_pwr_ant (unit)']);
  expect(report.missing).not.toContain('t_freq_assgn');
  expect(readMapping(Buffer.from(output).toString()).items.t_pwr_ant.unit).toBe('?');
});

test.each(['Office', 'HQ', 'Licensee'])('the place of the %s is neither end of a station', (whose) => {
  const { items } = proposed(
    `Station,TX (MHz),${whose} latitude,${whose} longitude,Site latitude,Site longitude`,
    'Evora,160.1,38.72,-9.14,38.519,-7.917',
    'Beja,160.2,38.72,-9.14,38.01,-7.86',
  );
  expect(items).toMatchObject({ t_lat: column('Site latitude'), t_long: column('Site longitude') });
  expect(JSON.stringify(items)).not.toContain(whose);
});
