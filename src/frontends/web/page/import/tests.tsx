import { type ReactNode, useState } from 'react';
import { numberReadings } from '../../../../base/number.ts';
import type { RowTest } from '../../../../sheets/mapping.ts';
import type { Preview } from '../../worker/import/preview.ts';
import { Adder, List, Optional, Remove, unlessEmpty } from '../controls.tsx';
import { Input, Select, useBench } from '../shared.tsx';

const OPERATORS = ['is', 'is-not', 'above', 'below'] as const satisfies readonly (keyof RowTest)[];
type Operator = (typeof OPERATORS)[number];
const unfilled = (operator: Operator) => ({ [operator]: operator.startsWith('is') ? [] : Number.NaN });

/** A limit that cannot be read, or can be read in two ways, is NaN, which keeps the test unfinished. */
function Limit({ label, value, onChange }: { label: string; value: number; onChange(value: number): void }) {
  const [typed, setTyped] = useState('');
  const read = (text: string) => {
    const [number, other] = numberReadings(text.trim());
    return number === undefined || (other !== undefined && text.includes(',')) ? Number.NaN : Number(other ?? number);
  };
  const text = Object.is(read(typed), value) ? typed : Number.isNaN(value) ? '' : String(value);
  return (
    <Input
      hidesLabel
      label={label}
      value={text}
      onChange={(next) => {
        setTyped(next);
        onChange(read(next));
      }}
    />
  );
}

function Conditions<Test extends RowTest>({
  test,
  values,
  onChange,
}: {
  test: Test;
  values: readonly string[] | undefined;
  onChange(test: Test): void;
}) {
  const { t } = useBench();
  const used = OPERATORS.filter((operator) => test[operator] !== undefined);
  const named = (operators: readonly Operator[]) => operators.map((one) => [one, t(`ui.test-${one}`)] as const);
  const free = OPERATORS.filter((operator) => !used.includes(operator));
  const swap = (from: Operator, to: Operator | undefined) => {
    const isAlike = to?.startsWith('is') === from.startsWith('is');
    onChange({ ...test, [from]: undefined, ...(to && (isAlike ? { [to]: test[from] } : unfilled(to))) });
  };
  return (
    <>
      {used.map((operator) => {
        const [label, operand] = [`${test.column} ${t(`ui.test-${operator}`)}`, test[operator]];
        const set = (value: unknown) => onChange({ ...test, [operator]: value });
        return (
          <div key={operator} className="condition">
            <div className="row">
              <Select
                hidesLabel
                label={`${test.column}: ${t('ui.condition')}`}
                value={operator}
                choices={named([operator, ...free])}
                onChange={(to) => swap(operator, to as Operator)}
              />
              {typeof operand === 'number' && <Limit label={label} value={operand} onChange={set} />}
              {used.length > 1 && <Remove what={label} onClick={() => swap(operator, undefined)} />}
            </div>
            {Array.isArray(operand) && <List isOpen label={label} values={operand} offered={values} onChange={set} />}
          </div>
        );
      })}
      {free.length > 0 && used.some((operator) => !operator.startsWith('is')) && (
        <Optional
          hidesLabel
          label={`${test.column}: ${t('ui.test-and')}`}
          none={t('ui.test-and')}
          value={undefined}
          choices={named(free)}
          onChange={(operator) => onChange({ ...test, ...unfilled(operator!) })}
        />
      )}
    </>
  );
}

/** Tests of a row's cells. A new one starts with the choice of its column. */
export function Tests<Test extends RowTest>({
  label,
  tests = [],
  fresh,
  columns,
  after,
  onChange,
}: {
  label: string;
  tests: readonly Test[] | undefined;
  fresh: Omit<Test, 'column'>;
  columns: Preview['columns'];
  after?(test: Test, onChange: (test: Test) => void): ReactNode;
  onChange(tests: Test[] | undefined): void;
}) {
  return (
    <>
      {[...tests.entries()].map(([index, test]) => {
        const set = (changed: Test) => onChange(tests.with(index, changed));
        return (
          <div key={index} className="test">
            <div className="row">
              <strong className="grow">{test.column}</strong>
              <Remove what={test.column} onClick={() => onChange(unlessEmpty(tests.toSpliced(index, 1)))} />
            </div>
            <Conditions test={test} values={columns.get(test.column)} onChange={set} />
            {after?.(test, set)}
          </div>
        );
      })}
      <Adder
        label={label}
        offered={[...columns.keys()]}
        onAdd={(column) => onChange([...tests, { ...fresh, column } as Test])}
      />
    </>
  );
}
