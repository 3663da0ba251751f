import { Fragment, useState } from 'react';
import type { Phrase } from '../../../../messages/phrase.ts';
import type { ItemSource, Mapping } from '../../../../sheets/mapping.ts';
import type { Preview } from '../../worker/import/preview.ts';
import type { PageSlot } from '../../worker/import/slots.ts';
import { Adder, Group, List, Optional, Remove, unlessEmpty } from '../controls.tsx';
import { Button, type Choice, Input, Select, useBench } from '../shared.tsx';
import { bareKey, OPEN, readFrom, siteKeyOf, withSource, withUnitSettled } from './changes.ts';
import { Entry, Pair, type Standing } from './entry.tsx';
import { ITEM_SETTINGS, type ItemContext } from './item-settings.tsx';
import type { ImportSession } from './session.ts';
import { PreferenceChoice } from './spelling.tsx';

/** No header starts with a space. */
const [PARTS, TEMPLATE] = [' parts', ' template'];

export function labelOf(key: string, slots: readonly PageSlot[], t: ItemContext['t']): string {
  const { label } = slots.find(({ name }) => name === bareKey(key))!;
  return key === bareKey(key) ? label : t('ui.of-companion', { companion: key.split('.')[0], label });
}

function Template({ t, source: { template = '', hash }, preview, change }: ItemContext) {
  const columns = [...preview.columns.keys()];
  const keys = Object.keys(preview.mapping.items).filter((key) => preview.mapping.items[key]!.template === undefined);
  return (
    <>
      <Input label={t('ui.template')} value={template} onChange={(text) => change({ template: text }, 'template')} />
      <Adder
        label={t('ui.template')}
        offered={[...columns, 'hash']}
        onAdd={(name) => change({ template: `${template}{${name}}` })}
      />
      {(hash || template.includes('{hash')) && (
        <Group label={t('ui.hash')}>
          <List
            label={t('ui.hash')}
            values={hash}
            offered={[...new Set([...columns, ...keys])]}
            onChange={(names) => change({ hash: unlessEmpty(names) })}
          />
        </Group>
      )}
    </>
  );
}

function Constant({ t, slot, source, header, change, label }: ItemContext & { label: string }) {
  const isAlone = !(header ?? source.parts ?? source.template ?? source.when);
  const [named, hint] = [`${label}: ${t('ui.fixed-value')}`, t(isAlone ? 'ui.fixed-value' : 'ui.if-blank')];
  return slot.choices.length > 0 ? (
    <Optional
      hidesLabel
      label={named}
      none={hint}
      value={source.value}
      choices={slot.choices}
      onChange={(value) => change({ value })}
    />
  ) : (
    <Input
      hidesLabel
      label={named}
      placeholder={hint}
      value={source.value ?? ''}
      onChange={(text) => change({ value: text || undefined }, 'value')}
    />
  );
}

interface Props {
  readonly name: string;
  readonly mapping: Mapping;
  readonly preview: Preview;
  readonly standing: Standing;
  readonly doubts: readonly Phrase[] | undefined;
  readonly onChange: ImportSession['change'];
}

