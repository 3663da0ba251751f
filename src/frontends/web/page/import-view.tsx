import { useEffect, useState } from 'react';
import type { ItemSource, Mapping, Preference } from '../../../sheets/mapping.ts';
import { PREFERENCES } from '../../../sheets/mapping-choices.ts';
import type { Preview } from '../worker/importing.ts';
import { engine } from './engine.ts';
import { SourceRow } from './import-source.tsx';
import { Button, FileButton, Scroller, Select, saveFile, useAnswer, useBench } from './shared.tsx';

export interface SheetToImport {
  readonly name: string;
  readonly mapping: Mapping;
  readonly guesses: Partial<Record<string, string>>;
}

/** A key that has been added to the list, and not yet given anything, is no part of the mapping. */
function usable(mapping: Mapping): Mapping {
  const items = Object.entries(mapping.items).filter(
    ([, { column, parts, template, value, when }]) => column ?? parts ?? template ?? value ?? when,
  );
  const said = <T extends object>(object: T) =>
    Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
  return {
    ...mapping,
    prefer: said(mapping.prefer ?? {}),
    items: Object.fromEntries(items.map(([key, source]) => [key, said(source)])),
  };
}

function Rows({ preview: { headers, rows } }: { preview: Preview }) {
  const { t } = useBench();
  return (
    <Scroller label={t('ui.preview')} kind="grow">
      <table>
        <thead>
          <tr>
            <th>{t('ui.number')}</th>
            <th>{t('review.outcome')}</th>
            {headers.map((header) => (
              <th key={header}>{header}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ number, outcome, cells }) => (
            <tr key={number}>
              <th scope="row">{number}</th>
              <td className={outcome === 'refused' ? 'state-error' : 'state-fine'}>
                {outcome === 'refused' ? t('ui.state-error') : t(`outcome.${outcome}`)}
              </td>
              {cells.map(({ text, severity, message }, column) => (
                <td key={headers[column]} className={severity} title={message}>
                  {text}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function ImportView({ sheet, onClose }: { sheet: SheetToImport; onClose(): void }) {
  const { t, act, openDocument } = useBench();
  const [{ mapping, guesses }, setState] = useState<Omit<SheetToImport, 'name'>>(sheet);
  /** Keys that were missing at some time. They keep their place at the top while they are being filled in. */
  const [asked, setAsked] = useState<string[]>([]);
  const preview = useAnswer(() => engine.preview(usable(mapping)), [mapping, t]);
  useEffect(() => setAsked((now) => [...new Set([...now, ...(preview?.missing ?? [])])]), [preview]);
  if (!preview) return <main className="import" />;

  const set = (changed: Partial<Mapping>) => setState((now) => ({ ...now, mapping: { ...now.mapping, ...changed } }));
  const setSource = (key: string, source: ItemSource | undefined) => {
    const items = Object.entries({ ...mapping.items, [key]: source }).filter(([, one]) => one);
    setState({
      mapping: { ...mapping, items: Object.fromEntries(items) as Mapping['items'] },
      guesses: { ...guesses, [key]: undefined },
    });
  };
  const keys = [
    ...new Set([
      ...asked.filter((key) => mapping.items[key] || preview.missing.includes(key)),
      ...Object.keys(mapping.items),
    ]),
  ];
  const slotOf = (key: string) => {
    const slot = preview.slots.find(({ name }) => name === key.replace(/^(reverse|t13)\./, ''))!;
    return slot.name === key ? slot : { ...slot, name: key, label: key };
  };
  const stem = sheet.name.replace(/\.[^.]*$/, '');
  const finish = () =>
    act(async () => {
      await openDocument(await engine.finishImport(usable(mapping)));
      onClose();
    });
  const automatic = ['', t('ui.automatic')] as const;
  const preferring = (key: 'power' | 'other') => (
    <Select
      label={t(`ui.prefer-${key}`)}
      value={mapping.prefer?.[key]}
      choices={[
        ['', t('ui.prefer-none')],
        ...PREFERENCES.slice(0, -1).map((one) => [one, t(`ui.prefer-${one as Exclude<Preference, 'all'>}`)] as const),
      ]}
      onChange={(value) => set({ prefer: { ...mapping.prefer, [key]: (value || undefined) as Preference } })}
    />
  );
  return (
    <main className="import">
      <div className="row bar">
        <h2 className="grow">{t('ui.import', { name: sheet.name })}</h2>
        <FileButton
          label={t('ui.load-mapping')}
          onFile={(file) =>
            act(async () => setState({ mapping: await engine.readMapping(await file.text()), guesses: {} }))
          }
        />
        <Button onClick={() => act(async () => saveFile(`${stem}.yaml`, await engine.writeMapping(usable(mapping))))}>
          {t('ui.save-mapping')}
        </Button>
        <Button
          onClick={() =>
            act(async () => saveFile(`${stem}-review.xlsx`, (await engine.review(usable(mapping))) as BlobPart))
          }
        >
          {t('ui.review')}
        </Button>
        <Button onClick={onClose}>{t('ui.cancel')}</Button>
        <Button kind="primary" disabled={preview.notices === 0 || preview.refusal !== undefined} onClick={finish}>
          {t('ui.make-notices')}
        </Button>
      </div>
      <section className="mapping" aria-label={t('ui.mapping')}>
        {preview.sheets.length > 1 && (
          <Select
            label={t('ui.sheet')}
            value={mapping.sheet}
            choices={[automatic, ...preview.sheets]}
            onChange={(name) =>
              act(async () => setState(name ? await engine.propose(name) : { mapping: { items: {} }, guesses: {} }))
            }
          />
        )}
        <ul>
          {keys.map((key) => (
            <SourceRow
              key={key}
              slot={slotOf(key)}
              source={mapping.items[key] ?? {}}
              headers={preview.headers}
              guess={guesses[key]}
              isMissing={preview.missing.includes(key)}
              onChange={(source) => setSource(key, source)}
            />
          ))}
        </ul>
        <Select
          label={t('ui.add-item')}
          value=""
          choices={[
            '',
            ...preview.slots
              .filter(({ name, fits }) => fits && !keys.includes(name))
              .map(({ name, label }) => [name, label] as const),
          ]}
          onChange={(key) => setSource(key, {})}
        />
      </section>
      <section className="outcome" aria-label={t('ui.preview')}>
        <div className="row">
          <Select
            label={t('ui.dates')}
            value={mapping.dates}
            choices={[automatic, ['dmy', '31/12/2026'], ['mdy', '12/31/2026']]}
            onChange={(dates) => set({ dates: (dates || undefined) as Mapping['dates'] })}
          />
          <Select
            label={t('ui.decimal')}
            value={mapping.decimal}
            choices={[automatic, ['point', '1,234.5'], ['comma', '1.234,5']]}
            onChange={(decimal) => set({ decimal: (decimal || undefined) as Mapping['decimal'] })}
          />
          {preferring('power')}
          {preferring('other')}
        </div>
        <div
          className={`verdict ${preview.fine === preview.notices && !preview.refusal ? 'good' : 'error'}`}
          aria-live="polite"
        >
          <h3>
            {preview.refusal ?? t('ui.verdict', { fine: preview.fine, notices: preview.notices })}{' '}
            {preview.triedRows > 0 && t('ui.tried', { count: preview.triedRows })}
          </h3>
          {preview.missing.length > 0 && <p>{t('ui.import-missing', { count: preview.missing.length })}</p>}
          {preview.account.length > 0 && (
            <details>
              <summary>{preview.account[0]}</summary>
              {preview.account.slice(1).map((line) => (
                <div key={line}>{line}</div>
              ))}
            </details>
          )}
        </div>
        {preview.problems.length > 0 && (
          <Scroller label={t('ui.findings')} kind="problems">
            {preview.problems.map(({ severity, cell, message, count }) => (
              <p key={cell + message} className={`remark ${severity}`}>
                <strong>
                  {cell}
                  {count > 1 && ' …'}
                </strong>{' '}
                {message}
              </p>
            ))}
          </Scroller>
        )}
        <Rows preview={preview} />
      </section>
    </main>
  );
}
