import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { readNotice } from '../../src/check/read-notice.ts';
import { read, write } from '../../src/frontends/library/index.ts';
import { fromObject } from '../../src/notice/format/json-form.ts';
import { EXAMPLES, exampleText } from '../../src/notice/fxm/examples.ts';
import { identityKey } from '../../src/notice/identity.ts';
import { options, verdicts } from '../support/engine.ts';

// A made-up family, to show that the engine takes its types, items, sections and identities from the families.
vi.mock('../../src/notice/families.ts', async () => {
  const { FXM } = await import('../../src/notice/fxm/family.ts');
  const { code, MANDATORY_HEADER } = await import('../../src/notice/item.ts');
  const { always } = await import('../../src/notice/conditions.ts');
  const { ProvisionList } = await import('../../src/notice/provisions.ts');
  const types = ['T21'];
  const provisions = new ProvisionList([{ id: 'X1', spelling: { current: 'X1' }, types, fragment: 'BUOYS' }]);
  const buoys = {
    ...FXM,
    name: 'buoys',
    types: { T21: { place: 'site', stationClasses: [] } },
    fragments: ['BUOYS'],
    provisions,
    sections: { COORD: { types, needed: always } },
    items: {
      NOTICE: [
        ['t_notice_type', '', '1', types, code(types), MANDATORY_HEADER],
        ['t_fragment', '', '2', types, code(['BUOYS']), MANDATORY_HEADER],
        ['t_action', '', '3', types, code(['ADD']), MANDATORY_HEADER],
        ['t_freq_assgn', '', '4', types, { kind: 'frequency' }, { needed: always }],
        ['t_polar', '', '5', types, code(['H', 'V']), { needed: always }],
      ],
      COORD: [['t_adm', '', '6', types, { kind: 'administration' }]],
    },
    identityOf: ({ t_freq_assgn }) => {
      const nothing = { lon: 0, lat: 0, from: 0, to: 0, stationClass: '', bandwidth: '', emission: '' };
      return { ...nothing, operation: '', area: '', prefix: 'buoy:', frequency: t_freq_assgn.number };
    },
  };
  return { FAMILIES: [FXM, buoys], FOREIGN_FAMILIES: [] };
});

const BUOY = {
  t_notice_type: 'T21',
  t_fragment: 'BUOYS',
  t_action: 'ADD',
  t_freq_assgn: '121.5',
  t_polar: 'V',
  COORD: [{ t_adm: 'E' }],
};

test('a second family is checked by its own table, beside FXM and without its rules', async () => {
  const found = (...notices) => verdicts(exampleText([EXAMPLES['t12-base'], ...notices]));
  expect(await found(BUOY)).toEqual([]);
  expect(await found({ ...BUOY, t_polar: undefined, COORD: undefined })).toEqual([
    'error missing-item t_polar',
    'error missing-section COORD',
  ]);
  expect(await found({ ...BUOY, t_fragment: 'NTFD_RR', t_traffic: '5' })).toEqual([
    'error invalid-code t_fragment',
    'error unknown-key t_traffic',
  ]);
  expect(await found(BUOY, BUOY)).toEqual(['error duplicate-identity t_freq_assgn']);
});

test('it is written in the right spelling, and its identities have a prefix where those of FXM have none', async () => {
  const { notices } = await read(write({ notices: [{ ...BUOY, t_fragment: 'buoys', t_polar: 'v' }] }));
  expect(notices).toEqual([BUOY]);
  const keyOf = (notice) => identityKey(readNotice(fromObject('NOTICE', notice), options).identity());
  expect(keyOf(BUOY)).toMatch(/^buoy:121500000\|/);
  expect(keyOf(EXAMPLES['t12-base'])).toBe('168450000|-28472|138857|FB|11K0|F3E|0|1440||');
});

test('no code outside a family asks for one of its types by name', () => {
  const sources = readdirSync('src', { recursive: true }).filter(
    (path) => /\.tsx?$/.test(path) && !path.includes('catalogues'),
  );
  const naming = sources.filter((path) =>
    /['`/](T1[1-7[]|G1[1-4]|G[ST][12]|T0[12])/.test(readFileSync(`src/${path}`, 'utf8').replace(/\/\*.*\*\//g, '')),
  );
  expect(naming.filter((path) => !/\b(fxm|ge06|broadcasting)[\\/]/.test(path))).toEqual([]);
  expect(naming.length).toBeGreaterThan(5);
});
