import { type ChangeEvent, type KeyboardEvent, useEffect, useId, useRef, useState } from 'react';
import type { FormField, FormRemark } from '../worker/form.ts';
import { engine } from './engine.ts';
import { Button, useAnswer, useBench } from './shared.tsx';

let isPressed = false;
addEventListener(
  'pointerdown',
  () => {
    isPressed = true;
  },
  true,
);
addEventListener(
  'pointerup',
  () => {
    isPressed = false;
  },
  true,
);

/** A finding that appeared between press and release would move the button from under the pointer. */
function afterPress(work: () => void): void {
  if (isPressed) addEventListener('pointerup', work, { once: true });
  else work();
}

export function Remarks({ remarks, block, id }: { remarks: readonly FormRemark[]; block: number; id?: string }) {
  const { t, act } = useBench();
  return (
    <div id={id}>
      {[...remarks.entries()].map(([number, { severity, message, fix }]) => (
        <p key={number} className={`remark ${severity}`}>
          {message}{' '}
          {fix && (
            <Button kind="small" onClick={() => act(() => engine.fixOne(block, fix.name))}>
              {fix.value ? t('ui.use', { value: fix.value }) : t('ui.mend')}
            </Button>
          )}
        </p>
      ))}
    </div>
  );
}

export function Field({
  field,
  block,
  gainType,
  onSet,
}: {
  field: FormField;
  block: number;
  gainType: string | undefined;
  onSet(text: string): Promise<unknown>;
}) {
  const { t } = useBench();
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const { column, value, choices, remarks, isClosed, isLong } = field;
  useEffect(() => setDraft(undefined), [value]);
  // After an undo or a deletion the value may be the old one again, or another notice's. What was sent must not linger.
  const sent = useRef<string>(undefined);
  useEffect(() => {
    const text = sent.current;
    sent.current = undefined;
    setDraft((now) => (now === text ? undefined : now));
  }, [field]);
  const typed = useAnswer(() => (draft === undefined ? undefined : engine.typed(column, draft, gainType)), [draft]);
  const commit = async () => {
    if (draft === undefined) return;
    sent.current = draft;
    await onSet(draft);
    // If the value came out the same, nothing else would end the typing.
    if ((await engine.typed(column, draft, gainType)).value === value)
      setDraft((now) => (now === draft ? undefined : now));
  };
  const onKeyDown = ({ key }: KeyboardEvent) =>
    key === 'Enter' && !isLong ? commit() : key === 'Escape' && setDraft(undefined);
  const isMissing = value === '' && field.isNeeded;
  const severity = remarks.find((remark) => remark.severity === 'error')?.severity ?? remarks[0]?.severity;
  const common = {
    id,
    name: column,
    'aria-describedby': `${id}-remarks ${id}-help`,
    'aria-required': field.isNeeded,
    'aria-invalid': severity === 'error',
    'data-place': field.lines.map((line) => `${block}:${line}:${field.key}`).join(' '),
  };
  const typing = {
    ...common,
    value: draft ?? value,
    'data-typing': draft === undefined ? undefined : true,
    spellCheck: false,
    onBlur: () => afterPress(commit),
    onKeyDown,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => setDraft(event.target.value),
  };
  const preview =
    draft !== undefined &&
    typed &&
    (typed.note ?? (typed.value !== draft && typed.value !== '' && t('ui.will-write', { value: typed.value })));
  return (
    <div className={['field', field.isShaded && 'shaded', isLong && 'long', severity].filter(Boolean).join(' ')}>
      <label htmlFor={id}>
        {field.number && <b>{field.number}</b>} {field.label}
        {field.unit && ` (${field.unit})`}
        {field.isNeeded && <abbr title={t('explain.mandatory')}> *</abbr>}
      </label>
      {isClosed ? (
        <select {...common} value={value} onChange={(event) => onSet(event.target.value)}>
          {[...new Set(['', ...choices, value])].map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      ) : isLong ? (
        <textarea {...typing} rows={2} />
      ) : (
        <input {...typing} autoComplete="off" list={choices.length > 0 ? `${id}-list` : undefined} />
      )}
      {!isClosed && choices.length > 0 && (
        <datalist id={`${id}-list`}>
          {choices.map((choice) => (
            <option key={choice} value={choice.split('\t')[0]}>
              {choice.split('\t')[1]}
            </option>
          ))}
        </datalist>
      )}
      <div className="tip">
        <p className="preview" aria-live="polite">
          {preview}
        </p>
        <p id={`${id}-help`}>{field.help}</p>
      </div>
      {/* An empty mandatory field says enough by its mark, unless there is a value to offer. */}
      <Remarks id={`${id}-remarks`} block={block} remarks={isMissing ? remarks.filter(({ fix }) => fix) : remarks} />
    </div>
  );
}
