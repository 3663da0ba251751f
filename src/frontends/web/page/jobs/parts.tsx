import type { ReactNode, SyntheticEvent } from 'react';
import { useRef } from 'react';
import { Problem } from '../remarks.tsx';
import { Button, saveFile, useBench } from '../shared.tsx';
import { useStore } from '../store.ts';
import type { JobState, LongJob } from './long-job.ts';

function Working({ title, progress }: NonNullable<JobState<unknown, unknown>['running']>) {
  const { t } = useBench();
  const { path = '', unit, done = 0, total = 0 } = progress ?? {};
  const isCounting = done < total;
  const step = unit === 'bytes' ? t('ui.job-reading', { name: path }) : t('ui.job-count', { done, total });
  return (
    <div className="working">
      <progress aria-label={title} max={isCounting ? total : undefined} value={isCounting ? done : undefined} />
      <span className="quiet">{isCounting ? `${title} ${step}` : title}</span>
    </div>
  );
}

interface BarProps<Question, Details> {
  readonly job: LongJob<Question, Details>;
  readonly label: string;
  /** Absent while something that the job needs is lacking. */
  onStart?(): void;
  /** Shown while nothing runs. */
  readonly children?: ReactNode;
}

/** Starts a job, shows how far it is, cancels it, and tells why it failed. */
export function JobBar<Question, Details>({ job, label, onStart, children }: BarProps<Question, Details>) {
  const { t } = useBench();
  const { running, problem, wasCancelled } = useStore(job);
  const bar = useRef<HTMLDivElement>(null);
  const cancel = () => {
    job.cancel();
    bar.current!.querySelector('button')!.focus();
  };
  return (
    <>
      <div className="row bar job-bar" ref={bar}>
        {/* A disabled button would drop the keyboard's focus. */}
        <Button kind="primary" disabled={!onStart} aria-disabled={running !== undefined} onClick={() => onStart?.()}>
          {label}
        </Button>
        {running ? (
          <>
            <Working {...running} />
            <Button onClick={cancel}>{t('ui.cancel')}</Button>
          </>
        ) : (
          children
        )}
      </div>
      <p role="status" className={wasCancelled ? 'remark' : 'unseen'}>
        {wasCancelled ? t('ui.job-cancelled') : running?.title}
      </p>
      <Problem text={problem} />
    </>
  );
}

export interface Offer {
  readonly form: string;
  readonly label: string;
  readonly fileName: string;
}

export function JobDownloads<Question, Details>({
  job,
  offers,
  disabled,
}: {
  job: LongJob<Question, Details>;
  offers: readonly Offer[];
  disabled: boolean;
}) {
  const { t, say } = useBench();
  const { running } = useStore(job);
  const save = ({ form, fileName: name }: Offer) =>
    job.write(t('ui.job-writing', { name }), form, ({ blob, notes = [] }) => {
      saveFile(name, blob);
      say(t('ui.downloaded', { name }), ...notes);
    });
  return (
    <fieldset className="job-downloads" disabled={disabled}>
      <legend>{t('ui.job-save')}</legend>
      {offers.map((offer) => (
        <Button key={offer.form} kind="small" aria-disabled={running !== undefined} onClick={() => save(offer)}>
          {offer.label}
        </Button>
      ))}
    </fieldset>
  );
}

/** Files dropped on the frame, and short keys pressed in it, are the page's. */
function passEventsOn({ currentTarget: frame }: SyntheticEvent<HTMLIFrameElement>): void {
  const pass = (event: Event, copy: Event) => frame.dispatchEvent(copy) || event.preventDefault();
  for (const type of ['dragover', 'drop'] as const)
    frame.contentDocument?.addEventListener(type, (event) => pass(event, new DragEvent(type, event)));
  frame.contentDocument?.addEventListener('keydown', (event) => pass(event, new KeyboardEvent('keydown', event)));
}

/** A report as it would be downloaded. The frame lets it run no script, send no form and open no window. */
export function FramedReport({ title, html, isStale }: { title: string; html: string; isStale: boolean }) {
  return (
    <iframe
      className={isStale ? 'framed-report stale' : 'framed-report'}
      title={title}
      sandbox="allow-same-origin"
      srcDoc={html}
      onLoad={passEventsOn}
    />
  );
}
