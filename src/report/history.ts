import type { Translate } from '../messages/translate.ts';
import type { Difference } from '../plan/difference.ts';
import type { Happening } from '../register/shapes.ts';

export const differenceText = ({ item, from, to }: Difference): string => `${item}: ${from ?? '∅'} → ${to ?? '∅'}`;

/** One event of an entry's life, and then its details. */
export function happeningText(
  { id, action, status, by, clock, file, fileName, differences = [], cause, provision, note }: Happening,
  t: Translate,
): string[] {
  const causes = [
    file && t('history.file', { file, name: fileName }),
    cause && t('history.cause', { id: cause }),
    provision && t('history.provision', { provision }),
  ];
  const who = t('history.by', { actor: by, clock: `${clock.slice(0, 16).replace('T', ' ')} UTC` });
  return [
    `${[`${id} ${action}: ${t(`status.${status}`)}`, ...causes].filter(Boolean).join(', ')} (${who})`,
    ...(note ? [note] : []),
    ...differences.map(differenceText),
  ];
}
