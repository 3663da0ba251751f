import type { Position } from '../base/coordinate.ts';
import { destination } from '../base/geodesy.ts';
import type { SiteGround, Surveyed } from '../check/site-ground.ts';
import { AZIMUTHS } from '../notice/keys.ts';
import { effectiveHeight } from '../propagation/p1546/path.ts';
import { type Terrain, tileNameAt } from './terrain.ts';
import { squareOf } from './tile.ts';

const RADIAL_KM = 15;

/** A site's effective heights for an antenna on the ground, as P.1546 defines them. */
export async function risesAround(terrain: Terrain, site: Position): Promise<Surveyed<number[]>> {
  // A profile takes the sea for granted, but a site that our map puts there may be on an islet.
  const missing = new Set((await terrain.heightAt(site)) === undefined ? [tileNameAt(site)] : []);
  const value: number[] = [];
  for (const azimuth of AZIMUTHS) {
    const profile = await terrain.profile(site, destination(site, azimuth, RADIAL_KM));
    for (const tile of profile.missingTiles) missing.add(tile);
    value.push(effectiveHeight(profile, 0));
  }
  return missing.size > 0 ? { missingTiles: [...missing].sort() } : { value };
}

/** One kind of question, with the sites that it was asked for. */
class Questions<Value> {
  readonly asked = new Map<number, { readonly site: Position; answer?: Surveyed<Value> }>();

  ask(site: Position): Surveyed<Value> | undefined {
    // Coordinates are whole arc-seconds.
    const key = Math.round(site.lat * 3600) * 2 ** 21 + Math.round(site.lon * 3600);
    if (!this.asked.has(key)) this.asked.set(key, { site });
    return this.asked.get(key)!.answer;
  }

  /** Tile by tile, so that the order of a file never makes the cache read one again and again. */
  async answer(find: (site: Position) => Promise<Surveyed<Value>>, pause: () => unknown): Promise<void> {
    const rank = ({ site }: { site: Position }) => squareOf(site.lon, site.lat);
    for (const question of [...this.asked.values()].sort((a, b) => rank(a) - rank(b))) {
      question.answer ??= await find(question.site);
      await pause();
    }
  }
}

/** Notes what the rules ask about the ground, and then answers it from the terrain. */
export class SiteSurvey implements SiteGround {
  private readonly heights = new Questions<number>();
  private readonly rises = new Questions<number[]>();

  constructor(
    private readonly terrain: Terrain,
    readonly derives: SiteGround['derives'],
  ) {}

  heightAt(site: Position): Surveyed<number> | undefined {
    return this.heights.ask(site);
  }

  risesAt(site: Position): Surveyed<number[]> | undefined {
    return this.rises.ask(site);
  }

  unknownHeights(): { count: number; tiles: string[] } {
    const tiles = [...this.heights.asked.values()].flatMap(({ answer }) =>
      answer && 'missingTiles' in answer ? answer.missingTiles : [],
    );
    return { count: tiles.length, tiles: [...new Set(tiles)].sort() };
  }

  async answer(pause: () => unknown): Promise<void> {
    await this.heights.answer(async (site) => {
      const value = await this.terrain.heightAt(site);
      return value === undefined ? { missingTiles: [tileNameAt(site)] } : { value };
    }, pause);
    await this.rises.answer((site) => risesAround(this.terrain, site), pause);
  }
}
