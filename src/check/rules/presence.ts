import type { Rule } from '../rule.ts';

/** Which items and sections they want is said by the item table. */
export const PRESENCE_RULES: readonly Rule[] = [
  {
    id: 'missing-item',
    category: 'presence',
    phase: 'presence',
    severity: 'error',
    fixes: ['derive-carrier', 'derive-azimuth'],
    example: { notice: 't11-hf', good: 't_freq_carr=5.79', bad: '' },
  },
  {
    id: 'missing-section',
    category: 'presence',
    phase: 'presence',
    severity: 'error',
    example: {
      notice: 't15-allotment',
      good: '<PEAK_HOURS>\nt_peak_hh_fr=07:00\nt_peak_hh_to=10:30\n</PEAK_HOURS>',
      bad: '',
    },
  },
  {
    id: 'forbidden-item',
    category: 'presence',
    phase: 'presence',
    severity: 'error',
    example: { notice: 'withdraw', good: 't_action=WITHDRAW', bad: 't_action=WITHDRAW\nt_freq_assgn=168.45' },
  },
  {
    id: 'unexpected-item',
    category: 'presence',
    phase: 'presence',
    severity: 'warning',
    example: { notice: 't12-base', good: 't_ant_dir=ND', bad: 't_ant_dir=ND\nt_azm_max_e=0' },
  },
];
