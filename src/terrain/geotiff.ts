import type { GeoTIFFImage } from 'geotiff';
import type { FolderFile } from '../base/folder.ts';
import { Refusal } from '../base/refusal.ts';
import { orDamaged, partOf, sizeOf } from './packed-files.ts';
import { type Bounds, HIGHEST_GROUND, LOWEST_GROUND, type Raster, type Tile, VOID } from './tile.ts';

/** Heights are kept to a quarter of a metre, which halves the memory that floats take. */
const [BASE, UNIT] = [4000, 0.25];
const BLOCK_SIDE = 1024;
/** The library unpacks a file's own tile or strip whole. */
const MOST_BLOCK_SAMPLES = 6001 ** 2;
/** Coarser terrain than 30″ hides hills, and would clear pairs that do interfere. */
const COARSEST_STEP = 30.1 / 3600;

const [MODEL_GEOGRAPHIC, RASTER_IS_POINT, DEGREE] = [2, 2, 9102];
/** None, LZW, Deflate and PackBits. Some others need WebAssembly, which the page does not allow. */
const USUAL_COMPRESSIONS = [1, 5, 8, 32946, 32773];
const METRES_IN: Readonly<Record<number, number>> = { 9002: 0.3048, 9003: 1200 / 3937 };

async function firstImageOf(file: FolderFile): Promise<GeoTIFFImage> {
  const { GeoTIFF } = await import('geotiff');
  const fileSize = await sizeOf(file);
  const fetchSlice = async ({ offset, length }: { offset: number; length: number }) => ({
    offset,
    length,
    data: new Uint8Array(await partOf(file, offset, length)).buffer,
  });
  const source = {
    fileSize,
    fetchSlice,
    fetch: (slices: { offset: number; length: number }[]) =>
      Promise.all(slices.map(async (slice) => (await fetchSlice(slice)).data)),
    close: async () => {},
  };
  const tiff = await GeoTIFF.fromSource(source);
  // The library misreads these, and not always with an error.
  if (!tiff.littleEndian) throw new Refusal('refusal.tile', { path: file.name, cause: 'order' });
  const image = await tiff.getImage();
  // A download that broke off has a sound header.
  const [offsets, counts] = await Promise.all(
    (image.isTiled ? (['TileOffsets', 'TileByteCounts'] as const) : (['StripOffsets', 'StripByteCounts'] as const)).map(
      async (tag) => Array.from((await image.fileDirectory.loadValue(tag)) as ArrayLike<number>, Number),
    ),
  );
  if (offsets!.some((offset, i) => offset + counts![i]! > fileSize)) throw new RangeError();
  return image;
}

function gridOf(image: GeoTIFFImage, path: string) {
  const refusal = (cause: string) => new Refusal('refusal.tile', { path, cause });
  const keys = image.getGeoKeys() ?? {};
  const tie = image.fileDirectory.getValue('ModelTiepoint');
  const matrix = image.fileDirectory.getValue('ModelTransformation');
  const scale = image.fileDirectory.getValue('ModelPixelScale');
  if (!matrix && !(tie && scale)) throw refusal('unplaced');
  const isProjected =
    keys.GTModelTypeGeoKey === undefined ? keys.ProjectedCSTypeGeoKey : keys.GTModelTypeGeoKey !== MODEL_GEOGRAPHIC;
  if (isProjected || (keys.GeogAngularUnitsGeoKey ?? DEGREE) !== DEGREE) throw refusal('projected');
  if (image.getSamplesPerPixel() !== 1 || image.getBitsPerSample() < 16) throw refusal('picture');

  const [lonStep = 0, latStep = 0] = tie && scale ? scale : [matrix![0], -matrix![5]!];
  const [lon, lat] =
    tie && scale ? [tie[3]! - tie[0]! * lonStep, tie[4]! + tie[1]! * latStep] : [matrix![3]!, matrix![7]!];
  if (!(lonStep > 0 && latStep > 0) || matrix?.[1] || matrix?.[4]) throw refusal('turned');
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  if (!(Math.abs(lon) <= 360 && lat <= 91 && lat - rows * latStep >= -91 && columns * lonStep <= 361))
    throw refusal('projected');
  if (latStep > COARSEST_STEP) throw refusal('coarse');
  // The tie point is the first sample's centre, or else its corner.
  const inset = keys.GTRasterTypeGeoKey === RASTER_IS_POINT ? 0 : 0.5;
  const west = (lon >= 180 ? lon - 360 : lon) + inset * lonStep;
  return { west, north: lat - inset * latStep, lonStep, latStep, columns, rows, inset };
}

