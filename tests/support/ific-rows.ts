import { readFileSync } from 'node:fs';
import { workspace } from './command.ts';
import { baseStation, makeIssue } from './ific.ts';

// One issue with a row in every state.

export const asOf = '2026-07-22';
export const at = (t_adm_ref_id, megahertz, more = {}) =>
  baseStation({ t_adm_ref_id, t_freq_assgn: `${megahertz}`, ...more });
const row = (notice, part, more = {}) => ({ adm: 'RUS', part, notice, ...more });
const change = (reference, part, t_action, megahertz, ituId) =>
  row(at(reference, t_action === 'MODIFY' ? megahertz + 0.005 : megahertz, { t_action }), part, {
    ituId: ituId + 1,
    target: { notice: at(reference, megahertz), ituId },
  });
export const FINNISH = { t_ctry: 'FIN', t_long: '+0294500', t_lat: '+621000' };

export const ROWS = [
  row(at('NEW', 151), '1'),
  row(at('IN', 152, { t_site_name: 'Ляскеля' }), '2', { ituId: 126000001 }),
  row(at('BACK', 153), '3'),
  row(at('ODD', 154), '2B'),
  change('ASKED', '1', 'MODIFY', 158, 120000010),
  change('CHANGED', '2', 'MODIFY', 159, 120000020),
  change('GOING', '1', 'SUPPRESS', 163, 120000030),
  change('GONE', '2', 'SUPPRESS', 164, 120000040),
  row(at('LEGACY', 165, { t_notice_type: '1A1' }), '2'),
  row(at('OURS', 166, FINNISH), '2', { adm: 'FIN' }),
];

export const bytesOf = (made = {}) => readFileSync(makeIssue(workspace().path('a.db3'), { rows: ROWS, ...made }));
