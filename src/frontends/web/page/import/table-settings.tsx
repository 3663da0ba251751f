import type { ReactNode } from 'react';
import type { Translate } from '../../../../messages/translate.ts';
import type { Hemisphere, Mapping } from '../../../../sheets/mapping.ts';
import { HIDDEN_ROWS } from '../../../../sheets/mapping-choices.ts';
import type { Preview } from '../../worker/import/preview.ts';
import { List, Optional, unlessEmpty } from '../controls.tsx';
import { Checkbox, Input, Select } from '../shared.tsx';
import { COMPANIONS, hasCompanion, OPEN, withCompanion } from './changes.ts';
import { Joins } from './joins.tsx';
import { PreferenceChoice, SpellingChoice } from './spelling.tsx';
import { Tests } from './tests.tsx';

export interface TableContext {
  readonly t: Translate;
  readonly id: number;
  readonly label: string;
  readonly mapping: Mapping;
  readonly preview: Preview;
  change(changed: Partial<Mapping>, field?: string): void;
  /** Keeps the mapping if that sheet has its columns, and else proposes one. */
  takeSheet(name: string): void;
  retry(): void;
}

export type TableSetting = Exclude<keyof Mapping, 'items'>;
/** A control that gives nothing has no use with this table. */
type Control = (c: TableContext) => ReactNode;

const spelled =
  (name: 'dates' | 'decimal' | 'digits'): Control =>
  ({ mapping, change }) => <SpellingChoice hidesLabel name={name} of={mapping} onChange={change} />;

const datum: Control = ({ t, label, mapping: { datum: given }, preview, change }) => {
  const named = typeof given === 'string' ? given : undefined;
  return (
    <>
      <div className="row">
        <Optional
          hidesLabel
          label={label}
          none={t('ui.automatic')}
          value={named}
          choices={preview.datums}
          onChange={(name) => change({ datum: name })}
        />
        <Input
          hidesLabel
          label={t('ui.datum-definition')}
          placeholder={t('ui.datum-definition')}
          value={named === OPEN ? '' : (named ?? '')}
          onChange={(text) => change({ datum: text || undefined }, 'datum')}
        />
      </div>
      <Optional
        label={t('ui.datum-column')}
        none={t('ui.no-column')}
        value={typeof given === 'object' ? given.column : undefined}
        choices={preview.columns.keys()}
        onChange={(column) => change({ datum: column ? { column } : undefined })}
      />
    </>
  );
};

const hemisphere: Control = ({ t, mapping: { hemisphere: given = [] }, change }) => (
  <div className="row">
    {(['latitude', 'longitude'] as const).map((axis) => {
      const letters: Hemisphere[] = axis === 'latitude' ? ['N', 'S'] : ['E', 'W'];
      const others = given.filter((letter) => !letters.includes(letter));
      return (
        <Optional
          key={axis}
          label={t(`ui.all-${axis}s`)}
          none={t('ui.automatic')}
          value={given.find((letter) => letters.includes(letter))}
          choices={letters}
          onChange={(letter) => change({ hemisphere: unlessEmpty([...others, ...(letter ? [letter] : [])]) })}
        />
      );
    })}
  </div>
);

