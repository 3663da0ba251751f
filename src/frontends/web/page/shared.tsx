import {
  createContext,
  type DependencyList,
  type DragEventHandler,
  type ReactNode,
  useContext,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import type { Translate } from '../../../messages/translate.ts';
import type { DocumentPlace, Overview } from '../worker/overview.ts';
import type { NewDocument } from '../worker/workspace.ts';

export const VIEWS = ['table', 'form', 'text', 'map', 'study', 'register', 'digest'] as const;
export type View = (typeof VIEWS)[number];

export interface Bench {
  readonly t: Translate;
  readonly overview: Overview;
  /** The chosen place. Each choice is a new object, so that choosing one again leads there again. */
  readonly spot: DocumentPlace;
  go(spot: DocumentPlace, view?: View): void;
  /** Runs some work, and shows its refusal, if any. */
  act<T>(work: () => Promise<T>): Promise<T | undefined>;
  say(...lines: string[]): void;
  takeTiles(files: readonly File[]): Promise<void>;
  /** Takes the tiles among some files for the terrain, and gives the rest. */
  withoutTiles(files: readonly File[]): Promise<File[]>;
  /** Shows the digest of the issues of the BR IFIC among some files, and gives the rest. */
  withoutIssues(files: readonly File[]): Promise<File[]>;
  /** Opens a document beside the others, and shows it. */
  openDocument(document: NewDocument, view?: View): Promise<void>;
}

export const BenchContext = createContext<Bench>(undefined as never);
export const useBench = (): Bench => useContext(BenchContext);

/** The answer to the latest question. It keeps the last one while the next is on its way. */
export function useAnswer<T>(
  ask: () => Promise<T> | undefined,
  dependencies: DependencyList,
  onError?: (message: string) => void,
): T | undefined {
  const [answer, setAnswer] = useState<T>();
  useEffect(() => {
    let isLatest = true;
    ask()?.then(
      (value) => isLatest && setAnswer(value),
      (error) => isLatest && onError?.(error.message),
    );
    return () => {
      isLatest = false;
    };
  }, dependencies);
  return answer;
}

export function saveFile(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(
    content instanceof Blob ? content : new Blob([content], { type: 'application/octet-stream' }),
  );
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function Dialog({
  title,
  onClose,
  children,
  isWide,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
  isWide?: boolean;
}) {
  const { t } = useBench();
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current!.showModal();
    return () => opener?.focus();
  }, []);
  return (
    <dialog ref={dialog} onClose={onClose} aria-labelledby={id} className={isWide ? 'wide' : undefined}>
      <h2 id={id}>{title}</h2>
      {children}
      <button type="button" className="close plain" onClick={onClose} aria-label={t('ui.close')}>
        ×
      </button>
    </dialog>
  );
}

/** The second click of a double click does nothing, unless the button `repeats`. */
export function Button({
  children,
  kind,
  repeats,
  onClick,
  ...rest
}: {
  children: ReactNode;
  kind?: string;
  repeats?: boolean;
  onClick(): void;
  disabled?: boolean;
  title?: string;
  'aria-label'?: string;
  'aria-expanded'?: boolean;
  'aria-disabled'?: boolean;
}) {
  return (
    <button type="button" className={kind} onClick={({ detail }) => (repeats || detail < 2) && onClick()} {...rest}>
      {children}
    </button>
  );
}

export function FilesButton({
  label,
  kind,
  isMultiple,
  onFiles,
}: {
  label: string;
  kind?: string;
  isMultiple?: boolean;
  onFiles(files: File[]): void;
}) {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    const files = [...(currentTarget.files ?? [])];
    currentTarget.value = '';
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <Button kind={kind} onClick={() => input.current!.click()}>
        {label}
      </Button>
      <input ref={input} type="file" multiple={isMultiple} hidden onChange={take} />
    </>
  );
}

/** A tile goes to the terrain, wherever it is chosen. */
export function FileButton({ onFile, ...button }: { label: string; kind?: string; onFile(file: File): void }) {
  const { withoutTiles } = useBench();
  return (
    <FilesButton
      {...button}
      onFiles={async (files) => (await withoutTiles(files)).forEach((file) => void onFile(file))}
    />
  );
}

/** A choice is its value, or a value and its label. */
export type Choice = string | readonly [value: string, label: string];

export function Select({
  label,
  value,
  choices,
  onChange,
  hidesLabel,
}: {
  label: string;
  value: string | undefined;
  choices: readonly Choice[];
  onChange(value: string): void;
  hidesLabel?: boolean;
}) {
  const id = useId();
  const pairs = choices.map((choice) => (typeof choice === 'string' ? ([choice, choice] as const) : choice));
  return (
    <span className="control">
      <label htmlFor={id} className={hidesLabel ? 'unseen' : undefined}>
        {label}
      </label>
      <select id={id} value={value ?? ''} onChange={(event) => onChange(event.target.value)}>
        {pairs.map(([one, text]) => (
          <option key={one} value={one}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}

export function Input({
  label,
  value,
  onChange,
  hidesLabel,
  ...rest
}: {
  label: string;
  value: string;
  onChange(value: string): void;
  hidesLabel?: boolean;
  type?: string;
  placeholder?: string;
  size?: number;
  max?: string;
  autoFocus?: boolean;
}) {
  return (
    <label className="control">
      <span className={hidesLabel ? 'unseen' : undefined}>{label}</span>
      <input
        value={value}
        onChange={(event) => onChange(event.target.value)}
        autoComplete="off"
        spellCheck={false}
        {...rest}
      />
    </label>
  );
}

export function Checkbox({
  label,
  value,
  onChange,
}: {
  label: string;
  value: boolean;
  onChange(value: boolean): void;
}) {
  return (
    <label className="check">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} /> {label}
    </label>
  );
}

const FOCUSABLE = { tabIndex: 0 };

/** A box that scrolls, which the keyboard must be able to reach. */
export function Scroller({
  label,
  kind = '',
  children,
  onDrop,
}: {
  label: string;
  kind?: string;
  children: ReactNode;
  onDrop?: DragEventHandler;
}) {
  return (
    <section className={`scroller ${kind}`} aria-label={label} onDrop={onDrop} {...FOCUSABLE}>
      {children}
    </section>
  );
}
