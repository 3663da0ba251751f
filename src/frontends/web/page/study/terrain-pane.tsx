import { Group, Remove } from '../controls.tsx';
import { Button, FilesButton, useBench } from '../shared.tsx';
import { useStore } from '../store.ts';
import { removeTile, terrain } from './tiles.ts';

export function TerrainPane() {
  const { t, takeTiles } = useBench();
  const { files } = useStore(terrain);
  return (
    <Group label={t('ui.terrain')}>
      {files.length === 0 ? (
        <p className="quiet">{t('ui.terrain-about')}</p>
      ) : (
        <ul className="chosen-files tiles">
          {files.map((one) => (
            <li key={one.key}>
              <span className="grow">
                {one.file.name} {one.tiles > 1 && <span className="quiet">{t('ui.tiles', { count: one.tiles })}</span>}
              </span>
              <Remove what={one.file.name} onClick={() => removeTile(one)} />
            </li>
          ))}
        </ul>
      )}
      <div className="row">
        <FilesButton label={t('ui.tiles-add')} isMultiple onFiles={takeTiles} />
        {files.length > 1 && <Button onClick={() => terrain.update({ files: [] })}>{t('ui.tiles-remove')}</Button>}
      </div>
    </Group>
  );
}
