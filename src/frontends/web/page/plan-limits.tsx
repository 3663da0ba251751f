import { Group, List } from './controls.tsx';
import { useBench } from './shared.tsx';

export interface Limits {
  readonly scope?: string[];
  readonly tolerance?: string[];
}

/** What a plan covers, and which differences still make two notices one station. */
export function PlanLimits({ limits, onChange }: { limits: Limits; onChange(limits: Limits): void }) {
  const { t } = useBench();
  return (
    <div className="plan-limits">
      {(['scope', 'tolerance'] as const).map((name) => (
        <Group key={name} label={t(`ui.plan-${name}`)}>
          <List
            isOpen
            label={t(`ui.plan-${name}`)}
            values={limits[name]}
            onChange={(values) => onChange({ [name]: values })}
          />
        </Group>
      ))}
    </div>
  );
}
