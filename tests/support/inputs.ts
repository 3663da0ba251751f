import { readFileSync } from 'node:fs';
import { build, read } from '../../src/frontends/library/index.ts';
import { EXAMPLES_AS_OF } from './rule-examples.ts';

/** A made-up file that is easy to read wrongly. */
export const input = (name) => readFileSync(`tests/sheets/inputs/${name}`);

/** What a table of base stations seldom has. */
export const CONSTANTS = {
  t_stn_cls: 'FB',
  t_nat_srv: 'CP',
  t_op_hh_fr: '00:00',
  t_op_hh_to: '24:00',
  t_addr_code: 'A',
  t_pwr_xyz: 'Y',
  t_ant_dir: 'ND',
  t_d_inuse: '2026-01-15',
};

/** Builds through the library. `said` has the errors and warnings. */
export async function outcomeOf(source, options) {
  const { report, output, review } = await build(source, { asOf: EXAMPLES_AS_OF, ...options });
  const { findings } = report.files[0];
  return {
    ...report,
    review,
    findings,
    notices: output ? (await read(output)).notices : [],
    said: findings.flatMap(({ severity, message }) => (severity === 'info' ? [] : message)),
  };
}
