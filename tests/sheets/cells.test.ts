import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatCoordinate } from '../../src/base/coordinate.ts';
import { ColumnReaderMaker } from '../../src/sheets/column-readers.ts';
import { textOf } from '../../src/sheets/grid.ts';
import { asFormatted } from '../../src/sheets/number-format.ts';
import { tableOf } from '../../src/sheets/table.ts';
import { shortHash } from '../../src/sheets/template-text.ts';
import { options } from '../support/engine.ts';

/** A column's values, or the fault of each cell that has none. */
function column(key, cells, source = {}) {
  const table = tableOf({ name: '', rows: [['a', 'b'], ...cells.map((cell) => [cell, 'x'])] }, 0);
  const feed = new ColumnReaderMaker(table, { items: {} }, options).make(key, { column: ['a'], ...source });
  return table.rows.map((row) =>
    feed
      .read(row)
      .map((entry) => (entry.failed ? (entry.note?.id ?? '') : entry.value))
      .join(' ')
      .trim(),
  );
}

// biome-ignore format: one line for each case
test.each([
  ['t_lat', ['29-36-17.7 N', `14S56'04"`, 'S 0 48 30', '-0.808333', '-0,808333', '38°34′59.6″N', '15.78 S', '45N2314', '452314N', '48d51m24s N', '10°30\' Sur'], {},
    ['+293618', '-145604', '-004830', '-004830', '-004830', '+383500', '-154648', '+452314', '+452314', '+485124', '-103000']],
  ['t_long', [`14E56'04"`, '0123454W', '71° 26’ 22" O', '-47.887169', 179.99999, '+00341', '−3.5'], {}, ['+0145604', '-0123454', '-0712622', '-0475314', '+1800000', '+00341', '-0033000']],
  ['t_lat', ['27° 13’ 33"', '33° 24’ 74"', '10 60 0 N', '12 30 E', '91.5', '-10 30 N'], {},
    ['ambiguous-cell.hemisphere', 'invalid-coordinate.sixty', 'invalid-coordinate.sixty', 'unreadable-cell.axis', 'invalid-coordinate.range', 'unreadable-cell.coordinate']],
  ['t_lat', ['27° 13’ 33"', '33° 4’ 1,67"', '27.5', '1 2 3 N'], { hemisphere: 'S' }, ['-271333', '-330402', '-273000', '+010203']],
  ['t_lat', [32511, -4830, '-61013', 130], {}, ['+032511', '-004830', '-061013', '+000130']],
  ['t_lat', [4025, -4830], {}, ['ambiguous-cell.digits', 'ambiguous-cell.digits']],
  ['t_lat', [4025, -4830], { digits: 'dm' }, ['+402500', '-483000']],
  ['t_lat', ['+4025', '-4830', '-004830'], {}, ['+4025', '-4830', '-004830']],
  ['t_freq_assgn', [9.045, '6811.100000000001', '952.60625000', '7,5 GHz', '1.2E3', 'nan', '-'], {}, ['9.045', '6811.1', '952.60625', '7500', '1200', '', '']],
  ['t_pwr_ant', ['21,099999999999998', '+\t21.0999999999999999999999', '40.300000000000004 dBW'], {}, ['21.1', '+21.1', '40.3']],
  ['t_freq_assgn', ['6.0341501250000000001'], { unit: 'GHz' }, ['6034.150125']],
  ['t_site_name', ['SÃ£o Paulo', 'Éºvora', 'São Paulo', 'SÃO JOÃO Nº 2'], {}, ['São Paulo', 'unreadable-cell.garbled', 'São Paulo', 'SÃO JOÃO Nº 2']],
  ['t_freq_assgn', ['6811.1', '12 345'], { unit: 'kHz' }, ['6.8111', '12.345']],
  ['t_freq_assgn', ['11,245', '7,5', '7.25'], {}, ['11.245', '7.5', '7.25']],
  ['t_freq_assgn', ['11,245', '1,234.5'], {}, ['11245', '1234.5']],
  ['t_freq_assgn', ['11.245', '1.234,5'], {}, ['11245', '1234.5']],
  ['t_freq_assgn', ['11,245', '12,300'], {}, ['ambiguous-cell.number', 'ambiguous-cell.number']],
  ['t_freq_assgn', ['11.245', '7,5'], {}, ['ambiguous-cell.number', '7.5']],
  ['t_freq_assgn', ['11,245'], { decimal: 'comma' }, ['11.245']],
  ['t_pwr_ant', ['200', '30 dBm', '1 kW', '5 MW', '0', '100 mW'], { unit: 'W' }, ['+23.01', '+0', '+30', 'unreadable-cell.unit', 'unreadable-cell.power', '-10']],
  ['t_pwr_ant', ['-9999999999999999999993,5 dBm'], {}, ['unreadable-cell.number']],
  ['t_hgt_agl', ['100'], { unit: 'ft' }, ['+30.48']],
  ['t_bdwdth_cde', ['7', '2k80', '12,5 kHz', '0.1805'], { unit: 'MHz' }, ['7M00', '2K80', '12K5', '181K']],
  ['t_bdwdth_cde', ['7'], {}, ['ambiguous-cell.unit']],
  ['emission', ['30m0 d7w', 'D7W'], {}, ['30M0 D7W', 'unreadable-cell.designator']],
  ['t_d_inuse', ['03/04/2026', '25/01/2026', '2026-01-02 10:00:00', '2032026', '2 mars 2026'], {}, ['2026-04-03', '2026-01-25', '2026-01-02', '2026-03-02', '2026-03-02']],
  ['t_d_inuse', ['03/04/2026', '3/17/2009'], {}, ['2026-03-04', '2009-03-17']],
  ['t_d_inuse', ['03/04/2026', '03/04/26', '45916'], {}, ['ambiguous-cell.date', 'ambiguous-cell.century', 'ambiguous-cell.serial']],
  ['t_d_inuse', ['03/04/2026', '03/17/2026'], { dates: 'dmy' }, ['2026-04-03', 'unreadable-cell.date']],
  ['t_op_hh_to', ['24:00:00', 800, '8:00 PM', '00:00', '25:00'], {}, ['24:00', '08:00', '20:00', '24:00', 'unreadable-cell.time']],
  ['t_op_hh_fr', [0, 8, 830], {}, ['00:00', 'unreadable-cell.time', '08:30']],
  ['t_lat', ['38.5714', '38', '385714'], {}, ['+383417', '+380000', 'ambiguous-cell.hemisphere']],
  ['t_site_name', ['PÃºblica', 'ï»¿SINES', 'SÃO'], {}, ['Pública', 'SINES', 'SÃO']],
  ['t_op_hh_fr', [0, 8], {}, ['00:00', '08:00']],
  ['t_ctry', ['NA', 'es', 'ZZ'], { codes: 'iso' }, ['NMB', 'E', 'unreadable-cell.country']],
  ['t_polar', ['x', 'v', '999.0'], { translate: { X: 'M' }, unknown: ['999'] }, ['M', 'V', '']],
  ['t_site_name', ['Łódź – Sul', 'Nan', 'A\nt_action=SUPPRESS', '#REF!'], {}, ['Lódz - Sul', 'Nan', 'A t_action=SUPPRESS', 'unreadable-cell.error']],
  ['t_nat_srv', ['co; cp'], {}, ['CO CP']],
  ['t_lat', ['0.75-', '0 -25 30', '-3 -25 -30', '38.34.17 N', '19D30M45SS', '55°45′ с.ш.', `38º34'17''N`, '٣٨٫٥', '12 - 30 - 0 S'], {}, ['-004500', '-002530', '-032530', '+383417', '-193045', '+554500', '+383417', '+383000', '-123000']],
  ['t_lat', ['3 -25 30', `34'17"N`, '38°17"N', '38, 5714 N', '38\n34 N', '19D30M45S', '-0.75-', '38 N S', '~38.5', '38.5?', '(0.75)'], {}, Array(11).fill('unreadable-cell.coordinate')],
  ['t_lat', [40.453, '-0,0530'], { digits: 'dd.mmss' }, ['+404530', '-000530']],
  ['t_freq_assgn', ['462\n475', '160.1; 160.2', '160.1/165.1', '#N/A', '#¡REF!'], {}, [...Array(3).fill('unreadable-cell.list'), 'unreadable-cell.error', 'unreadable-cell.error']],
  ['t_freq_assgn', ['#N/A', '#REF!'], { unknown: ['#N/A'] }, ['', 'unreadable-cell.error']],
  ['t_d_inuse', ['<2 March 2026', '2nd March 2026', '2 de marzo de 2026'], {}, ['unreadable-cell.date', '2026-03-02', '2026-03-02']],
  ['t_elev', ['4', '-1', '0'], { negate: true }, ['-4', '1', '0']],
  ['t_op_agcy', [1, '012'], {}, ['001', '012']],
])('%s: %j', (key, cells, source, expected) => {
  expect(column(key, cells, source)).toEqual(expected);
});

