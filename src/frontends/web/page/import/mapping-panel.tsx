import { useState } from 'react';
import type { Preview } from '../../worker/import/preview.ts';
import { engine } from '../engine.ts';
import { Select, useBench } from '../shared.tsx';
import { COMPANIONS, hasCompanion, withSource } from './changes.ts';
import { Entry, type Standing } from './entry.tsx';
import { Item, labelOf } from './item.tsx';
import type { ImportSession, ImportState } from './session.ts';
import { TABLE_SETTINGS, type TableSetting } from './table-settings.tsx';

const isSetting = (name: string): name is TableSetting => Object.hasOwn(TABLE_SETTINGS, name);

export function nameOfEntry(name: string, preview: Preview, t: Parameters<typeof labelOf>[2]): string {
  return isSetting(name) ? t(`setting.${name}`) : labelOf(name, preview.slots, t);
}

/** The mapping, with what has to be answered first. */
export function MappingPanel({
  session,
  state,
  preview,
}: {
  session: ImportSession;
  state: ImportState;
  preview: Preview;
}) {
  const { t, act, say } = useBench();
  const { id, mapping, guesses, isUntouched } = state;
  // Nothing moves while it is being filled in: only the first questions, and keys that are not listed yet, come first.
  const [first, setFirst] = useState(() => {
    const weighty = [...guesses].flatMap(([name, doubts]) =>
      name === 'filter' || doubts.some((doubt) => doubt.id === 'guess.hemisphere') ? name : [],
    );
    return [
      ...new Set([...preview.open, ...(preview.unattached.length > 0 ? ['join'] : []), ...weighty, ...preview.missing]),
    ];
  });
  const mapped = [...new Set([...preview.headed.keys(), ...Object.keys(mapping.items)])];
  const lately = preview.missing.filter((key) => !first.includes(key) && !mapped.includes(key));
  if (lately.length > 0) setFirst([...first, ...lately]);

  const takeSheet = (name: string) =>
    act(async () => {
      const { note, ...next } = await engine.takeSheet(id, { mapping, guesses, isUntouched }, name);
      session.replace(next, false);
      if (note) say(note);
    });
  const entry = (name: string) => {
    const standing: Standing = preview.open.includes(name)
      ? 'question'
      : preview.missing.includes(name)
        ? 'missing'
        : undefined;
    const shared = { name, standing, doubts: guesses.get(name) };
    if (!isSetting(name))
      return <Item key={name} {...shared} mapping={mapping} preview={preview} onChange={session.change} />;
    const label = t(`setting.${name}`);
    const control = TABLE_SETTINGS[name]({
      ...{ t, id, label, mapping, preview },
      change: (changed, field) => session.change({ ...mapping, ...changed }, name, field),
      retry: session.retry,
      takeSheet,
    });
    return (
      control && (
        <Entry key={name} {...shared} label={label}>
          {control}
        </Entry>
      )
    );
  };
  const asked = first.filter((name) => isSetting(name) || mapped.includes(name) || preview.missing.includes(name));
  const settings = Object.keys(TABLE_SETTINGS).filter((name) => !first.includes(name));
  const prefixes = ['', ...COMPANIONS.filter((one) => hasCompanion(mapping, one)).map((companion) => `${companion}.`)];
  const addable = prefixes
    .flatMap((prefix) => preview.slots.flatMap(({ name, fits }) => (fits || prefix ? prefix + name : [])))
    .filter((key) => !mapped.includes(key) && !asked.includes(key));
  return (
    <section className="mapping" aria-label={t('ui.mapping')}>
      {asked.length > 0 && (
        <>
          <h3>{t('ui.to-answer')}</h3>
          <ul>{asked.map(entry)}</ul>
        </>
      )}
      <details>
        <summary>{t('ui.whole-table')}</summary>
        <ul>{settings.map(entry)}</ul>
      </details>
      <h3>{t('ui.mapped-items')}</h3>
      <ul>{mapped.filter((key) => !first.includes(key)).map(entry)}</ul>
      <Select
        label={t('ui.add-item')}
        value=""
        choices={['', ...addable.map((key) => [key, labelOf(key, preview.slots, t)] as const)]}
        onChange={(key) => session.change(withSource(mapping, key, {}, preview.slots), key)}
      />
    </section>
  );
}
