import type { CompareOptions } from '../worker/jobs.ts';
import { Group, List } from './controls.tsx';
import { Checkbox, useBench } from './shared.tsx';

/** What a plan ends, leaves out and covers, and which differences still make two notices one station. */
export function PlanOptions({
  options,
  onChange,
}: {
  options: CompareOptions;
  onChange(options: CompareOptions): void;
}) {
  const { t, overview } = useBench();
  return (
    <>
      <Checkbox
        label={t('ui.compare-suppress')}
        value={options.suppressMissing}
        onChange={(suppressMissing) => onChange({ ...options, suppressMissing })}
      />
      {overview.faulty > 0 && (
        <Checkbox
          label={t('ui.leave-out', { count: overview.faulty })}
          value={options.leavesOutFaulty}
          onChange={(leavesOutFaulty) => onChange({ ...options, leavesOutFaulty })}
        />
      )}
      <div className="plan-limits">
        {(['scope', 'tolerance'] as const).map((name) => (
          <Group key={name} label={t(`ui.plan-${name}`)}>
            <List
              isOpen
              label={t(`ui.plan-${name}`)}
              values={options[name]}
              onChange={(values) => onChange({ ...options, [name]: values })}
            />
          </Group>
        ))}
      </div>
    </>
  );
}
