import type { Join } from '../../../../sheets/mapping.ts';
import { Optional, Remove, unlessEmpty } from '../controls.tsx';
import { engine } from '../engine.ts';
import { FileButton, Input, useBench } from '../shared.tsx';
import { prefixOf, withJoin } from './changes.ts';
import type { TableContext } from './table-settings.tsx';

/** The other sheets, of this file or of another, whose columns are added to each row. */
export function Joins({ id, mapping, preview, change, retry }: TableContext) {
  const { t, act } = useBench();
  const joins = mapping.join ?? [];
  const add = (join: Pick<Join, 'sheet' | 'file'>) => change({ join: withJoin(joins, join) });
  const others = preview.sheets.filter((name) => name !== preview.sheet);
  return (
    <>
      {[...joins.entries()].map(([index, join]) => {
        const set = (changed: Partial<Join>, field?: string) =>
          change({ join: joins.with(index, { ...join, ...changed }) }, field);
        const name = join.file ?? join.sheet ?? '';
        const ofOther = preview.joinable[index] ?? [];
        return (
          <div key={index} className="test">
            <div className="row">
              <strong className="grow">{name}</strong>
              <Remove what={name} onClick={() => change({ join: unlessEmpty(joins.toSpliced(index, 1)) })} />
            </div>
            {preview.unattached.includes(name) && (
              <FileButton
                kind="primary"
                label={t('ui.choose-joined', { name })}
                onFile={(file) => act(() => engine.attach(id, name, file).then(retry))}
              />
            )}
            {(preview.sheetsOfJoins[index]?.length ?? 0) > 1 && (
              <Optional
                label={t('ui.sheet')}
                none=""
                value={join.sheet}
                choices={preview.sheetsOfJoins[index]!}
                onChange={(sheet) => set({ sheet })}
              />
            )}
            <Optional
              label={t('ui.join-column')}
              none=""
              value={join.column}
              choices={preview.columns.keys()}
              onChange={(column = '') => set({ column })}
            />
            <Optional
              label={t('ui.join-equals', { name })}
              none=""
              value={join.equals ?? join.column}
              choices={ofOther}
              onChange={(equals = '') => set({ equals })}
            />
            <Input
              label={t('ui.join-as')}
              value={join.as ?? ''}
              placeholder={prefixOf({ ...join, as: undefined })}
              onChange={(as) => set({ as: as || undefined }, `as ${index}`)}
            />
          </div>
        );
      })}
      <div className="row">
        {others.length > 0 && (
          <Optional
            hidesLabel
            label={t('ui.join-sheet')}
            none={t('ui.join-sheet')}
            value={undefined}
            choices={others}
            onChange={(sheet) => add({ sheet })}
          />
        )}
        <FileButton
          label={t('ui.join-file')}
          onFile={(file) => act(() => engine.attach(id, file.name, file).then(() => add({ file: file.name })))}
        />
      </div>
    </>
  );
}
