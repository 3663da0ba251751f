import { GE06_LIST } from '../../../notice/ge06/provisions.ts';
import type { Context } from '../../context.ts';
import { hasCode } from '../../reading/part.ts';
import type { NoticeRule, Rule } from '../../rule.ts';
import { FXM_RULES } from '../fxm/all.ts';
import { HORIZON_RULES } from '../horizon.ts';
import { OUTSIDE_BANDS, OUTSIDE_PLANNING_AREA } from './bands.ts';
import { HEIGHTS_NOT_DERIVED } from './effective-heights.ts';

const resubmission = FXM_RULES.find(({ id }) => id === 'resubmission')!;

/** Nos. 11.18 to 11.21B say what may be notified for the Master Register, and nothing of the List. */
function outsideTheList(rule: Rule): Rule {
  if (rule.id !== 'typical-station') return rule;
  const inherited = rule as NoticeRule;
  return {
    ...inherited,
    check(c: Context) {
      if (c.notice.t_fragment?.text !== GE06_LIST) inherited.check(c);
    },
  };
}

/** Those of FXM, between the rule that says where they apply and those on what GE06 adds. */
export const GE06_RULES: readonly Rule[] = [
  OUTSIDE_BANDS,
  ...FXM_RULES.filter((rule) => rule !== resubmission).map(outsideTheList),
  {
    ...resubmission,
    phase: 'procedure',
    /** Here it has nothing to do with bands that are shared with space services. */
    check(c) {
      const { t_is_resub, t_fragment } = c.notice;
      if (t_is_resub?.text === 'TRUE' && t_fragment?.text === GE06_LIST) c.report('resubmission.list', t_is_resub);
    },
  },
  OUTSIDE_PLANNING_AREA,
  {
    id: 'system-type',
    category: 'consistency',
    phase: 'assignment',
    severity: 'warning',
    clause: 'GE06',
    example: { notice: 'g12-base', changes: { t_nat_srv: 'IM' }, good: 't_system_type=ND', bad: 't_system_type=NB' },
    check(c) {
      for (let field = c.notice.t_system_type; field; field = field.next)
        if (field.text === 'NB' && hasCode(c.notice.t_nat_srv, 'IM')) c.report('system-type', field);
    },
  },
  ...HORIZON_RULES,
  HEIGHTS_NOT_DERIVED,
];
