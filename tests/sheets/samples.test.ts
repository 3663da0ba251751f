import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { angleBetween, pathBetween } from '../../src/base/geodesy.ts';
import { read } from '../../src/frontends/library/index.ts';
import { ColumnReaderMaker } from '../../src/sheets/column-readers.ts';
import { hasShared, options, shared } from '../support/engine.ts';
import { built } from '../support/sheets.ts';

const sample = (name) => readFileSync(shared(`samples/${name}`));
const mapped = (name) => built(sample(`${name}.csv`), readFileSync(`examples/mappings/${name}.yaml`, 'utf8'));

describe.skipIf(!hasShared)('real tables (skipped where ../shared is absent)', () => {
  test('a regulator’s workbook gives its own file', async () => {
    expect((await built(sample('ins-t11.xlsx'))).notices).toEqual((await read(sample('ins-t11.txt'))).notices);
  });

  test('links: each refused row has a reason, and azimuths agree', async () => {
    const { rows, tables } = await mapped('usa-links');
    expect(rows).toMatchObject({ total: 1207, written: 431, duplicate: 473, refused: 93 });
    expect(tables[0].rows.filter(({ outcome, findings }) => outcome === 'refused' && !findings?.length)).toEqual([]);
    const maker = new ColumnReaderMaker(tables[0], { items: {} }, options);
    const degrees = (key, name, row) => maker.make(key, { column: [name] }).read(row)[0]?.exact / 3600;
    const misses = tables[0].rows.flatMap((row) => {
      const [from, to] = ['Tx', 'Rx'].map((end) => ({
        lon: degrees('t_long', `${end} Longitude`, row),
        lat: degrees('t_lat', `${end} Latitude`, row),
      }));
      const { km, azimuth } = pathBetween(from, to);
      return km > 0 && +row.cells[15] <= 360 && +row.cells[13] < 360 ? angleBetween(azimuth, +row.cells[15]) : [];
    });
    const agreeing = misses.filter((miss) => miss <= 1).length;
    console.info(`${agreeing} of ${misses.length} azimuths agree`);
    expect(agreeing / misses.length).toBeGreaterThan(0.98);
  });

  test('base stations: sectors are merged', async () => {
    const { rows, notices } = await mapped('b-base-stations');
    expect(rows).toMatchObject({ total: 1612, written: 481, refused: 0 });
    expect(notices[0]).toMatchObject({
      t_long: '-0475314',
      t_lat: '-154711',
      ANTENNA: Array(3).fill({ t_pwr_ant: '+23.01' }),
    });
  });

  test('hand-typed coordinates: the impossible ones are named, and the hemisphere is asked for', async () => {
    const { findings } = await built(sample('chl-repeaters.xlsx'), '', {
      column: { t_lat: 'Latitud', t_long: 'Longitud' },
    });
    const faulty = findings
      .filter(({ rule }) => rule === 'invalid-coordinate')
      .map(({ cell }) => +/\d+$/.exec(cell)[0]);
    expect([...new Set(faulty)]).toEqual([2, 11, 23, 24, 34, 35, 68, 81, 83, 96, 98, 99, 113, 149]);
    expect(findings.filter(({ message }) => message.includes('--hemisphere'))).toHaveLength(2);
  });
});
