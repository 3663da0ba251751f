import type { ReactNode } from 'react';
import type { Phrase } from '../../../../messages/phrase.ts';
import { useBench } from '../shared.tsx';

export type Standing = 'missing' | 'question' | undefined;

/** One key or setting in the list of a mapping, with what is missing, asked or guessed about it. */
export function Entry({
  name,
  label,
  standing,
  doubts,
  action,
  children,
}: {
  name: string;
  label: string;
  standing: Standing;
  doubts: readonly Phrase[] | undefined;
  action?: ReactNode;
  children: ReactNode;
}) {
  const { t } = useBench();
  const said = doubts?.map((doubt) => t(doubt)).join('; ');
  return (
    <li className={standing} data-key={name}>
      <div className="row">
        <strong className="grow">{label}</strong>
        {standing ? (
          <span className="badge error">{t(`ui.${standing}`)}</span>
        ) : (
          said && <span className="badge warning">{t('ui.guess')}</span>
        )}
        {action}
      </div>
      {said && <p className="doubt">{said.charAt(0).toUpperCase() + said.slice(1)}</p>}
      {children}
    </li>
  );
}

/** A cell beside what it becomes. */
export function Pair({ text, value }: { text: string; value: string | null | undefined }) {
  const { t } = useBench();
  if (value === undefined || value === text) return text;
  return (
    <>
      {text} <span className="becomes">→ {value === null ? t('ui.not-read') : value || t('ui.blank')}</span>
    </>
  );
}
