import { useEffect, useRef, useState } from 'react';
import { arrowOf } from '../../../messages/direction.ts';
import { GROUPS } from '../../../notice/groups.ts';
import { isOfHorizon, SECTIONS } from '../../../notice/sections.ts';
import type { Action } from '../../../notice/vocabulary.ts';
import type { FormField, FormSection } from '../worker/form.ts';
import { BandNotes } from './band-notes.tsx';
import { engine } from './engine.ts';
import { Field, Remarks } from './form-field.tsx';
import { Button, Checkbox, useAnswer, useBench } from './shared.tsx';

interface SectionProps {
  readonly section: FormSection;
  readonly block: number;
  readonly showsSpare: boolean;
}

function Fields({ section, block, showsSpare, fields }: SectionProps & { fields: readonly FormField[] }) {
  const { act } = useBench();
  const gainType = section.fields.find(({ key }) => key === 't_gain_type')?.value;
  return (
    <div className={isOfHorizon(section.kind) ? 'fields series' : 'fields'}>
      {fields
        .filter(({ isSpare }) => showsSpare || !isSpare)
        .map((field) => (
          <Field
            key={field.column}
            field={field}
            block={block}
            gainType={gainType}
            onSet={(text) => act(() => engine.setItem(block, section.path, field.column, text))}
          />
        ))}
    </div>
  );
}

function Children({ section, block, showsSpare }: SectionProps) {
  const { t, act } = useBench();
  const counts = new Map<string, number>();
  return (
    <>
      {section.children.map((child) => {
        counts.set(child.kind, (counts.get(child.kind) ?? 0) + 1);
        const title = t(`section.${child.kind}`) + (SECTIONS[child.kind].once ? '' : ` ${counts.get(child.kind)}`);
        return (
          <fieldset key={child.path.join()} data-place={`${block}:${child.line}`} tabIndex={-1}>
            <legend>{title}</legend>
            <Button
              kind="small remove"
              onClick={() => act(() => engine.removeSection(block, child.path))}
              aria-label={`${t('ui.remove')}: ${title}`}
            >
              {t('ui.remove')}
            </Button>
            <Remarks remarks={child.remarks} block={block} />
            {isOfHorizon(child.kind) && <p className="quiet">{t('ui.series-paste')}</p>}
            <Fields section={child} block={block} showsSpare={showsSpare} fields={child.fields} />
            <Children section={child} block={block} showsSpare={showsSpare} />
          </fieldset>
        );
      })}
      {section.addable.length > 0 && (
        <div className="row">
          {section.addable.map((kind) => (
            <Button key={kind} kind="small" onClick={() => act(() => engine.addSection(block, section.path, kind))}>
              + {t(`section.${kind}`)}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}

export function FormView() {
  const { t, overview, spot, go, act, say } = useBench();
  const form = useAnswer(() => engine.form(spot.block), [spot.block, overview.revision]);
  const [showsSpare, setShowsSpare] = useState(false);
  const sheet = useRef<HTMLDivElement>(null);
  const shownIndex = form?.index;
  useEffect(() => {
    if (shownIndex !== spot.block || spot.line === undefined) return;
    const at = (place: string) => sheet.current?.querySelector<HTMLElement>(`[data-place~="${CSS.escape(place)}"]`);
    const target = at(`${spot.block}:${spot.line}:${spot.key}`) ?? at(`${spot.block}:${spot.line}`);
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: 'center' });
  }, [spot, shownIndex]);
  // When whatever had the focus has gone, the keyboard goes on from the form.
  useEffect(() => {
    if (!document.activeElement?.checkVisibility() || document.activeElement === document.body)
      sheet.current?.focus({ preventScroll: true });
  }, [form]);
  if (!form) return null;

  const { index, notice, head } = form;
  const turnInto = (action: Exclude<Action, 'ADD'>) =>
    act(async () => {
      await engine.turnInto(index, action);
      say(t('ui.turned', { action }));
    });
  const remove = () =>
    act(async () => {
      await engine.removeNotices([index]);
      say(t('ui.deleted-notice', { name: form.label }));
    });
  const group = (name: (typeof GROUPS)[number]) => {
    const fields = notice!.fields.filter((field) => field.group === name && (showsSpare || !field.isSpare));
    return (
      fields.length > 0 && (
        <fieldset key={name}>
          <legend>{t(`group.${name}`)}</legend>
          <Fields section={notice!} block={index} showsSpare fields={fields} />
          {name === 'signal' && <BandNotes notes={form.bandNotes} />}
        </fieldset>
      )
    );
  };
  return (
    <>
      <div className="row bar">
        <Button
          repeats
          disabled={form.previous < 0}
          onClick={() => go({ block: form.previous })}
          aria-label={t('ui.previous')}
        >
          ‹
        </Button>
        <Button repeats disabled={form.next < 0} onClick={() => go({ block: form.next })} aria-label={t('ui.next')}>
          ›
        </Button>
        <h2 className="grow">{form.label}</h2>
        <Button
          disabled={!form.isAssignment}
          onClick={() => act(async () => go({ block: await engine.copyNotice(index) }))}
        >
          {t('ui.copy')}
        </Button>
        {(['MODIFY', 'SUPPRESS', 'WITHDRAW'] as const).map((action) => (
          <Button
            key={action}
            disabled={!form.isAssignment || form.action === action}
            onClick={() => turnInto(action)}
            title={t('ui.make', { action })}
          >
            {arrowOf(t.direction)} {action}
          </Button>
        ))}
        <Button disabled={!form.isNotice} onClick={remove}>
          {t('ui.delete')}
        </Button>
      </div>
      <div ref={sheet} className="form" key={index} tabIndex={-1}>
        <div className="row">
          <h3 className="grow">{form.title}</h3>
          <Checkbox label={t('ui.show-optional')} value={showsSpare} onChange={setShowsSpare} />
        </div>
        <p className="quiet">{t('ui.form-legend')}</p>
        {head && (
          <fieldset>
            <legend>{t('section.HEAD')}</legend>
            <Remarks remarks={head.remarks} block={form.headIndex} />
            <Fields section={head} block={form.headIndex} showsSpare={showsSpare} fields={head.fields} />
          </fieldset>
        )}
        {notice ? (
          <>
            <div data-place={`${index}:${notice.line}`} tabIndex={-1}>
              <Remarks remarks={notice.remarks} block={index} />
            </div>
            {GROUPS.slice(0, -1).map(group)}
            <Children section={notice} block={index} showsSpare={showsSpare} />
            {group('remarks')}
          </>
        ) : (
          form.isNotice && (
            <p className="remark info">
              {t('ui.no-form')}{' '}
              <Button kind="small" onClick={() => go({ block: index, line: 1 }, 'text')}>
                {t('ui.view-text')}
              </Button>
            </p>
          )
        )}
      </div>
    </>
  );
}
