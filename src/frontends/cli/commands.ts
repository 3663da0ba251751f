import type { CommandDefinition } from './define.ts';

const WRITING = ['output', 'force'] as const;
const REPORTING = ['format', 'tables'] as const;
const CHECKING = [...REPORTING, 'verbose'] as const;
const READING_REGISTER = ['db', 'format'] as const;
const CHANGING_REGISTER = ['db', 'by', 'format'] as const;

// biome-ignore format: one line for each command
const REGISTER_COMMANDS: readonly CommandDefinition[] = [
  { usage: 'submit <FILE...>', about: 'submit', operation: 'submit', flags: [...CHANGING_REGISTER, 'tables', 'verbose'], load: async () => (await import('./register/submit.ts')).takeInFiles('submit') },
  { usage: 'record [ID...]', about: 'record', operation: 'record', flags: CHANGING_REGISTER, load: async () => (await import('./register/decide.ts')).enter('record') },
  { usage: 'return [ID...]', about: 'return', operation: 'return', flags: CHANGING_REGISTER, load: async () => (await import('./register/decide.ts')).enter('return') },
  { usage: 'confirm [ID...]', about: 'confirm', operation: 'confirm', flags: CHANGING_REGISTER, load: async () => (await import('./register/decide.ts')).enter('confirm') },
  { usage: 'expire', about: 'expire', operation: 'expire', flags: CHANGING_REGISTER, load: async () => (await import('./register/decide.ts')).expireCommand },
  { usage: 'outcomes <SHEET>', about: 'outcomes', operation: 'outcomes', flags: CHANGING_REGISTER, load: async () => (await import('./register/decide.ts')).outcomesCommand },
  { usage: 'log', about: 'log', operation: 'log', flags: READING_REGISTER, load: async () => (await import('./register/undo.ts')).logCommand },
  { usage: 'undo [CHANGE]', about: 'undo', operation: 'undo', flags: CHANGING_REGISTER, load: async () => (await import('./register/undo.ts')).undoCommand },
  { usage: 'import <FILE...>', about: 'import', operation: 'import', flags: [...CHANGING_REGISTER, 'tables', 'verbose'], load: async () => (await import('./register/submit.ts')).takeInFiles('import') },
  { usage: 'status', about: 'status', operation: 'status', flags: [...READING_REGISTER, ...WRITING], load: async () => (await import('./register/status.ts')).statusCommand },
  { usage: 'list', about: 'list', operation: 'list', flags: [...READING_REGISTER, ...WRITING], load: async () => (await import('./register/list.ts')).listCommand },
  { usage: 'export', about: 'export', operation: 'export', flags: [...READING_REGISTER, 'tables', ...WRITING], load: async () => (await import('./register/list.ts')).exportCommand },
  { usage: 'show <ID>', about: 'show', operation: 'show', flags: [...READING_REGISTER, ...WRITING], load: async () => (await import('./register/show.ts')).showCommand },
  { usage: 'history <ID>', about: 'history', operation: 'history', flags: READING_REGISTER, load: async () => (await import('./register/show.ts')).historyCommand },
  { usage: 'overlaps <FILE>', about: 'overlaps', operation: 'overlaps', flags: [...READING_REGISTER, ...WRITING], load: async () => (await import('./register/overlaps.ts')).overlapsCommand },
  { usage: 'backup', about: 'backup', operation: 'backup', flags: [...READING_REGISTER, ...WRITING], load: async () => (await import('./register/backup.ts')).backupCommand },
  { usage: 'restore <COPY>', about: 'restore', operation: 'restore', flags: [...READING_REGISTER, 'force'], load: async () => (await import('./register/backup.ts')).restoreCommand },
  { usage: 'verify', about: 'verify', operation: 'verify', flags: READING_REGISTER, load: async () => (await import('./register/backup.ts')).verifyCommand },
];

