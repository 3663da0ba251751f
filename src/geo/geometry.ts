import type { ByteWriter } from '../base/byte-writer.ts';
import type { Position } from '../base/coordinate.ts';
import { cutLine, cutRing } from './antimeridian.ts';
import type { Feature } from './features.ts';

// A feature's shape, as GeoJSON and KML spell it. It has a piece for each side of the 180th meridian that it lies on.

const MILLION = 1e6;

/** To six decimals, without zeros at the end. */
function writeDegrees(out: ByteWriter, degrees: number): void {
  const scaled = Math.abs(degrees) * MILLION;
  const millionths = Math.round(scaled) | 0;
  // So near a half, the multiplication may have tipped it.
  if (!(Math.abs(scaled - millionths) < 0.499_999)) {
    out.text(String(Number(degrees.toFixed(6))));
    return;
  }
  if (degrees < 0 && millionths > 0) out.text('-');
  out.digits((millionths / MILLION) | 0);
  let fraction = millionths % MILLION;
  if (fraction === 0) return;
  let width = 6;
  for (; fraction % 10 === 0; fraction = (fraction / 10) | 0) width--;
  out.text('.').digits(fraction, width);
}

function writePoints(out: ByteWriter, points: readonly Position[], between: string): void {
  for (let index = 0; index < points.length; index++) {
    if (index > 0) out.text(between);
    writeDegrees(out, points[index]!.lon);
    writeDegrees(out.text(','), points[index]!.lat);
  }
}

const isPoint = ({ shape }: Feature) => shape === 'site' || shape === 'receiver';

export function writeGeoJsonGeometry(out: ByteWriter, feature: Feature): void {
  const list = <T>(members: readonly T[], write: (member: T) => void) => {
    out.text('[');
    for (const [index, member] of members.entries()) {
      if (index > 0) out.text(',');
      write(member);
    }
    out.text(']');
  };
  const point = (one: Position) => list([[one]], (points) => writePoints(out, points, ''));
  const line = (points: readonly Position[]) => {
    writePoints(out.text('[['), points, '],[');
    out.text(']]');
  };
  const geometry = <T>(type: string, pieces: readonly T[], write: (piece: T) => void) => {
    out.text(`{"type":"${pieces.length > 1 ? 'Multi' : ''}${type}","coordinates":`);
    if (pieces.length > 1) list(pieces, write);
    else write(pieces[0]!);
    out.text('}');
  };
  const { shape, points } = feature;
  if (isPoint(feature)) geometry('Point', [points[0]!], point);
  else if (shape === 'link') geometry('LineString', cutLine(points), line);
  else geometry('Polygon', cutRing(points), (rings) => list(rings, line));
}

export function writeKmlGeometry(out: ByteWriter, feature: Feature): void {
  const listed = (start: string, points: readonly Position[], end: string) => {
    writePoints(out.text(start).text('<coordinates>'), points, ' ');
    out.text('</coordinates>').text(end);
  };
  const line = (points: readonly Position[]) =>
    listed('<LineString><tessellate>1</tessellate>', points, '</LineString>');
  const polygon = ([outer, ...holes]: readonly (readonly Position[])[]) => {
    listed('<Polygon><outerBoundaryIs><LinearRing>', outer!, '</LinearRing></outerBoundaryIs>');
    for (const hole of holes) listed('<innerBoundaryIs><LinearRing>', hole, '</LinearRing></innerBoundaryIs>');
    out.text('</Polygon>');
  };
  const geometry = <T>(pieces: readonly T[], write: (piece: T) => void) => {
    if (pieces.length > 1) out.text('<MultiGeometry>');
    for (const piece of pieces) write(piece);
    if (pieces.length > 1) out.text('</MultiGeometry>');
  };
  const { shape, points } = feature;
  if (isPoint(feature)) listed('<Point>', [points[0]!], '</Point>');
  else if (shape === 'link') geometry(cutLine(points), line);
  else geometry(cutRing(points), polygon);
}
