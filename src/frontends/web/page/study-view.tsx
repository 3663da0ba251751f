import { useEffect, useState } from 'react';
import { OPERATIONS } from '../../../operations/definitions.ts';
import type { Preferences } from '../worker/engine.ts';
import { Group } from './controls.tsx';
import { documents } from './documents.ts';
import { engine, hasRegister } from './engine.ts';
import { JobBar } from './jobs/parts.tsx';
import { useDesk } from './register/store.ts';
import { SignIn } from './register-view.tsx';
import type { SavedDocument } from './saved-work.ts';
import { type Choice, Select, useAnswer, useBench } from './shared.tsx';
import { useStore } from './store.ts';
import { ChosenFiles, RareOptions, UsualOptions } from './study/options.tsx';
import { StudyResult } from './study/result.tsx';
import { runStudy } from './study/run.ts';
import { optionsOf, type Question, STUDIES, setup } from './study/setup.ts';
import { TerrainPane } from './study/terrain-pane.tsx';
import { terrain } from './study/tiles.ts';

const KINDS = ['interference', 'coordinate'] as const;

/** All the documents, as this tab and the others change them. */
function useShelf(): SavedDocument[] | undefined {
  const [all, setAll] = useState<SavedDocument[]>();
  useEffect(() => {
    const look = () => void documents.shelf.list().then(setAll);
    look();
    return documents.subscribe(look);
  }, []);
  return all;
}

export function StudyView({ preferences }: { preferences: Preferences }) {
  const { t, overview, say } = useBench();
  const chosen = useStore(setup);
  const { files: tiles } = useStore(terrain);
  const { signed, writes } = useDesk();
  const shelf = useShelf();
  const text = useAnswer(() => engine.fingerprint(), [overview.revision]);
  if (!shelf || !text) return <div className="study" />;

  const { kind, typed, refractivity } = chosen;
  const isInterference = kind === 'interference';
  const documentId = documents.current?.id;
  const others = shelf.filter(({ id }) => id !== documentId).sort((a, b) => a.name.localeCompare(b.name));
  const other = others.find(({ id }) => id === chosen.side);
  const side = other || chosen.side === 'register' ? chosen.side : 'file';
  const against = side === 'register' ? signed && { token: signed.token, writes } : (other ?? chosen.against);
  const names: readonly string[] = OPERATIONS[kind].options;
  const now: Question = {
    kind,
    documentId,
    fingerprint: text.fingerprint,
    preferences,
    options: {
      ...optionsOf(typed, names),
      asOf: preferences.asOf || undefined,
      edition: preferences.edition || undefined,
    },
    terrain: tiles.map(({ file }) => file),
    refractivity,
    ...(isInterference ? { against } : { triggers: chosen.triggers, borders: chosen.borders }),
  };
  const { criterion, timePercent, all, ...rare } = typed;
  const job = STUDIES[kind];
  const start = () => {
    say();
    void job.start(t('ui.studying', { name: overview.name }), (turn) => runStudy(now, t, turn));
  };
  const sides: Choice[] = [
    ['file', t('ui.side-file')],
    ...(hasRegister ? [['register', t('ui.side-register')] as const] : []),
    ...others.map(({ id, name }) => [id, name] as const),
  ];
  const isLacking = isInterference && !against;
  return (
    <div className="study">
      <section className="study-setup" aria-label={t('ui.study-setup')}>
        <Group label={t('ui.study-kind')}>
          {KINDS.map((one) => (
            <label key={one} className="check">
              <input type="radio" name="study" checked={one === kind} onChange={() => setup.update({ kind: one })} />{' '}
              {t(`ui.study-${one}`)}
            </label>
          ))}
        </Group>
        {isInterference && (
          <Group label={t('ui.study-side')}>
            <Select
              hidesLabel
              label={t('ui.study-side')}
              value={side}
              choices={sides}
              onChange={(next) => setup.update({ side: next })}
            />
            {side === 'file' && (
              <ChosenFiles
                label={t('ui.choose-file')}
                files={[chosen.against]}
                onChange={([file]) => setup.update({ against: file })}
              />
            )}
            {side === 'register' && <p className="quiet">{t('ui.side-register-about')}</p>}
          </Group>
        )}
        <TerrainPane />
        <UsualOptions />
        <RareOptions count={Object.values(optionsOf(rare, names)).flat().length + refractivity.length} />
      </section>
      <section className="study-result" aria-label={t('ui.study-result')}>
        <JobBar job={job} label={t('ui.study-run')} onStart={isLacking ? undefined : start}>
          {isLacking && side === 'file' && <span className="quiet">{t('ui.side-lacking')}</span>}
        </JobBar>
        {isLacking && side === 'register' ? (
          <SignIn />
        ) : (
          <StudyResult now={now} isSettled={text.revision >= overview.revision} />
        )}
      </section>
    </div>
  );
}
