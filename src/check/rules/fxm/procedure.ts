import { NOT_SHARED } from '../../../notice/facts.ts';
import { isRemoval } from '../../../notice/vocabulary.ts';
import type { Rule } from '../../rule.ts';
import { TIME_LIMIT_RULE } from './time-limit.ts';

export const PROCEDURE_RULES: readonly Rule[] = [
  {
    id: 'provision-mismatch',
    category: 'consistency',
    phase: 'header',
    severity: 'error',
    clause: '2.7',
    example: { notice: 't13-receiver', good: 't_prov=RR11.9', bad: 't_prov=RR11.2' },
    /** §§ 2.7 and 2.8: type, fragment and provision must go together. */
    check(c) {
      const { t_prov, t_fragment, t_action } = c.notice;
      const provision = t_prov?.text ? c.family.provisions.find(t_prov.text)?.provision : undefined;
      if (!t_prov || !provision || !c.type || !provision.spelling[c.edition]) return;
      const planClass = provision.stationClass;
      const stationClass = planClass && (c.stationClass ?? c.notice.t_trg_stn_cls?.text);
      if (!provision.types.includes(c.type)) {
        const args = () => ({ type: c.type, allowed: c.family.provisions.spellings(c.edition, c.type).join(', ') });
        c.report('provision-mismatch.type', t_prov, args, { clause: '2.8' });
        c.provision = undefined;
      } else if (t_fragment?.text && t_fragment.text !== provision.fragment) {
        c.report('provision-mismatch.fragment', t_fragment, { provision: t_prov.text, right: provision.fragment });
        t_fragment.discard();
      } else if (provision.id === 'GE85N' && t_action?.text && t_action.text !== 'SUPPRESS') {
        c.report('provision-mismatch.action', t_action);
      } else if (stationClass && stationClass !== planClass) {
        c.report('provision-mismatch.class', t_prov, { right: planClass, stationClass });
      }
    },
  },
  TIME_LIMIT_RULE,
  {
    id: 'resubmission',
    category: 'consistency',
    phase: 'procedure',
    severity: 'warning',
    clause: '2.10',
    example: { notice: 't12-base', good: 't_is_resub=FALSE', bad: 't_is_resub=TRUE', changes: { t_is_resub: 'FALSE' } },
    check(c) {
      const { t_is_resub, t_fragment } = c.notice;
      if (t_is_resub?.text !== 'TRUE') return;
      const otherFragment = t_fragment?.text !== undefined && t_fragment.text !== 'NTFD_RR';
      if (otherFragment || isRemoval(c.action) || (c.bandKnown && c.sharing === NOT_SHARED))
        c.report('resubmission', t_is_resub);
    },
  },
];
