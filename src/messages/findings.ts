import { CONSISTENCY_FINDINGS } from './findings/consistency.ts';
import { EXAMINATION_FINDINGS } from './findings/examination.ts';
import { REGISTER_FINDINGS } from './findings/register.ts';
import { SHEET_FINDINGS } from './findings/sheets.ts';
import { SYNTAX_FINDINGS } from './findings/syntax.ts';
import { VALUE_FINDINGS } from './findings/values.ts';

/** A finding's id is its rule's id, then perhaps a full stop and a variant. */
export const FINDINGS = {
  ...SYNTAX_FINDINGS,
  ...VALUE_FINDINGS,
  ...CONSISTENCY_FINDINGS,
  ...EXAMINATION_FINDINGS,
  ...SHEET_FINDINGS,
  ...REGISTER_FINDINGS,
};

export type FindingId = keyof typeof FINDINGS;
