import type { Rule } from '../../rule.ts';

export const COORDINATION_RULES: readonly Rule[] = [
  {
    id: 'self-coordination',
    category: 'consistency',
    phase: 'assignment',
    severity: 'warning',
    clause: '2.67',
    example: { notice: 't11-link', good: 't_adm=E', bad: 't_adm=POR' },
    check(c) {
      for (const part of c.notice.parts) {
        if (part.kind !== 'COORD') continue;
        for (let field = part.t_adm; field; field = field.next) {
          if (field.text && field.text === c.administration) c.report('self-coordination', field);
        }
      }
    },
  },
];
