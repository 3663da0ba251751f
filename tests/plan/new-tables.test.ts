import { copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { build, openRegister, plan } from '../../src/frontends/library/index.ts';
import { workspace } from '../support/command.ts';

const asOf = '2026-06-15';

const mapping = `
items:
  t_adm: { value: POR }
  t_notice_type: { value: T11 }
  t_adm_ref_id: { column: Licence }
  t_freq_assgn: { column: MHz }
  t_d_inuse: { value: 2026-03-02 }
  t_site_name: { value: EVORA }
  t_long: { value: "-0075432" }
  t_lat: { value: "+383417" }
  t_site_alt: { column: Altitude }
  t_nat_srv: { value: CP }
  t_bdwdth_cde: { value: 28M0 }
  t_emi_cls: { value: D7W }
  t_op_hh_fr: { value: "00:00" }
  t_op_hh_to: { value: "24:00" }
  t_addr_code: { value: A }
  t_pwr_xyz: { value: Y }
  t_pwr_ant: { value: "-10" }
  t_gain_max: { column: Gain, unit: dBi }
  t_ant_dir: { value: D }
  t_bmwdth: { value: "1" }
  t_elev: { value: "0.2" }
  t_polar: { value: H }
  t_hgt_agl: { value: "+35" }
  rx.t_site_name: { value: FAR END }
  rx.t_long: { value: "-0075400" }
  rx.t_lat: { value: "+383440" }
`;

/** 52 GHz has been shared with an uplink since 2019, and 23.3 GHz is as it was. */
const table = (first = '52000,302,42', second = '23300,302,40') =>
  `Licence,MHz,Altitude,Gain\nNEW,${first}\nSAME,${second}\n`;

function tablesOf2012() {
  const { folder, path } = workspace();
  for (const name of ['article5_allocations', 'article5_footnote_allocations'])
    copyFileSync(`tables/${name}_2012.csv`, path(`${name}.csv`));
  return folder;
}

const builtIn2012 = async () => (await build(table(), { mapping, asOf, tables: tablesOf2012() })).output;

function outcomeOf({ report }) {
  return {
    changed: report.changes.map(({ action, reference }) => `${action} ${reference}`),
    said: report.files[0].findings.flatMap(({ rule, message }) => (rule === 'new-tables' ? message : [])),
  };
}

const WHOLLY = {
  changed: ['MODIFY NEW'],
  said: [
    expect.stringMatching(
      /^NEW.* is modified only because the reference tables.*now in a band shared.*t_gain_type, t_gain_max, t_pwr_dbw, t_pwr_eiv/,
    ),
  ],
};

test('the same table, against a file or a register made with the tables of 2012, names them as the cause', async () => {
  const against = await builtIn2012();
  expect(outcomeOf(await plan(table(), { mapping, asOf, against }))).toEqual(WHOLLY);
  const db = workspace().path('register.db');
  const register = await openRegister(db, { asOf, tables: tablesOf2012() });
  await register.import(against);
  await register.close();
  expect(outcomeOf(await plan(table(), { mapping, asOf, db }))).toEqual(WHOLLY);
});

test('so does a file that was built from it today', async () => {
  const { output } = await build(table(), { mapping, asOf });
  expect(outcomeOf(await plan(output, { asOf, against: await builtIn2012() }))).toEqual(WHOLLY);
});

test('a change to the station is not put down to the tables', async () => {
  const against = await builtIn2012();
  const planned = async (...rows) => outcomeOf(await plan(table(...rows), { mapping, asOf, against }));
  expect((await planned('52000,310,42')).said).toEqual([expect.stringMatching(/t_gain_max.*Its other changes do not/)]);
  expect((await planned('52000,302,45')).said).toEqual([expect.stringMatching(/change to t_gain_type, t_pwr_dbw/)]);
  // The type of gain changes here too, but because the link has moved to a band that was always shared.
  expect(await planned(undefined, '18000,302,40')).toEqual({ ...WHOLLY, changed: ['MODIFY NEW', 'MODIFY SAME'] });
});

test('with the tables of 2012 there is nothing to change', async () => {
  const options = { mapping, asOf, against: await builtIn2012(), tables: tablesOf2012() };
  expect(outcomeOf(await plan(table(), options))).toEqual({ changed: [], said: [] });
});
