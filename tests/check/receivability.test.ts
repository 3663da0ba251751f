import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exampleText } from '../../src/notice/fxm/examples.ts';
import { workspace } from '../support/command.ts';
import { checked, verdicts } from '../support/engine.ts';
import { vary } from '../support/variation.ts';

const HF = 'bdwdth_cde=2K80 emi_cls=J3E nat_srv=CO pwr_ant=+26 pwr_xyz=X -pwr_dbw -pwr_eiv';
const onCarrier = (kilohertz) => `${HF} freq_carr=${kilohertz / 1000} freq_assgn=${(kilohertz * 10 + 14) / 10_000}`;
const TYPICAL_AT_4_GHZ = 'freq_assgn=4600 bdwdth_cde=10M0 pwr_eiv=I';

// biome-ignore format: one line for each case
test.each([
  ['distress on VHF', 't12-base', 'stn_cls=FC freq_assgn=156.8', 'warning common-frequency RR 11.13'],
  ['its reception', 't13-receiver', 'stn_cls=MS freq_assgn=156.8', 'warning common-frequency RR 11.13'],
  ['a typical station on it', 't14-typical', 'stn_cls=FC freq_assgn=156.8', 'warning common-frequency RR 11.13'],
  ['its removal', 'suppress', 'trg_stn_cls=FC trg_freq_assgn=156.8', ''],
  ['a carrier for distress', 't12-base', `stn_cls=FC ${onCarrier(2182)}`, 'warning common-frequency RR 11.13'],
  ['the next carrier but two', 't12-base', `stn_cls=FC ${onCarrier(2191)}`, ''],
  ['rescue outside the service’s bands', 't12-base', `stn_cls=FC ${onCarrier(5680)}`, 'warning common-frequency RR 11.13'],
  ['a marker beacon', 't12-base', 'stn_cls=AL nat_srv=RC freq_assgn=75', 'warning common-frequency RR 11.13'],
  ['another service', 't12-base', 'freq_assgn=243', 'info common-frequency RR 11.13'],
  ['a ship as the transmitter', 't12-base', 'stn_cls=MS', 'error invalid-code 2.37'],
  ['an amateur', 't12-base', 'stn_cls=AT', 'error invalid-code 2.37'],
  ['HF broadcasting', 't12-base', `${HF} stn_cls=BC -nat_srv freq_assgn=9.6 emi_cls=A3E`, 'error class-not-allowed 2.37'],
  ['reception in Appendix 26', 't13-receiver', `stn_cls=MA ${onCarrier(6700)}`, 'warning not-notifiable RR 11.14'],
  ['reception in Appendix 17', 't13-receiver', `stn_cls=MS ${onCarrier(4146)}`, 'info not-notifiable RR 11.14'],
  ['a channel of Appendix 26', 't12-base', `stn_cls=FG ${onCarrier(3029)}`, ''],
  ['between two of them', 't12-base', `stn_cls=FG ${onCarrier(3030)}`, 'warning off-channel RR AP26, AP27'],
  ['both sidebands on a carrier', 't12-base', `${HF} stn_cls=FG freq_assgn=3.032 emi_cls=A3E`, ''],
  ['typical, in a plan', 't14-typical', `stn_cls=FD ${onCarrier(8903)}`, 'warning typical-station RR 11.18'],
  ['typical broadcasting', 't14-typical', 'stn_cls=BC', 'error invalid-code 2.37'],
  ['a typical radar in Table 21-2', 't14-typical', 'stn_cls=LR nat_srv=OT freq_assgn=13900 zone_id=EGY', 'warning typical-station RR 11.21A'],
  ['the same where no footnote names the area', 't14-typical', 'stn_cls=LR nat_srv=OT freq_assgn=13900 zone_id=PAK', ''],
  ['typical, under No. 9.21', 't14-typical', 'freq_assgn=3500', 'warning typical-station RR 11.21B'],
  ['typical, under No. 9.21 towards some countries', 't14-typical', 'freq_assgn=806', 'info typical-station RR 11.21B'],
  ['typical and analogue, at the limit', 't14-typical', `${TYPICAL_AT_4_GHZ} pwr_dbw=+55`, 'info typical-station RR 11.20'],
  ['above it', 't14-typical', `${TYPICAL_AT_4_GHZ} pwr_dbw=+55.1`, 'warning typical-station RR 11.21'],
  ['typical and digital, at the limit', 't14-typical', `${TYPICAL_AT_4_GHZ} emi_cls=G7W pwr_dbw=+42`, 'info typical-station RR 11.20'],
  ['above it, as e.r.p.', 't14-typical', `${TYPICAL_AT_4_GHZ} emi_cls=G7W pwr_eiv=E pwr_dbw=+40`, 'warning typical-station RR 11.21'],
  ['above it below 3 GHz', 't14-typical', 'freq_assgn=1680 emi_cls=G7W pwr_eiv=I pwr_dbw=+37.1', 'warning typical-station RR 11.21'],
  ['above it beyond 15 GHz', 't14-typical', 'freq_assgn=38000 emi_cls=G7W pwr_eiv=I pwr_dbw=+40.1', 'warning typical-station RR 11.21'],
  ['as strong in a band that is not shared', 't14-typical', 'emi_cls=G7W pwr_dbw=+45', ''],
])('%s', async (_, base, changes, expected) => {
  const { findings } = await checked(exampleText([vary(base, changes)]));
  expect(findings.map(({ severity, rule, clause }) => `${severity} ${rule} ${clause}`).join('; ')).toBe(expected);
});

test('a frequency between channels is told the nearest', async () => {
  const { findings } = await checked(exampleText([vary('t12-base', `stn_cls=FG ${onCarrier(3031)}`)]));
  expect(findings[0].message).toMatch(/Appendix 26.*nearest is 3\.0334 MHz.*carrier at 3\.032 MHz/);
});

test('the time limits are those of their table, and a recalled one only warns', async () => {
  const ours = readFileSync('tables/time_limits.csv', 'utf8');
  const withLimit = (row) => ({ tables: workspace({ 'time_limits.csv': ours.replace(/^11\.24,.*/m, row) }).folder });
  const file = exampleText([vary('t12-base', 'd_inuse=2026-08-01')]);
  expect(await verdicts(file)).toEqual([]);
  expect((await checked(file, withLimit('11.24,,6,weeks,,sourced'))).findings).toMatchObject([
    { severity: 'error', message: expect.stringMatching(/more than 42 days.*2026-07-27/) },
  ]);
  expect(await verdicts(file, withLimit('11.24,,1,months,,recalled'))).toEqual(['warning time-limit t_d_inuse']);
  await expect(checked(file, withLimit('11.24,,3,moons,,sourced'))).rejects.toThrow(/time_limits.*11\.24/);
});
