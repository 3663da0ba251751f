import type { ItemSource } from '../../../sheets/mapping.ts';
import type { Unit } from '../../../sheets/units.ts';
import type { Preview } from '../worker/importing.ts';
import { Button, Checkbox, Input, Select, useBench } from './shared.tsx';

interface Props {
  readonly slot: Preview['slots'][number];
  readonly source: ItemSource;
  readonly headers: readonly string[];
  readonly guess: string | undefined;
  readonly isMissing: boolean;
  onChange(source: ItemSource | undefined): void;
}

/** One key of a mapping: its column, its unit, and the value for rows that give none. */
export function SourceRow({ slot, source, headers, guess, isMissing, onChange }: Props) {
  const { t } = useBench();
  const { name, label, units, choices, axis } = slot;
  const change = (changed: ItemSource) => onChange({ ...source, ...changed });
  const column = source.column?.[0];
  const other = source.template ?? source.parts?.join(' ');
  const special = [
    ...(source.when ?? []).map((test) => `${test.column} = ${test.is?.join(', ') ?? '…'} → ${test.value || '∅'}`),
    ...Object.entries(source.translate ?? {}).map(([from, to]) => `${from} → ${to}`),
    ...(source.unknown ?? []).map((value) => `${value} → ∅`),
  ];
  const value = {
    hidesLabel: true,
    label: `${label}: ${t('ui.fixed-value')}`,
    value: source.value ?? '',
    onChange: (text: string) => change({ value: text || undefined }),
  };
  return (
    <li className={isMissing ? 'missing' : undefined} data-key={name}>
      <div className="row">
        <strong className="grow">{label}</strong>
        {isMissing ? (
          <span className="badge error">{t('ui.missing')}</span>
        ) : (
          guess && (
            <span className="badge warning" title={guess}>
              {t('ui.guess')}
            </span>
          )
        )}
        {!isMissing && (
          <Button kind="plain" onClick={() => onChange(undefined)} aria-label={`${t('ui.remove')}: ${label}`}>
            ×
          </Button>
        )}
      </div>
      <div className="row">
        <Select
          hidesLabel
          label={`${label}: ${t('template.key')}`}
          value={column}
          choices={[['', other ?? t('ui.no-column')], ...new Set([...headers, ...(column ? [column] : [])])]}
          onChange={(header) =>
            change({ column: header ? [header] : undefined, parts: undefined, template: undefined, hash: undefined })
          }
        />
        {column && units.length > 0 && (
          <Select
            hidesLabel
            label={`${label}: ${t('ui.unit')}`}
            value={source.unit}
            choices={[[source.unit === '?' ? '?' : '', t('ui.unit')], ...units]}
            onChange={(unit) => change({ unit: (unit || undefined) as Unit })}
          />
        )}
        {column && axis && (
          <Select
            hidesLabel
            label={`${label}: ${t('ui.hemisphere')}`}
            value={source.hemisphere}
            choices={[['', '±'], ...(axis === 'latitude' ? 'NS' : 'EW')]}
            onChange={(letter) => change({ hemisphere: (letter || undefined) as ItemSource['hemisphere'] })}
          />
        )}
        {!axis &&
          (choices.length > 0 ? (
            <Select {...value} choices={[['', t('ui.fixed-value')], ...choices]} />
          ) : (
            <Input {...value} placeholder={t(column ? 'ui.if-blank' : 'ui.fixed-value')} />
          ))}
      </div>
      {column && name.endsWith('t_site_name') && (
        <Checkbox
          label={t('ui.shorten')}
          value={source.shorten ?? false}
          onChange={(shorten) => change({ shorten: shorten || undefined })}
        />
      )}
      {column && name.endsWith('t_ctry') && (
        <Checkbox
          label={t('ui.iso')}
          value={source.codes === 'iso'}
          onChange={(isIso) => change({ codes: isIso ? 'iso' : undefined })}
        />
      )}
      {special.length > 0 && <small className="quiet">{special.join('; ')}</small>}
    </li>
  );
}