/** A control for all that a mapping can say of the whole table, in the order in which they are shown. */
export const TABLE_SETTINGS: Record<TableSetting, Control> = {
  sheet: ({ label, mapping, preview, takeSheet }) => {
    const chosen = mapping.sheet ?? (preview.open.includes('sheet') ? OPEN : preview.sheet);
    return (
      ((preview.sheets.length > 1 && !preview.isOfSections) || preview.open.includes('sheet')) && (
        <Select
          hidesLabel
          label={label}
          value={chosen}
          choices={[...new Set([...preview.sheets, chosen])]}
          onChange={takeSheet}
        />
      )
    );
  },
  encoding: ({ t, label, mapping, preview, change }) =>
    preview.encodings.length > 0 && (
      <Optional
        hidesLabel
        label={label}
        none={[t('ui.automatic'), !mapping.encoding && preview.guessedEncoding].filter(Boolean).join(': ')}
        value={mapping.encoding}
        choices={preview.encodings}
        onChange={(encoding) => change({ encoding })}
      />
    ),
  header: ({ t, label, mapping, change }) => (
    <Optional
      hidesLabel
      label={label}
      none={t('ui.automatic')}
      value={mapping.header?.toString()}
      choices={[
        ['true', t('ui.has-header')],
        ['false', t('ui.has-no-header')],
      ]}
      onChange={(value) => change({ header: value === undefined ? undefined : value === 'true' })}
    />
  ),
  hidden: ({ t, label, mapping, preview, change }) =>
    (preview.hidesRows || mapping.hidden) && (
      <Optional
        hidesLabel
        label={label}
        none={t('ui.hidden-warn')}
        value={mapping.hidden}
        choices={HIDDEN_ROWS.map((one) => [one, t(`ui.hidden-${one}`)] as const)}
        onChange={(hidden) => change({ hidden })}
      />
    ),
  filter: ({ label, mapping, preview, change }) => (
    <Tests
      label={label}
      tests={mapping.filter}
      fresh={{ is: [] }}
      columns={preview.columns}
      onChange={(filter) => change({ filter })}
    />
  ),
  join: (c) => !c.preview.isOfSections && <Joins {...c} />,
  dates: spelled('dates'),
  decimal: spelled('decimal'),
  digits: spelled('digits'),
  hemisphere,
  datum,
  grid: ({ label, mapping: { grid, items }, change }) =>
    (grid !== undefined || Object.keys(items).some((key) => key.endsWith('easting'))) && (
      <Input
        hidesLabel
        label={label}
        placeholder="UTM 29N, EPSG:32629"
        value={grid === OPEN ? '' : (grid ?? '')}
        onChange={(text) =>
          change(
            { grid: text || (Object.keys(items).some((key) => key.endsWith('easting')) ? OPEN : undefined) },
            'grid',
          )
        }
      />
    ),
  ignore: ({ label, mapping, preview, change }) => (
    <List
      label={label}
      values={mapping.ignore}
      offered={[...preview.columns.keys()]}
      onChange={(names) => change({ ignore: unlessEmpty(names) })}
    />
  ),
  prefer: ({ t, mapping: { prefer }, change }) =>
    (['power', 'other'] as const).map((key) => (
      <PreferenceChoice
        key={key}
        label={t(`ui.prefer-${key}`)}
        value={prefer?.[key]}
        onChange={(value) => change({ prefer: { ...prefer, [key]: value! } })}
      />
    )),
  'same-place': ({ t, mapping, change }) => (
    <Checkbox
      label={t('ui.keep-same-place')}
      value={mapping['same-place'] === 'keep'}
      onChange={(isOn) => change({ 'same-place': isOn ? 'keep' : undefined })}
    />
  ),
  also: ({ t, mapping, change }) =>
    COMPANIONS.map((one) => (
      <Checkbox
        key={one}
        label={t(`ui.also-${one}`)}
        value={hasCompanion(mapping, one)}
        onChange={(isOn) => change(withCompanion(mapping, one, isOn))}
      />
    )),
  symmetric: ({ t, mapping, change }) =>
    (mapping.symmetric || hasCompanion(mapping, 'reverse')) && (
      <Checkbox
        label={t('ui.is-symmetric')}
        value={mapping.symmetric ?? false}
        onChange={(isOn) => change({ symmetric: isOn || undefined })}
      />
    ),
  scope: ({ t, label, mapping, change }) => (
    <>
      <p className="doubt">{t('ui.scope-about')}</p>
      <List isOpen label={label} values={mapping.scope} onChange={(scope) => change({ scope: unlessEmpty(scope) })} />
    </>
  ),
};
