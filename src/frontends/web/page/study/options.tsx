import { Group, Optional, Remove } from '../controls.tsx';
import { Checkbox, FilesButton, Input, useBench } from '../shared.tsx';
import { useStore } from '../store.ts';
import { ASSUMED, type Field, RECEIVER_KINDS, setup } from './setup.ts';

const set = (field: Field, value = '') => setup.update({ typed: { ...setup.current().typed, [field]: value } });

/** Left blank, it has the operation's default. */
function Figure({ field, label, usual }: { field: Field; label: string; usual?: string }) {
  const value = useStore(setup).typed[field] ?? '';
  return <Input label={label} value={value} placeholder={usual} onChange={(next) => set(field, next)} />;
}

export function ChosenFiles({
  label,
  files,
  isMultiple,
  onChange,
}: {
  label: string;
  files: readonly (File | undefined)[];
  isMultiple?: boolean;
  onChange(files: File[]): void;
}) {
  const { withoutTiles } = useBench();
  const chosen = files.filter((file) => file !== undefined);
  const take = async (given: File[]) => {
    const others = await withoutTiles(given);
    const kept = isMultiple ? chosen.filter(({ name }) => !others.some((other) => other.name === name)) : [];
    if (others.length > 0) onChange([...kept, ...others]);
  };
  return (
    <div className="choosing">
      <FilesButton label={label} isMultiple={isMultiple} onFiles={take} />
      {chosen.length > 0 && (
        <ul className="chosen-files">
          {chosen.map((file) => (
            <li key={file.name}>
              <span className="grow">
                <bdi>{file.name}</bdi>
              </span>
              <Remove what={file.name} onClick={() => onChange(chosen.filter((one) => one !== file))} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function ByReceiver({ name }: { name: 'criterion' | 'noiseFigure' }) {
  const { t } = useBench();
  return (
    <Group label={t(`ui.option-${name}`)}>
      <div className="figures">
        {RECEIVER_KINDS.map((kind) => (
          <Figure key={kind} field={`${name}.${kind}`} label={t(`ui.receiver-${kind}`)} />
        ))}
      </div>
    </Group>
  );
}

export function UsualOptions() {
  const { t } = useBench();
  const { kind, typed, triggers, borders } = useStore(setup);
  return kind === 'interference' ? (
    <Group label={t('ui.study-options')}>
      <div className="figures">
        <Figure field="criterion" label={t('ui.option-criterion')} usual={t('ui.study-default')} />
        <Figure field="timePercent" label={t('ui.option-timePercent')} usual="20" />
      </div>
      <Checkbox label={t('ui.study-all')} value={Boolean(typed.all)} onChange={(on) => set('all', on ? 'true' : '')} />
    </Group>
  ) : (
    <Group label={t('ui.study-own')}>
      <p className="quiet">{t('ui.study-own-about')}</p>
      <ChosenFiles
        label={t('ui.study-triggers')}
        files={[triggers]}
        onChange={([file]) => setup.update({ triggers: file })}
      />
      <ChosenFiles
        label={t('ui.study-borders')}
        files={[borders]}
        onChange={([file]) => setup.update({ borders: file })}
      />
    </Group>
  );
}

/** `count` is how many of them are set, since they may be out of sight. */
export function RareOptions({ count }: { count: number }) {
  const { t } = useBench();
  const { kind, typed, refractivity } = useStore(setup);
  const choice = (field: 'sideLobes' | 'sea' | 'clearance', none: string, choices: [string, string][]) => (
    <Optional
      label={t(`ui.option-${field}`)}
      none={none}
      value={typed[field]}
      choices={choices}
      onChange={(value) => set(field, value)}
    />
  );
  return (
    <details>
      <summary>{t('ui.study-more', { count })}</summary>
      <Group label={t('ui.option-assume')}>
        <div className="figures">
          {ASSUMED.map((what) => (
            <Figure key={what} field={`assume.${what}`} label={t(`ui.assume-${what}`)} />
          ))}
        </div>
      </Group>
      {kind === 'interference' && (
        <>
          <ByReceiver name="criterion" />
          <ByReceiver name="noiseFigure" />
        </>
      )}
      <Group label={t('ui.study-method')}>
        {kind === 'interference' ? (
          <>
            <Figure field="adjacent" label={t('ui.option-adjacent')} usual="25; 45" />
            {choice('sideLobes', t('ui.lobes-peak'), [['average', t('ui.lobes-average')]])}
          </>
        ) : (
          <>
            {choice('sea', t('ui.sea-by-latitude'), [
              ['cold', t('ui.sea-cold')],
              ['warm', t('ui.sea-warm')],
            ])}
            {choice('clearance', t('ui.clearance-on'), [['off', t('ui.clearance-off')]])}
          </>
        )}
      </Group>
      <Group label={t('ui.study-refractivity')}>
        <div className="figures">
          <Figure field="deltaN" label={t('ui.option-deltaN')} usual={refractivity.length > 0 ? undefined : '45'} />
          <Figure field="n0" label={t('ui.option-n0')} usual={refractivity.length > 0 ? undefined : '325'} />
        </div>
        <ChosenFiles
          isMultiple
          label={t('ui.study-maps')}
          files={refractivity}
          onChange={(files) => setup.update({ refractivity: files })}
        />
      </Group>
    </details>
  );
}
