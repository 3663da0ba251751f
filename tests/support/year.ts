import { onTestFinished } from 'vitest';
import { build, openRegister, read } from '../../src/frontends/library/index.ts';
import { fileOf } from './register.ts';
import { LINKS, LINKS_MAPPING } from './sheets.ts';

// The example links, submitted on 1 May 2026 and answered in June.

export const outcomeSheet = (...rows) => `Reference,Result,Date,Provision,ITU id\n${rows.join('\n')}\n`;
export const JUNE = [
  'MW-0101,recorded,2026-06-20,,126001',
  'MW-0102,returned,2026-06-21,11.37,',
  'MW-0103,recorded,2026-06-20,,126003',
  'MW-0104,returned,2026-06-20,11.31,',
  'MW-0105,recorded,2026-06-20,,126005',
];
export const TODAY = '2026-09-01';

export async function linkNotices(table = LINKS, mapping = LINKS_MAPPING) {
  return (await read((await build(table, { mapping, asOf: TODAY })).output)).notices;
}

export async function emptyRegister(fresh) {
  const db = await fresh();
  const register = await openRegister(db, { asOf: TODAY, by: 'desk' });
  onTestFinished(() => register.close());
  const statuses = async (options) =>
    (await register.list({ status: 'all', ...options })).report.map((one) => `${one.t_adm_ref_id} ${one.status}`);
  return { db, register, statuses };
}

export async function answeredRegister(fresh) {
  const made = await emptyRegister(fresh);
  const notices = await linkNotices();
  await made.register.submit(fileOf(notices), { asOf: '2026-05-01' });
  await made.register.outcomes(outcomeSheet(...JUNE), { asOf: '2026-06-25' });
  return { ...made, notices };
}
