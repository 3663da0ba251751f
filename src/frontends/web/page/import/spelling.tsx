import type { ItemSource, Preference } from '../../../../sheets/mapping.ts';
import { COORDINATE_DIGITS, PREFERENCES } from '../../../../sheets/mapping-choices.ts';
import { Optional } from '../controls.tsx';
import { useBench } from '../shared.tsx';

// The choices that can be made for one key and for the whole table alike.

type Spelled = Pick<ItemSource, 'dates' | 'decimal' | 'digits'>;

export function SpellingChoice({
  name,
  of,
  hidesLabel,
  onChange,
}: {
  name: keyof Spelled;
  of: Spelled;
  hidesLabel?: boolean;
  onChange(changed: Spelled): void;
}) {
  const { t } = useBench();
  const choices: readonly (readonly [string, string])[] = {
    dates: [
      ['dmy', '31/12/2026'],
      ['mdy', '12/31/2026'],
    ] as const,
    decimal: [
      ['point', '1,234.5'],
      ['comma', '1.234,5'],
    ] as const,
    digits: COORDINATE_DIGITS.map((one) => [one, t('ui.digits-as', { digits: one.replace('.', '') })] as const),
  }[name];
  return (
    <Optional
      hidesLabel={hidesLabel}
      label={t(`setting.${name}`)}
      none={t('ui.automatic')}
      value={of[name] as string | undefined}
      choices={choices}
      onChange={(value) => onChange({ [name]: value })}
    />
  );
}

export function PreferenceChoice(props: {
  label: string;
  value: Preference | undefined;
  onChange(value: Preference | undefined): void;
}) {
  const { t } = useBench();
  return (
    <Optional
      {...props}
      none={t('ui.prefer-none')}
      choices={PREFERENCES.map((one) => [one, t(`ui.prefer-${one}`)] as const)}
    />
  );
}
