import type { Definition } from './define.ts';

const JUDGING = ['edition', 'as-of', 'rule', 'max-findings', 'tables', 'format'] as const;
const WRITING = ['output', 'to', 'force'] as const;
const MAPPING = [
  'map',
  'column',
  'unit',
  'set',
  'sheet',
  'dates',
  'decimal',
  'digits',
  'hemisphere',
  'prefer',
  'also',
  'symmetric',
] as const;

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
    options: [...WRITING, 'summary', ...JUDGING],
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
  {
    usage: 'build <SHEET>',
    about: 'build',
    options: [...WRITING, ...MAPPING, 'keep-invalid', 'review', 'split', ...JUDGING],
    load: async () => (await import('./build.ts')).buildNotices,
  },
  {
    usage: 'map <SHEET>',
    about: 'map',
    options: ['output', 'force', 'sheet', 'edition', 'as-of', 'tables', 'format'],
    load: async () => (await import('./map.ts')).proposeMapping,
  },
  {
    usage: 'template <TYPE>',
    about: 'template',
    options: [...WRITING, 'edition', 'tables'],
    load: async () => (await import('./template.ts')).template,
  },
];
