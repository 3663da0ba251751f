import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readNotice } from '../../src/check/read-notice.ts';
import { coordinate, read } from '../../src/frontends/library/index.ts';
import { fromObject } from '../../src/notice/format/json-form.ts';
import { EXAMPLES } from '../../src/notice/fxm/examples.ts';
import { equipmentOf } from '../../src/studies/equipment.ts';
import { options } from '../support/engine.ts';
import { base, fileOf, placed } from '../support/studies.ts';

const KASSEL = { lat: 51.31, lon: 9.49 };

describe('a fault in a notice never makes it clear', () => {
  const verdictOf = async (text) => (await coordinate(text)).report.notices[0].verdict;
  const [weak] = base(KASSEL, {}, { t_pwr_dbw: '-30' }).ANTENNA;
  const two = fileOf([base(KASSEL, { ANTENNA: [weak, { ...weak, t_pwr_dbw: '+60' }] })]);

  test.each([
    ['lost', /<\/ANTENNA>\s*<ANTENNA>\s*/, ''],
    ['misspelt', /(?<=<\/ANTENNA>\s*)<ANTENNA>(.*)<\/ANTENNA>/s, '<ANTENA>$1</ANTENA>'],
  ])('with the tags of a second antenna %s', async (_, pattern, replacement) => {
    expect(await verdictOf(fileOf([base(KASSEL, { ANTENNA: [weak] })]))).toBe('clear');
    expect(await verdictOf(two.replace(pattern, replacement))).toBe('not-assessed');
  });

  const transmitterOf = (notice) => equipmentOf(readNotice(fromObject('NOTICE', notice), options), 'D').transmitters[0];

  test('with one effective height missing, two sectors, or a radius without its type', async () => {
    const [g12] = (await read(readFileSync('examples/notices/g12-base.txt'))).notices;
    const ANT_HGT = [{ 't_eff_hgt@azm090': '900' }];
    expect(transmitterOf({ ...g12, ANTENNA: [{ ...g12.ANTENNA[0], ANT_HGT }] }).greatestEffectiveHeight).toBe(900);
    const ROTATIONAL = [
      { t_azm_fr: '260', t_azm_to: '280' },
      { t_azm_fr: '80', t_azm_to: '100' },
    ];
    expect(transmitterOf(base(KASSEL, {}, { t_ant_dir: 'D', ROTATIONAL })).sweep).toBe(180);
    const TX_STATION = [{ ...placed(KASSEL), t_radius: '80' }];
    const t13 = Object.values(EXAMPLES).find(({ t_notice_type }) => t_notice_type === 'T13');
    expect(transmitterOf({ ...t13, ANTENNA: [{ ...t13.ANTENNA[0], TX_STATION }] }).radiusKm).toBe(80);
  });
});
