import { useState } from 'react';
import { nameOf } from '../../../notice/describe.ts';
import { ITEMS } from '../../../notice/items.ts';
import { SECTIONS } from '../../../notice/sections.ts';
import type { Rows } from '../worker/engine.ts';
import { engine } from './engine.ts';
import { Button, Dialog, Input, Select, useAnswer, useBench } from './shared.tsx';

export function SetValue({ rows, count, onClose }: { rows: Rows; count: number; onClose(): void }) {
  const { t, act, say } = useBench();
  const [column, setColumn] = useState('t_d_inuse');
  const [text, setText] = useState('');
  const preview = useAnswer(() => engine.previewSetting(rows, column, text), [column, text]);
  const choices = ITEMS.filter(
    ({ section, azimuth }) => section !== 'HEAD' && section !== 'TAIL' && azimuth === undefined,
  ).map(
    (item) =>
      [
        item.column,
        `${SECTIONS[item.section].prefix ? `${t(`section.${item.section}`)}: ` : ''}${nameOf(item, t)} (${item.number || item.key})`,
      ] as const,
  );
  const apply = () => {
    onClose();
    void act(async () => {
      const passedOver = await engine.setOnRows(rows, column, text);
      if (passedOver > 0) say(t('ui.passed-over', { count: passedOver }));
    });
  };
  const { value, note, gains = [] } = preview ?? {};
  const lines =
    gains.length > 0
      ? gains.map((gain) => t('ui.will-write-gain', gain))
      : [note ?? (value ? t('ui.will-write', { value }) : t('ui.will-remove'))];
  return (
    <Dialog title={t('ui.set-on', { count })} onClose={onClose}>
      <Select label={t('template.item')} value={column} choices={choices} onChange={setColumn} />
      <Input label={t('template.format')} value={text} onChange={setText} />
      <div className="quiet" aria-live="polite">
        {lines.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </div>
      <div className="row end">
        <Button onClick={onClose}>{t('ui.cancel')}</Button>
        <Button kind="primary" onClick={apply}>
          {t('ui.apply')}
        </Button>
      </div>
    </Dialog>
  );
}
