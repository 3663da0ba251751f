import type { ReactNode } from 'react';
import { arrowOf } from '../../../../messages/direction.ts';
import type { Translate } from '../../../../messages/translate.ts';
import type { ItemSource } from '../../../../sheets/mapping.ts';
import type { Preview } from '../../worker/import/preview.ts';
import type { PageSlot } from '../../worker/import/slots.ts';
import { Adder, Group, List, Optional, Remove, unlessEmpty } from '../controls.tsx';
import { Checkbox, Input } from '../shared.tsx';
import { OPEN, withUnitSettled } from './changes.ts';
import { SpellingChoice } from './spelling.tsx';
import { Tests } from './tests.tsx';

export interface ItemContext {
  readonly t: Translate;
  readonly slot: PageSlot;
  readonly source: ItemSource;
  readonly preview: Preview;
  /** The column that it is read from, if it has one. */
  readonly header: string | undefined;
  /** `field` names a text field, whose keystrokes are undone together. */
  change(changed: ItemSource, field?: string): void;
}

const isNumeric = ({ kind }: PageSlot) => ['number', 'frequency', 'bandwidth', 'coordinate'].includes(kind);
const cellsOf = ({ preview, header }: ItemContext) => preview.columns.get(header ?? '')?.filter(Boolean);

function Translations(c: ItemContext) {
  const { t, source, change } = c;
  const pairs = Object.entries(source.translate ?? {});
  const set = (next: (readonly [string, string])[], field?: string) =>
    change({ translate: next.length > 0 ? Object.fromEntries(next) : undefined }, field);
  return (
    <Group label={t('ui.translate')}>
      {pairs.map(([from, to], index) => (
        <div key={from} className="row pair">
          <span>
            {from || t('ui.blank')} {arrowOf(t.direction)}
          </span>
          <Input
            hidesLabel
            label={t('ui.becomes', { value: from })}
            placeholder={t('ui.blank')}
            value={to}
            onChange={(text) => set(pairs.with(index, [from, text]), `translate ${from}`)}
          />
          <Remove what={from} onClick={() => set(pairs.toSpliced(index, 1))} />
        </div>
      ))}
      <Adder
        isOpen
        label={t('ui.translate')}
        offered={cellsOf(c)?.filter((value) => !pairs.some(([from]) => from === value))}
        onAdd={(from) => pairs.some(([known]) => known === from) || set([...pairs, [from, from]])}
      />
    </Group>
  );
}

type Setting = readonly [applies: (c: ItemContext) => unknown, control: (c: ItemContext) => ReactNode];

const ticked =
  (name: 'split' | 'negate' | 'shorten') =>
  ({ t, source, change }: ItemContext) => (
    <Checkbox
      label={t(`ui.${name}`)}
      value={source[name] ?? false}
      onChange={(isOn) => change({ [name]: isOn || undefined })}
    />
  );
const spelled =
  (name: 'dates' | 'decimal' | 'digits') =>
  ({ source, change }: ItemContext) => <SpellingChoice name={name} of={source} onChange={change} />;

/** These have their controls in the key's first lines. */
type InSight = 'parts' | 'template' | 'hash' | 'value' | 'unit' | 'hemisphere';

/** A control for all else that a mapping can say of a key. One that is set is shown even where it does not apply. */
export const ITEM_SETTINGS: Record<Exclude<keyof ItemSource, InSight>, Setting> = {
  'unit-column': [
    ({ header, slot }) => header && slot.units.length > 0,
    ({ t, slot, source, preview, change }) => (
      <Optional
        label={t('ui.unit-column')}
        none={t('ui.no-column')}
        value={source['unit-column']}
        choices={preview.columns.keys()}
        onChange={(column) =>
          change(
            withUnitSettled(
              { ...source, 'unit-column': column, unit: source.unit === OPEN ? undefined : source.unit },
              slot,
            ),
          )
        }
      />
    ),
  ],
  digits: [({ header, slot }) => header && slot.axis, spelled('digits')],
  dates: [({ header, slot }) => header && slot.kind === 'date', spelled('dates')],
  decimal: [({ header, slot }) => header && isNumeric(slot), spelled('decimal')],
  shorten: [({ slot }) => slot.name.endsWith('t_site_name'), ticked('shorten')],
  codes: [
    ({ header, slot }) => header && /t_ctry$|t_adm$/.test(slot.name),
    ({ t, source, change }) => (
      <Checkbox
        label={t('ui.iso')}
        value={source.codes === 'iso'}
        onChange={(isIso) => change({ codes: isIso ? 'iso' : undefined })}
      />
    ),
  ],
  negate: [({ header, slot }) => header && slot.kind === 'number', ticked('negate')],
  split: [({ source }) => source.column, ticked('split')],
  translate: [({ header, source }) => header ?? source.template, (c) => <Translations {...c} />],
  otherwise: [
    ({ source }) => source.translate,
    ({ t, source, change }) => (
      <Input
        label={t('ui.otherwise')}
        placeholder={t(source.otherwise === '' ? 'ui.blank' : 'ui.as-it-is')}
        value={source.otherwise ?? ''}
        onChange={(text) => change({ otherwise: text || undefined }, 'otherwise')}
      />
    ),
  ],
  unknown: [
    ({ header }) => header,
    (c) => (
      <Group label={c.t('ui.unknown-values')}>
        <List
          isOpen
          label={c.t('ui.unknown-values')}
          values={c.source.unknown}
          offered={cellsOf(c)}
          onChange={(values) => c.change({ unknown: unlessEmpty(values) })}
        />
      </Group>
    ),
  ],
  column: [
    ({ source }) => source.column,
    ({ t, source: { column = [] }, preview, change }) => (
      <Group label={t('ui.more-columns')}>
        <List
          label={t('ui.more-columns')}
          values={column.slice(1)}
          offered={[...preview.columns.keys()].filter((name) => name !== column[0])}
          onChange={(more) => change({ column: [column[0]!, ...more] })}
        />
      </Group>
    ),
  ],
  when: [
    () => true,
    ({ t, source, preview, change }) => (
      <Group label={t('ui.when')}>
        <Tests
          label={t('ui.when')}
          tests={source.when}
          fresh={{ is: [], value: '' }}
          columns={preview.columns}
          onChange={(when) => change({ when }, `when ${when?.length}`)}
          after={(test, set) => (
            <Input
              label={t('ui.then')}
              placeholder={t('ui.blank')}
              value={test.value}
              onChange={(value) => set({ ...test, value })}
            />
          )}
        />
      </Group>
    ),
  ],
};
