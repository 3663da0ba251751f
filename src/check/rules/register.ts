import type { Rule } from '../rule.ts';

export const REGISTER_RULES: readonly Rule[] = [
  { id: 'unknown-target', category: 'register', phase: 'register', severity: 'error', clause: '1.6.3' },
  { id: 'busy-target', category: 'register', phase: 'register', severity: 'error', clause: '2.9' },
  { id: 'already-registered', category: 'register', phase: 'register', severity: 'error', clause: '2.11' },
  { id: 'not-registrable', category: 'register', phase: 'register', severity: 'error', clause: '2.7' },
  { id: 'first-notification', category: 'register', phase: 'register', severity: 'warning', clause: '2.10' },
  { id: 'long-postponement', category: 'register', phase: 'register', severity: 'warning', clause: 'RR 11.45' },
  { id: 'side-effect', category: 'register', phase: 'register', severity: 'warning', clause: '2.9' },
  { id: 'future-date', category: 'register', phase: 'register', severity: 'warning' },
  { id: 'already-received', category: 'register', phase: 'register', severity: 'info', clause: '2.11' },
  { id: 'doubtful-match', category: 'register', phase: 'plan', severity: 'warning', clause: '2.11' },
  { id: 'near-match', category: 'register', phase: 'plan', severity: 'warning', clause: '1.6.3' },
  { id: 'doubtful-removal', category: 'register', phase: 'plan', severity: 'warning' },
  { id: 'large-change', category: 'register', phase: 'plan', severity: 'warning' },
  { id: 'new-tables', category: 'register', phase: 'plan', severity: 'warning', clause: 'RR 5' },
  { id: 'outside-scope', category: 'register', phase: 'plan', severity: 'warning' },
  { id: 'held-back', category: 'register', phase: 'plan', severity: 'warning' },
  { id: 'set-aside', category: 'register', phase: 'plan', severity: 'warning' },
  { id: 'kept-from-record', category: 'register', phase: 'plan', severity: 'info' },
  { id: 'plan-blocked', category: 'register', phase: 'plan', severity: 'error', clause: '1.6.3' },
];
