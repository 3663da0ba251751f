import { COMMANDS } from './commands.ts';
import { FINDINGS } from './findings.ts';
import { ITEM_HELP } from './item-help.ts';
import { ITEM_NAMES } from './item-names.ts';
import { PAPER } from './paper.ts';
import { REFUSALS } from './refusals.ts';
import { REGISTER } from './register.ts';
import { REGISTER_COMMANDS } from './register-commands.ts';
import { REPORTS } from './reports.ts';
import { CONSISTENCY_RULES } from './rules/consistency.ts';
import { REGISTER_RULES } from './rules/register.ts';
import { SHEET_RULES } from './rules/sheets.ts';
import { SYNTAX_RULES } from './rules/syntax.ts';
import { VALUE_RULES } from './rules/values.ts';
import { SHEETS } from './sheets.ts';
import { TERMS } from './terms.ts';
import { WORKBENCH } from './workbench.ts';

/** Every text that a user reads. The Spanish and French are model-written. */
export const MESSAGES = {
  ...FINDINGS,
  ...SYNTAX_RULES,
  ...VALUE_RULES,
  ...CONSISTENCY_RULES,
  ...SHEET_RULES,
  ...SHEETS,
  ...REGISTER_RULES,
  ...REGISTER,
  ...REGISTER_COMMANDS,
  ...PAPER,
  ...WORKBENCH,
  ...TERMS,
  ...ITEM_NAMES,
  ...ITEM_HELP,
  ...REFUSALS,
  ...REPORTS,
  ...COMMANDS,
};

export type MessageId = keyof typeof MESSAGES;
