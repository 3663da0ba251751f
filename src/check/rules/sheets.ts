import type { Rule } from '../rule.ts';

export const SHEET_RULES: readonly Rule[] = [
  { id: 'unreadable-cell', category: 'sheets', phase: 'build', severity: 'error' },
  { id: 'ambiguous-cell', category: 'sheets', phase: 'build', severity: 'error' },
  { id: 'changed-value', category: 'sheets', phase: 'build', severity: 'warning' },
  { id: 'doubtful-column', category: 'sheets', phase: 'build', severity: 'warning' },
  { id: 'doubtful-row', category: 'sheets', phase: 'build', severity: 'error' },
  { id: 'row-conflict', category: 'sheets', phase: 'build', severity: 'error', clause: '1.6.3' },
  { id: 'unmatched-row', category: 'sheets', phase: 'build', severity: 'error' },
  { id: 'unused-data', category: 'sheets', phase: 'build', severity: 'info' },
  { id: 'tail-count', category: 'sheets', phase: 'build', severity: 'warning', clause: '2.71' },
];
