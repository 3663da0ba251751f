import type { Definition } from './define.ts';

const JUDGING = ['edition', 'as-of', 'rule', 'max-findings', 'tables', 'format'] as const;
const WRITING = ['output', 'to', 'force'] as const;

export const COMMANDS: readonly Definition[] = [
  {
    usage: 'check <FILE...>',
    about: 'check',
    options: [...JUDGING, 'output', 'force'],
    formats: ['text', 'json', 'csv', 'html'],
    load: async () => (await import('./check.ts')).check,
  },
  {
    usage: 'fix <FILE>',
    about: 'fix',
    options: [...WRITING, 'unsafe', 'diff', ...JUDGING],
    load: async () => (await import('./fix.ts')).fix,
  },
  {
    usage: 'convert <FILE>',
    about: 'convert',
    options: [...WRITING, ...JUDGING],
    load: async () => (await import('./convert.ts')).convert,
  },
  {
    usage: 'explain [RULE|KEY|ITEM]',
    about: 'explain',
    options: ['edition', 'format'],
    load: async () => (await import('./explain.ts')).explainTopic,
  },
  {
    usage: 'pack <FILE...>',
    about: 'pack',
    options: ['output', 'force', 'eml', 'sender', 'function', ...JUDGING],
    load: async () => (await import('./pack.ts')).packFiles,
  },
];
