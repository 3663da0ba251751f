import { optionNamed } from '../base/choice.ts';
import type { Position } from '../base/coordinate.ts';
import { baseNameOf, type Folder, type FolderFile } from '../base/folder.ts';
import { Refusal } from '../base/refusal.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import { decodeDocument } from '../notice/format/encoding.ts';
import { filesInZip } from './packed-files.ts';

/** The bounds are wider than any climate, and catch a sign or a unit that is wrong. */
const QUANTITIES = {
  deltaN: { usual: 45, least: 1, most: 156, file: 'DN50.TXT' },
  n0: { usual: 325, least: 200, most: 500, file: 'N050.TXT' },
} as const;

type Quantity = keyof typeof QUANTITIES;

/** ITU's maps run from 90° N to 90° S, and from 0° to 360° E. */
const [MAP_STEP, MAP_ROWS, MAP_COLUMNS] = [1.5, 121, 241];

export interface RefractivityOptions {
  readonly deltaN?: string | number;
  readonly n0?: string | number;
  readonly refractivity?: Folder;
}

interface Field {
  readonly source: Phrase;
  readonly highest: number;
  at(position: Position): number;
}

const isPossible = (quantity: Quantity, value: number) =>
  value >= QUANTITIES[quantity].least && value <= QUANTITIES[quantity].most;

function figureOf(quantity: Quantity, given: string | number): number {
  const value = /^\s*\d+([.,]\d+)?\s*$/.test(String(given)) ? Number(String(given).replace(',', '.')) : Number.NaN;
  if (isPossible(quantity, value)) return value;
  const { least, most } = QUANTITIES[quantity];
  throw new Refusal('refusal.option', {
    option: optionNamed(quantity),
    value: String(given),
    allowed: `${least}–${most}`,
  });
}

async function mapOf(quantity: Quantity, file: FolderFile): Promise<Omit<Field, 'source'>> {
  const rows = decodeDocument(await file.read())
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const isSound = (row: number[]) => row.length === MAP_COLUMNS && row.every((value) => isPossible(quantity, value));
  if (rows.length !== MAP_ROWS || !rows.every(isSound))
    throw new Refusal('refusal.refractivity-map', { path: file.name, ...QUANTITIES[quantity] });
  const at = ({ lon, lat }: Position) => {
    const [x, y] = [((lon + 360) % 360) / MAP_STEP, (90 - lat) / MAP_STEP];
    const [column, row] = [Math.floor(x), Math.min(MAP_ROWS - 2, Math.floor(y))];
    const along = (values: number[]) => values[column]! + (values[column + 1]! - values[column]!) * (x - column);
    const north = along(rows[row]!);
    return north + (along(rows[row + 1]!) - north) * (y - row);
  };
  return { at, highest: Math.max(...rows.map((row) => Math.max(...row))) };
}

/** ITU's zip holds further zips. */
async function findFile(files: readonly FolderFile[], name: string, depth = 2): Promise<FolderFile | undefined> {
  const loose = files.find((file) => baseNameOf(file.name).toUpperCase() === name);
  if (loose || depth === 0) return loose;
  for (const file of files.filter((one) => /\.zip$/i.test(one.name))) {
    let bytes: Promise<Uint8Array> | undefined;
    const kept = file.readPart ? file : { ...file, read: () => (bytes ??= file.read()) };
    const found = await findFile(await filesInZip(kept), name, depth - 1);
    if (found) return found;
  }
  return undefined;
}

async function fieldOf(quantity: Quantity, options: RefractivityOptions): Promise<Field> {
  const { [quantity]: given, refractivity: folder } = options;
  const { usual, file: name } = QUANTITIES[quantity];
  if (given === undefined && folder) {
    const file = await findFile(await folder.files(), name);
    if (!file) throw new Refusal('refusal.no-refractivity-map', { name });
    return { source: phrase('refractivity.map', { name }), ...(await mapOf(quantity, file)) };
  }
  const value = given === undefined ? usual : figureOf(quantity, given);
  return {
    source: phrase(given === undefined ? 'refractivity.default' : 'refractivity.given', { value }),
    highest: value,
    at: () => value,
  };
}

/** P.452's ΔN and N0. Each is the user's figure, or else from ITU's map if the user has it, or else a default. */
export class Refractivity {
  /** Says where both come from. */
  readonly source: Phrase;

  private constructor(
    private readonly deltaN: Field,
    private readonly n0: Field,
  ) {
    this.source = phrase('refractivity.source', { deltaN: deltaN.source, n0: n0.source });
  }

  static async from(options: RefractivityOptions): Promise<Refractivity> {
    return new Refractivity(await fieldOf('deltaN', options), await fieldOf('n0', options));
  }

  /** No place has more of either. */
  get highest(): { deltaN: number; n0: number } {
    return { deltaN: this.deltaN.highest, n0: this.n0.highest };
  }

  /** The method wants them at the centre of the path. */
  at(position: Position): { deltaN: number; n0: number } {
    return { deltaN: this.deltaN.at(position), n0: this.n0.at(position) };
  }
}
