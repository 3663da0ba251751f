import type { Definition } from './define.ts';

const JUDGING = ['edition', 'as-of', 'rule', 'max-findings', 'tables', 'format'] as const;
const WRITING = ['output', 'to', 'force'] as const;
export const MAPPING = [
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
const REGISTER = ['db', 'as-of', 'format', 'adm', 'fragment'] as const;
const FILTERS = ['status', 'class', 'reference', 'frequency', 'near', 'within', 'limit'] as const;
const DECIDING = [...REGISTER, 'all', 'note', 'by'] as const;

// biome-ignore format: one line for each command
const REGISTER_COMMANDS: readonly Definition[] = [
  { usage: 'submit <FILE...>', about: 'submit', options: ['db', 'by', ...JUDGING], load: async () => (await import('./register/submit.ts')).takeIn('submit') },
  { usage: 'record [ID...]', about: 'record', options: DECIDING, load: async () => (await import('./register/decide.ts')).enter('record') },
  { usage: 'return [ID...]', about: 'return', options: [...DECIDING, 'provision'], load: async () => (await import('./register/decide.ts')).enter('return') },
  { usage: 'confirm [ID...]', about: 'confirm', options: DECIDING, load: async () => (await import('./register/decide.ts')).enter('confirm') },
  { usage: 'expire', about: 'expire', options: [...REGISTER, 'by'], load: async () => (await import('./register/decide.ts')).expireEntries },
  { usage: 'outcomes <SHEET>', about: 'outcomes', options: [...REGISTER, 'sheet', 'dates', 'by'], load: async () => (await import('./register/decide.ts')).enterOutcomes },
  { usage: 'import <FILE...>', about: 'import', options: ['db', 'by', ...JUDGING], load: async () => (await import('./register/submit.ts')).takeIn('import') },
  { usage: 'list', about: 'list', options: [...REGISTER, ...FILTERS, ...WRITING], load: async () => (await import('./register/list.ts')).list },
  { usage: 'export', about: 'export', options: [...REGISTER, ...FILTERS, ...WRITING, 'edition', 'tables'], load: async () => (await import('./register/list.ts')).exportEntries },
  { usage: 'show <ID>', about: 'show', options: [...REGISTER, 'output', 'force'], load: async () => (await import('./register/show.ts')).show },
  { usage: 'history <ID>', about: 'history', options: REGISTER, load: async () => (await import('./register/show.ts')).history },
  { usage: 'overlaps <FILE>', about: 'overlaps', options: [...REGISTER, 'within', 'status', 'class', ...WRITING], load: async () => (await import('./register/overlaps.ts')).overlaps },
  { usage: 'backup', about: 'backup', options: ['db', 'output', 'force', 'as-of', 'format'], load: async () => (await import('./register/backup.ts')).backup },
];

// biome-ignore format: one line for each command
const TOKEN_COMMANDS: readonly Definition[] = [
  { usage: 'create <NAME>', about: 'token-create', options: ['db', 'role', 'adm', 'format'], load: async () => (await import('./register/token.ts')).create },
  { usage: 'list', about: 'token-list', options: ['db', 'format'], load: async () => (await import('./register/token.ts')).list },
  { usage: 'revoke <ID|NAME>', about: 'token-revoke', options: ['db', 'format'], load: async () => (await import('./register/token.ts')).revoke },
];

export const COMMANDS: readonly Definition[] = [
  {
    usage: 'check <FILE...>',
    about: 'check',
    options: [...JUDGING, 'db', 'output', 'force'],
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
  {
    usage: 'plan <WANTED>',
    about: 'plan',
    options: ['against', 'db', 'suppress-missing', ...WRITING, ...MAPPING, ...JUDGING],
    load: async () => (await import('./plan.ts')).planChanges,
  },
  { usage: 'register', about: 'register', commands: REGISTER_COMMANDS },
  {
    usage: 'serve',
    about: 'serve',
    options: ['db', 'port', 'host', 'allow-host', 'tables'],
    load: async () => (await import('./serve.ts')).serve,
  },
  { usage: 'token', about: 'token', commands: TOKEN_COMMANDS },
  {
    usage: 'workbench',
    about: 'workbench',
    options: ['output', 'force', 'tables'],
    load: async () => (await import('./workbench.ts')).workbench,
  },
];
