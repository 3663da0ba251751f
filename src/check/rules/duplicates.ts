import type { Rule } from '../rule.ts';

export const DUPLICATE_RULES: readonly Rule[] = [
  {
    id: 'duplicate-reference',
    category: 'consistency',
    phase: 'file',
    severity: 'error',
    clause: '2.11',
    example: { notice: 't13-receiver', good: 't_adm_ref_id=VHF-0002', bad: 't_adm_ref_id=VHF-0001', after: 't12-base' },
  },
  {
    id: 'duplicate-identity',
    category: 'consistency',
    phase: 'file',
    severity: 'error',
    clause: '1.6.3',
    fixes: ['merge'],
    example: { notice: 'modify', good: 't_freq_assgn=168.475', bad: 't_freq_assgn=168.450', after: 't12-base' },
  },
  {
    id: 'added-and-suppressed',
    category: 'consistency',
    phase: 'file',
    // The pair is right where an entry on record is to be replaced by one of another type.
    severity: 'warning',
    clause: '1.6.3',
    example: { notice: 'suppress', good: 't_trg_freq_assgn=168.5', bad: 't_trg_freq_assgn=168.45', after: 't12-base' },
  },
];