// biome-ignore format: one line for each case
test.each([
  [1234.5, '#,##0.00', 1234.5], [-7.5, '0.0;[Red](0.0)', -7.5], [28, '_-* #,##0.00 "€"_-', 28], [1234, '# ##0', 1234], [1e6, '0.00E+00', 1e6],
  [28_000, '0,', 28], [0.5, '0%', '50%'], [0.88, '"-"0.00', '-0.88'], [-3.25, '0.0" dBW";\\-0.0" dBW"', '-3.25 dBW'], [-3, '0" dBW";(0" dBW")', '-3 dBW'],
  [0, '0"°";-0"°";"Omni"', 'Omni'], [160_100, '0"."000', '160.100'], [-4830, '+000000;-000000', '-004830'], [40.453, `0.00"'"00`, "40.45'30"],
  [2400, '[<1000]0" MHz";0.0," GHz"', '2.4 GHz'], [-7.5, '[<0]0.0" W";0.0" E"', '7.5 W'],
])('%d under the format %s is %j', (value, format, expected) => {
  const cell = asFormatted(value, format);
  expect(typeof cell === 'string' ? textOf(cell) : cell).toBe(expected);
});

test('a coordinate means the same in every spelling', () => {
  fc.assert(
    fc.property(fc.integer({ min: -648_000, max: 648_000 }), (seconds) => {
      const size = Math.abs(seconds);
      const [d, m, s] = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
      const letter = seconds < 0 ? 'W' : 'E';
      const spellings = [
        (seconds / 3600).toFixed(6),
        `${d}-${m}-${s}.2 ${letter}`,
        `${d}${letter}${m}'${s}"`,
        `${letter} ${d}° ${(m + s / 60).toFixed(3)}’`,
      ];
      expect(new Set(column('t_long', size === 648_000 ? spellings.slice(2) : spellings))).toEqual(
        new Set([formatCoordinate(seconds, 'longitude')]),
      );
    }),
  );
});

test('the hash of references never changes, and seldom collides', () => {
  expect(shortHash('6034.15\n28M0')).toMatchInlineSnapshot(`"HO4CYJNA"`);
  expect(new Set(Array.from({ length: 100_000 }, (_, n) => shortHash(`${n}`))).size).toBe(100_000);
});
