import { expect, onTestFinished, test } from 'vitest';
import { unknownKeys } from '../../bench/crowds.ts';
import { LIMITS } from '../../src/base/limits.ts';
import { FileReport } from '../../src/check/file-report.ts';
import { textInput } from '../../src/notice/format/input.ts';
import { htmlReport } from '../../src/report/html.ts';
import { reportedFile } from '../../src/report/json.ts';
import { checkInput } from '../../src/sheets/notice-input.ts';
import { options, t } from '../support/engine.ts';

test('the reports of one run share the limit on listed findings', () => {
  const listing = { maxFindings: 0, shown: { count: LIMITS.findings - 1 } };
  const add = () => new FileReport('', listing).add({ id: 'file-structure.no-head' });
  add();
  expect(add).toThrow('limit.findings');
});

test('findings that have let go of their notices read the same', async () => {
  const file = unknownKeys(2, 3).replace('t_addr_code=A\n', '').replace('t_polar=V', '  T_POLAR = a long, wrong value');
  const reportOf = async (more) => (await checkInput(textInput('a.txt', file), { ...options, ...more }))[0];
  const [held, shown] = [await reportOf({}), await reportOf({ shown: { count: 0 } })];
  expect(reportedFile(shown, t)).toEqual(reportedFile(held, t));
  const html = (report) => [...htmlReport({ files: [report], options }, t)].join('');
  expect(html(shown)).toBe(html(held));
  const linesHeld = ({ findings }) => findings.find(({ rule }) => rule === 'missing-item').place.entries.length;
  expect([linesHeld(held) > 10, linesHeld(shown)]).toEqual([true, 0]);
});

test('the faults of a spreadsheet count towards it, listed or not', async () => {
  const { findings } = LIMITS;
  onTestFinished(() => void Object.assign(LIMITS, { findings }));
  const rows = `t_adm,t_notice_type,t_freq_assgn\n${'POR,T11,high\n'.repeat(200)}`;
  const checking = () => checkInput(textInput('a.csv', rows), { ...options, maxFindings: 1 });
  expect((await checking())[0].totals.error).toBeGreaterThanOrEqual(200);
  Object.assign(LIMITS, { findings: 199 });
  await expect(checking()).rejects.toThrow('limit.findings');
});
