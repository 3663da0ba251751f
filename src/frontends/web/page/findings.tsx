import type { FindingGroup } from '../worker/overview.ts';
import { useBench, type View } from './shared.tsx';

const OPEN_UP_TO = 5;
const KEYS_NAMED = 3;

function Group({ group: { rule, severity, heading, keys, count, items }, view }: { group: FindingGroup; view: View }) {
  const { t, go } = useBench();
  return (
    <details className={severity} open={severity !== 'info' && count <= OPEN_UP_TO}>
      <summary>
        <span className={`badge ${severity}`}>
          {count} <span className="unseen">{t(`severity.${severity}`)}</span>
        </span>
        <span>
          {heading}
          <span className="keys">
            {[...keys].slice(0, KEYS_NAMED).join(', ')}
            {keys.size > KEYS_NAMED && '…'}
          </span>
        </span>
      </summary>
      <ul>
        {[...items.entries()].map(([number, { label, message, isSyntax, ...spot }]) => (
          <li key={number}>
            <button type="button" onClick={() => go(spot, isSyntax || view === 'text' ? 'text' : 'form')}>
              <small>{label}</small> {message}
            </button>
          </li>
        ))}
      </ul>
      <p className="quiet">
        {count > items.length && `${t('report.more', { count: count - items.length, rule })} `}
        {t('report.help', { help: t(`help.${rule}`) })}
      </p>
    </details>
  );
}

export function Findings({ view }: { view: View }) {
  const { t, overview } = useBench();
  const { notices, fine, totals, groups } = overview;
  return (
    <aside aria-label={t('ui.findings')}>
      <div className={`verdict ${totals.error > 0 ? 'error' : 'good'}`} aria-live="polite">
        <h2>{t('ui.verdict', { fine, notices })}</h2>
        <div className="meter">
          <div style={{ width: `${(100 * fine) / Math.max(1, notices)}%` }} />
          <div className="partly" style={{ width: `${(100 * overview.foreign) / Math.max(1, notices)}%` }} />
        </div>
        {overview.foreign > 0 && <p>{t('ui.foreign-count', { count: overview.foreign })}</p>}
        <p>{t('ui.totals', { errors: totals.error, warnings: totals.warning })}</p>
      </div>
      {groups.map((group) => (
        <Group key={group.severity + group.rule} group={group} view={view} />
      ))}
      <details className="limits" open={groups.length === 0}>
        <summary>{t('ui.what-checked')}</summary>
        <p>{overview.checked}</p>
        <p>{t('report.not-checked')}</p>
        <ul>
          {overview.notChecked.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
        <p>{t('report.disclaimer')}</p>
      </details>
    </aside>
  );
}