/** One key of a mapping: where it is read from, how, and one of its cells beside what it becomes. */
export function Item({ name, mapping, preview, standing, doubts, onChange }: Props) {
  const { t } = useBench();
  const [isUnfolded, setUnfolded] = useState(false);
  const slot = preview.slots.find((one) => one.name === bareKey(name))!;
  const label = labelOf(name, preview.slots, t);
  const source = mapping.items[name] ?? {};
  const set = (next: ItemSource | undefined, field?: string) =>
    onChange(withSource(mapping, name, next, preview.slots), name, field);
  const headed = preview.headed.get(name);
  const chosen = source.parts ? PARTS : source.template === undefined ? source.column?.[0] : TEMPLATE;
  const header = chosen === undefined ? headed : source.column?.find((column) => column !== OPEN);
  const context: ItemContext = {
    t,
    slot,
    source,
    preview,
    header,
    change: (changed, field) => set({ ...source, ...changed }, field),
  };
  const { change } = context;
  const choose = (value: string) => {
    const origin =
      value === PARTS ? { parts: [] } : value === TEMPLATE ? { template: '' } : value ? { column: [value] } : {};
    set(readFrom(origin, source, slot, mapping.items[siteKeyOf(name, slot) ?? '']));
  };
  const origins: Choice[] = [
    ['', headed ?? t('ui.no-column')],
    ...new Set([...preview.columns.keys(), ...(source.column?.slice(0, 1) ?? [])]),
    ...(slot.axis || source.parts ? [[PARTS, t('ui.from-parts')] as const] : []),
    [TEMPLATE, t('ui.from-template')],
  ];
  const settings = Object.entries(ITEM_SETTINGS).map(([setting, [applies, control]]) => {
    const given = source[setting as keyof ItemSource];
    const isSet = setting === 'column' ? (source.column?.length ?? 0) > 1 : given !== undefined;
    return { setting, isSet, control: isSet || applies(context) ? control(context) : undefined };
  });
  const preference = mapping.prefer?.[name];
  const count = settings.filter(({ isSet }) => isSet).length + Number(preference !== undefined);
  const first = header && preview.columns.get(header)?.find(Boolean);
  const sample =
    preview.samples.get(name) ?? (first ? { text: first, value: undefined, ifBlank: undefined } : undefined);
  return (
    <Entry
      {...{ name, label, standing, doubts }}
      action={mapping.items[name] && standing !== 'missing' && <Remove what={label} onClick={() => set(undefined)} />}
    >
      <div className="row">
        <Select
          hidesLabel
          label={`${label}: ${t('template.key')}`}
          value={chosen}
          choices={origins}
          onChange={choose}
        />
        {(header || source.unit) && slot.units.length > 0 && (
          <Optional
            hidesLabel
            label={`${label}: ${t('ui.unit')}`}
            none={t('ui.unit')}
            value={source.unit}
            choices={slot.units}
            onChange={(unit) => set(withUnitSettled({ ...source, unit }, slot))}
          />
        )}
        {(header || source.parts || source.hemisphere) && slot.axis && (
          <Optional
            hidesLabel
            label={`${label}: ${t('ui.hemisphere')}`}
            none={t('ui.hemisphere')}
            value={source.hemisphere}
            choices={slot.axis === 'latitude' ? ['N', 'S'] : ['E', 'W']}
            onChange={(hemisphere) => change({ hemisphere })}
          />
        )}
        {(!slot.axis || chosen === undefined || source.value) && <Constant {...context} label={label} />}
      </div>
      {source.parts && (
        <Group label={t('ui.parts')}>
          <List
            label={t('ui.parts')}
            most={4}
            values={source.parts}
            offered={[...preview.columns.keys()]}
            onChange={(parts) => change({ parts })}
          />
        </Group>
      )}
      {source.template !== undefined && <Template {...context} />}
      <div className="row">
        <p className={`sample grow ${sample?.value === null ? 'state-error' : ''}`}>
          {sample && <Pair text={sample.text} value={sample.value} />}
          {sample?.ifBlank !== undefined && (
            <span>
              {' '}
              <Pair text={t('ui.blank')} value={sample.ifBlank} />
            </span>
          )}
        </p>
        <Button
          kind="plain link"
          aria-expanded={isUnfolded}
          aria-label={`${t('ui.more', { count })}: ${label}`}
          onClick={() => setUnfolded(!isUnfolded)}
        >
          {t('ui.more', { count })}
        </Button>
      </div>
      {isUnfolded && (
        <div className="more">
          {settings.map(({ setting, control }) => (
            <Fragment key={setting}>{control}</Fragment>
          ))}
          <PreferenceChoice
            label={t('ui.prefer-other')}
            value={preference}
            onChange={(value) => onChange({ ...mapping, prefer: { ...mapping.prefer, [name]: value! } }, name)}
          />
        </div>
      )}
    </Entry>
  );
}