function boundsOf({ west, north, lonStep, latStep, columns, rows, inset }: ReturnType<typeof gridOf>): Bounds {
  // Copernicus leaves the last row and column of a square degree to the next tile.
  const far = (first: number, step: number, count: number) => {
    const next = first + count * step;
    return Math.abs(next - Math.round(next)) < Math.abs(step) / 100 ? Math.round(next) : next - (1 - inset) * step;
  };
  return {
    west: west - inset * lonStep,
    north: north + inset * latStep,
    east: far(west, lonStep, columns),
    south: far(north, -latStep, rows),
  };
}

async function readerOf(image: GeoTIFFImage, path: string): Promise<Raster['read']> {
  const stated = (await image.getGDALMetadata(0)) ?? {};
  const isFeet = /^(ft|foot|feet)$/i.test(String(stated.UNITTYPE));
  const metres = METRES_IN[image.getGeoKeys()?.VerticalUnitsGeoKey] ?? (isFeet ? METRES_IN[9002]! : 1);
  const [factor, shift] = [Number(stated.SCALE ?? 1) * metres, Number(stated.OFFSET ?? 0) * metres];
  const noData = Number.parseFloat(image.fileDirectory.getValue('GDAL_NODATA') ?? '');
  const roundedNoData = Math.fround(noData);
  return async (left, top, right, bottom) => {
    const window = [left, top, right, bottom];
    const values = await image.readRasters({ window, interleave: true }).catch((error) => {
      if (error instanceof Refusal) throw error;
      throw USUAL_COMPRESSIONS.includes(image.fileDirectory.getValue('Compression') ?? 1)
        ? new Refusal('refusal.damaged-download', { path })
        : new Refusal('refusal.tile', { path, cause: 'compression' });
    });
    const samples = new Int16Array(values.length);
    for (let i = 0; i < samples.length; i++) {
      const value = values[i]!;
      const height = value * factor + shift;
      const isGround =
        value !== noData && value !== roundedNoData && height >= LOWEST_GROUND && height <= HIGHEST_GROUND;
      samples[i] = isGround ? Math.round((height - BASE) / UNIT) : VOID;
    }
    return samples;
  };
}

/** Any GeoTIFF of heights in latitude and longitude, however large. Only its header is read here. */
export function geoTiffTile(file: FolderFile): Promise<Tile> {
  const { name: path } = file;
  return orDamaged(path, async () => {
    const image = await firstImageOf(file);
    const grid = gridOf(image, path);
    const [ownColumns, ownRows] = [image.getTileWidth(), image.getTileHeight()];
    if (!(ownColumns * ownRows <= MOST_BLOCK_SAMPLES)) throw new Refusal('refusal.tile', { path, cause: 'block' });
    // Whole blocks of the file's own, so that none is unpacked twice.
    const blockColumns = ownColumns * Math.ceil(BLOCK_SIDE / ownColumns);
    const blockRows = ownRows * Math.ceil(BLOCK_SIDE ** 2 / blockColumns / ownRows);
    const raster = { ...grid, blockColumns, blockRows, base: BASE, unit: UNIT, read: await readerOf(image, path) };
    return { ...boundsOf(grid), step: grid.latStep, open: async () => raster };
  });
}
