import type { Folder, FolderFile } from '../../base/folder.ts';
import { LIMITS } from '../../base/limits.ts';
import { groupBy } from '../../base/lists.ts';
import { overLimit, Refusal } from '../../base/refusal.ts';
import type { Profile } from '../../propagation/profile.ts';
import { FixedTable } from '../../sheets/fixed-table.ts';
import { readSheets } from '../../sheets/read.ts';
import { rowName } from '../../sheets/table.ts';

/** The words of a profile's column `zone`, and the zone that each stands for. */
export type ZoneWords = Readonly<Record<string, number>>;

const HEADERS = { needed: ['d_km', 'h_m', 'zone'], optional: ['clutter_m'] } as const;
/** About 50 MB. */
const CACHED_POINTS = 2_000_000;

const stemOf = (name: string) => name.replace(/\.(csv|tsv|txt|xlsx?|ods)$/i, '').toLowerCase();

/** A case's profile is only ever picked from the folder's list of files. No path is made of its name. */
export class ProfileFiles {
  private readonly cache = new Map<FolderFile, Profile | Refusal>();
  private cachedPoints = 0;

  private constructor(
    private readonly byStem: ReadonlyMap<string, readonly FolderFile[]>,
    private readonly zoneWords: ZoneWords,
  ) {}

  static async of(folder: Folder | undefined, zoneWords: ZoneWords): Promise<ProfileFiles> {
    const files = (await folder?.files()) ?? [];
    return new ProfileFiles(
      groupBy(files, ({ name }) => stemOf(name)),
      zoneWords,
    );
  }

  async named(name: string): Promise<Profile> {
    const file = this.fileNamed(name.replaceAll('\\', '/'));
    const profile = this.cache.get(file) ?? (await this.load(file));
    if (profile instanceof Refusal) throw profile;
    return profile;
  }

  private fileNamed(name: string): FolderFile {
    const alike = this.byStem.get(stemOf(name)) ?? [];
    const exact = alike.filter((file) => file.name === name || file.name === `${name}.csv`);
    const [file, ...others] = exact.length > 0 ? exact : alike;
    if (!file) throw new Refusal('refusal.no-profile', { name });
    if (others.length > 0)
      throw new Refusal('refusal.several-profiles', { name, files: alike.map((one) => one.name).join(', ') });
    return file;
  }

  private async load(file: FolderFile): Promise<Profile | Refusal> {
    const profile = await readProfile(file, this.zoneWords);
    if (this.cachedPoints > CACHED_POINTS) {
      this.cache.clear();
      this.cachedPoints = 0;
    }
    this.cache.set(file, profile);
    if (!(profile instanceof Refusal)) this.cachedPoints += profile.heights.length;
    return profile;
  }
}

async function readProfile(file: FolderFile, zoneWords: ZoneWords): Promise<Profile | Refusal> {
  let place = 'none';
  try {
    const table = new FixedTable(await readSheets(await file.read()), HEADERS);
    const count = table.rows.length;
    if (count > LIMITS.profilePoints) throw overLimit('profilePoints');
    const [distancesKm, heights, clutter] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
    const zones = new Uint8Array(count);
    for (const [i, row] of table.rows.entries()) {
      place = rowName(row);
      table.requireAligned(row);
      distancesKm[i] = table.neededNumber(row, 'd_km');
      if (i === 0 ? distancesKm[i] !== 0 : distancesKm[i]! <= distancesKm[i - 1]!)
        throw new Refusal('refusal.p452-distances', { point: i + 1 });
      heights[i] = table.neededNumber(row, 'h_m');
      clutter[i] = table.number(row, 'clutter_m') ?? 0;
      const zone = table.choice(row, 'zone', zoneWords);
      if (zone === undefined) throw new Refusal('refusal.empty-cell', { column: 'zone' });
      zones[i] = zone;
    }
    return { distancesKm, heights, zones, clutter };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return new Refusal('refusal.in-profile', { file: file.name, row: place, reason: error.phrase });
  }
}
