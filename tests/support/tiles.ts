import { deflateSync } from 'node:zlib';
import { fileOfBytes, folderOf } from '../../src/base/folder.ts';
import { loadReference } from '../../src/node/reference.ts';
import { Terrain } from '../../src/terrain/terrain.ts';

/** An SRTM tile of made-up ground. `heightOf` gets a sample's column and row. */
export function hgt(heightOf, side = 1201) {
  const bytes = Buffer.alloc(2 * side * side);
  for (let i = 0; i < side * side; i++) bytes.writeInt16BE(heightOf(i % side, Math.floor(i / side)), 2 * i);
  return bytes;
}

/** A GeoTIFF of floats, in deflated strips of 16 rows. `keys` are its GeoKeys, by number. */
export function geoTiff({ west, north, step, columns, rows, heightOf, keys = {}, noData = undefined }) {
  const strips = Array.from({ length: Math.ceil(rows / 16) }, (_, strip) => {
    const length = columns * Math.min(16, rows - 16 * strip);
    return deflateSync(
      Float32Array.from({ length }, (_, i) => heightOf(i % columns, 16 * strip + Math.floor(i / columns))),
    );
  });
  const geoKeys = Object.entries({ 1024: 2, 1025: 2, 2048: 4326, ...keys });
  let end = 8;
  const place = (bytes) => {
    end += bytes.byteLength;
    return end - bytes.byteLength;
  };
  const [short, long, double] = [Uint16Array, Uint32Array, Float64Array];
  const tags = Object.entries({
    256: long.of(columns),
    257: long.of(rows),
    258: short.of(32),
    259: short.of(8),
    262: short.of(1),
    273: long.from(strips.map(place)),
    277: short.of(1),
    278: long.of(16),
    279: long.from(strips.map(({ length }) => length)),
    339: short.of(3),
    33550: double.of(step, step, 0),
    33922: double.of(0, 0, 0, west, north, 0),
    34735: short.from([1, 1, 0, geoKeys.length, ...geoKeys.flatMap(([key, value]) => [Number(key), 0, 1, value])]),
    ...(noData !== undefined && { 42113: new TextEncoder().encode(`${noData}\0`) }),
  });
  const apart = [];
  const entries = tags.map(([tag, values]) => {
    const entry = Buffer.alloc(12);
    entry.writeUInt16LE(Number(tag));
    entry.writeUInt16LE({ 1: 2, 2: 3, 4: 4, 8: 12 }[values.BYTES_PER_ELEMENT], 2);
    entry.writeUInt32LE(values.length, 4);
    const bytes = Buffer.from(values.buffer);
    if (bytes.length <= 4) bytes.copy(entry, 8);
    else entry.writeUInt32LE(place(bytes), 8);
    if (bytes.length > 4) apart.push(bytes);
    return entry;
  });
  const header = Buffer.from([0x49, 0x49, 42, 0, 0, 0, 0, 0]);
  header.writeUInt32LE(end, 4);
  return Buffer.concat([header, ...strips, ...apart, Buffer.from([tags.length, 0]), ...entries, Buffer.alloc(4)]);
}

export const folderWith = (files) => folderOf(Object.entries(files).map(([name, bytes]) => fileOfBytes(name, bytes)));

export const terrainWith = (files) => Terrain.open(folderWith(files), loadReference().map);