// biome-ignore format: one line for each command
const TOKEN_COMMANDS: readonly CommandDefinition[] = [
  { usage: 'create <NAME>', about: 'token-create', operation: 'createToken', flags: READING_REGISTER, load: async () => (await import('./register/token.ts')).createCommand },
  { usage: 'list', about: 'token-list', operation: 'listTokens', flags: READING_REGISTER, load: async () => (await import('./register/token.ts')).listTokensCommand },
  { usage: 'revoke <ID|NAME>', about: 'token-revoke', operation: 'revokeTokens', flags: READING_REGISTER, load: async () => (await import('./register/token.ts')).revokeCommand },
];

// biome-ignore format: one line for each command
export const COMMANDS: readonly CommandDefinition[] = [
  { usage: 'check <FILE...>', about: 'check', operation: 'check', flags: [...CHECKING, 'db', ...WRITING], formats: ['text', 'json', 'csv', 'html'], load: async () => (await import('./check.ts')).checkCommand },
  { usage: 'fix <FILE>', about: 'fix', operation: 'fix', flags: [...CHECKING, ...WRITING], load: async () => (await import('./fix.ts')).fixCommand },
  { usage: 'convert <FILE>', about: 'convert', operation: 'convert', flags: [...CHECKING, ...WRITING], load: async () => (await import('./convert.ts')).convertCommand },
  { usage: 'explain [RULE|KEY|ITEM]', about: 'explain', operation: 'explain', takesWords: true, flags: ['format', 'tables'], load: async () => (await import('./explain.ts')).explainCommand },
  { usage: 'pack <FILE...>', about: 'pack', operation: 'pack', flags: [...CHECKING, ...WRITING], load: async () => (await import('./pack.ts')).packCommand },
  { usage: 'build <SHEET>', about: 'build', operation: 'build', flags: [...CHECKING, ...WRITING], load: async () => (await import('./build.ts')).buildCommand },
  { usage: 'map <SHEET>', about: 'map', operation: 'proposeMapping', flags: [...REPORTING, ...WRITING], load: async () => (await import('./map.ts')).mapCommand },
  { usage: 'template <TYPE>', about: 'template', operation: 'template', flags: ['tables', ...WRITING], load: async () => (await import('./template.ts')).templateCommand },
  { usage: 'plan <WANTED>', about: 'plan', operation: 'plan', flags: [...CHECKING, 'db', ...WRITING], load: async () => (await import('./plan.ts')).planCommand },
  { usage: 'loss <CASES>', about: 'loss', operation: 'loss', flags: [...REPORTING, ...WRITING], load: async () => (await import('./loss.ts')).lossCommand },
  { usage: 'coordinate <FILE>', about: 'coordinate', operation: 'coordinate', flags: [...REPORTING, ...WRITING], load: async () => (await import('./coordinate.ts')).coordinateCommand },
  { usage: 'interference <FILE>', about: 'interference', operation: 'interference', flags: [...REPORTING, 'db', ...WRITING], load: async () => (await import('./interference.ts')).interferenceCommand },
  { usage: 'ific <ISSUE...>', about: 'ific', operation: 'ific', flags: [...REPORTING, 'db', 'by', ...WRITING], load: async () => (await import('./ific.ts')).ificCommand },
  { usage: 'register', about: 'register', commands: REGISTER_COMMANDS },
  { usage: 'serve', about: 'serve', flags: ['db', 'port', 'host', 'allow-host', 'trust-proxy', 'job-memory', 'tables', 'terrain'], load: async () => (await import('./serve.ts')).serve },
  { usage: 'token', about: 'token', commands: TOKEN_COMMANDS },
  { usage: 'completion <SHELL>', about: 'completion', load: async () => (await import('./completion.ts')).completionCommand(COMMANDS) },
  { usage: 'workbench', about: 'workbench', flags: ['tables', ...WRITING], load: async () => (await import('./workbench.ts')).workbench },
];
