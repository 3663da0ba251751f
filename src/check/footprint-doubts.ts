import type { RuleId } from '../messages/catalogue.ts';
import type { Section } from '../notice/format/tree.ts';
import { isRemoval } from '../notice/vocabulary.ts';
import { checkNotice } from './check-notice.ts';
import { Context } from './context.ts';
import { FileReport } from './file-report.ts';
import type { Finding } from './finding.ts';
import type { NoticeRule } from './rule.ts';
import { RULES } from './rules/all.ts';
import type { CheckSettings } from './settings.ts';

const MAP_RULE = RULES['site-outside-area'] as NoticeRule;
const ON_THE_MAP: readonly RuleId[] = [
  'site-outside-area',
  'azimuth-mismatch',
  'beyond-horizon',
  'distant-area',
  'odd-bandwidth',
];
const FOOTPRINT_KEYS = /^t_(long|lat|radius|freq_assgn|bdwdth_cde)$/;

/** What puts a notice's places or its emission in doubt, whatever its type. Nothing else about it matters here. */
export function doubtsOnFootprint(notice: Section, ordinal: number, settings: CheckSettings): Finding[] {
  const c = new Context(notice, settings, undefined);
  checkNotice(c);
  if (!c.understood || isRemoval(c.action)) MAP_RULE.check(c);
  const report = new FileReport('');
  Object.assign(report, { notice: ordinal, reference: notice.value('t_adm_ref_id') });
  for (const fault of c.faults) report.add(fault);
  return report.findings.filter(
    ({ rule, key = '', severity }) =>
      ON_THE_MAP.includes(rule) || (severity === 'error' && FOOTPRINT_KEYS.test(key) && rule !== 'coordinate-seconds'),
  );
}
