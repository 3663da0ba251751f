import { type ReactNode, useState } from 'react';
import { Button, type Choice, Select, useBench } from './shared.tsx';

/** Stands for the empty text in a list of choices, where that means that nothing is chosen. */
const BLANK = '\u2205';

/** A choice that may be left unmade. A value that is not among the choices is shown all the same. */
export function Optional<Value extends string>({
  label,
  none,
  value,
  choices,
  onChange,
  hidesLabel,
}: {
  label: string;
  none: string;
  value: Value | undefined;
  choices: Iterable<Value | readonly [Value, string]>;
  onChange(value: Value | undefined): void;
  hidesLabel?: boolean;
}) {
  const all: Choice[] = [...choices];
  const isListed = !value || all.some((choice) => (typeof choice === 'string' ? choice : choice[0]) === value);
  return (
    <Select
      label={label}
      hidesLabel={hidesLabel}
      value={value}
      choices={[['', none], ...all, ...(isListed ? [] : [value])]}
      onChange={(chosen) => onChange((chosen || undefined) as Value | undefined)}
    />
  );
}

export function Group({ label, children }: { label: string; children: ReactNode }) {
  return (
    <fieldset className="group">
      <legend>{label}</legend>
      {children}
    </fieldset>
  );
}

export function Remove({ what, onClick }: { what: string; onClick(): void }) {
  const { t } = useBench();
  return (
    <Button kind="plain" onClick={onClick} aria-label={`${t('ui.remove')}: ${what}`}>
      ×
    </Button>
  );
}

interface AdderProps {
  readonly label: string;
  readonly offered?: readonly string[];
  /** A value may also be typed. */
  readonly isOpen?: boolean;
  onAdd(value: string): void;
}

export function Adder({ label, offered = [], isOpen, onAdd }: AdderProps) {
  const { t } = useBench();
  const [typed, setTyped] = useState('');
  const commit = () => {
    if (typed.trim() !== '') onAdd(typed.trim());
    setTyped('');
  };
  return (
    <div className="row">
      {offered.length > 0 && (
        <Select
          hidesLabel
          label={`${label}: ${t('ui.add-choice')}`}
          value=""
          choices={[['', t('ui.add-choice')], ...offered.map((one): Choice => one || [BLANK, t('ui.blank')])]}
          onChange={(value) => onAdd(value === BLANK ? '' : value)}
        />
      )}
      {isOpen && (
        <span className="control">
          <input
            aria-label={`${label}: ${t('ui.type-value')}`}
            placeholder={t('ui.type-value')}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            onKeyDown={({ key }) => key === 'Enter' && commit()}
            onBlur={commit}
          />
        </span>
      )}
    </div>
  );
}

/** Values in order, each of which can be taken away. */
export function List({
  label,
  values = [],
  offered = [],
  isOpen,
  most = Number.POSITIVE_INFINITY,
  onChange,
}: Omit<AdderProps, 'onAdd'> & {
  values: readonly string[] | undefined;
  most?: number;
  onChange(values: string[]): void;
}) {
  const { t } = useBench();
  return (
    <>
      {values.length > 0 && (
        <ul className="chips">
          {[...new Set(values)].map((value) => (
            <li key={value}>
              {value || t('ui.blank')}
              <Remove what={value || t('ui.blank')} onClick={() => onChange(values.filter((one) => one !== value))} />
            </li>
          ))}
        </ul>
      )}
      {values.length < most && (
        <Adder
          label={label}
          isOpen={isOpen}
          offered={offered.filter((one) => !values.includes(one))}
          onAdd={(value) => onChange([...new Set([...values, value])])}
        />
      )}
    </>
  );
}

export const unlessEmpty = <Member,>(list: Member[]): Member[] | undefined => (list.length > 0 ? list : undefined);
