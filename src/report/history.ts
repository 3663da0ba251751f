import type { Translate } from '../messages/translate.ts';
import type { Difference } from '../plan/difference.ts';
import type { Happening, LoggedChange } from '../register/shapes.ts';
import { STATUSES } from '../register/vocabulary.ts';

export const differenceText = ({ item, from, to }: Difference): string => `${item}: ${from ?? '∅'} → ${to ?? '∅'}`;

const enteredBy = (actor: string, clock: string, t: Translate) =>
  t('history.by', { actor, clock: `${clock.slice(0, 16).replace('T', ' ')} UTC` });

/** One event of an entry's life, and then its details. */
export function happeningText(
  {
    id,
    action,
    status,
    by,
    clock,
    file,
    fileName,
    differences = [],
    cause,
    provision,
    note,
    change,
    undoes,
    undoneBy,
    ituId,
    published,
  }: Happening,
  t: Translate,
): string[] {
  const causes = [
    undoes && t('history.undoes', { change: undoes }),
    file && t('history.file', { file, name: fileName }),
    cause && t('history.cause', { id: cause }),
    provision && t('history.provision', { provision }),
    published &&
      t('history.published', {
        number: String(published.issue),
        part: published.part,
        received: published.received ?? 'none',
      }),
    ituId && `${t('column.ituId')} ${ituId}`,
  ];
  const who = enteredBy(by, clock, t);
  return [
    `${[`${id} ${action}: ${t(`status.${status}`)}`, ...causes].filter(Boolean).join(', ')} (${change}, ${who})`,
    ...(undoneBy ? [t('history.undone', { change: undoneBy })] : []),
    ...(note ? [note] : []),
    ...differences.map(differenceText),
  ];
}

/** One change of the log: what it was, and then what it did. */
export function changeLines(change: LoggedChange, t: Translate): string[] {
  const { id, kind, date, clock, by, files, notices, statuses, first, undoes, reason, undoneBy, undone } = change;
  const issues = change.issues && `BR IFIC ${change.issues.map(({ number }) => number).join(', ')}`;
  const what = [t(`log.${kind}`), undoes, issues, files.map(({ name }) => name).join(', ')].filter(Boolean).join(' ');
  const counts = STATUSES.flatMap((status) =>
    statuses[status] ? `${t(`status.${status}`)}: ${statuses[status]}` : [],
  );
  const names = [...new Set(first.map((one) => one.reference ?? one.id)), ...(notices > first.length ? ['…'] : [])];
  const details = [
    notices > 0 ? `${counts.join(', ')} (${names.join(', ')})` : t('log.no-notices'),
    reason,
    undoneBy.length > 0 &&
      t('log.undone', { changes: undoneBy.join(', '), undone, isWhole: String(undone === notices) }),
  ];
  const heading = `${id.padEnd(6)}${date}  ${what} (${enteredBy(by, clock, t)})`;
  return [heading, ...details.flatMap((line) => (line ? `${' '.repeat(18)}${line}` : []))];
}
