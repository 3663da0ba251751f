import type { Position } from '../base/coordinate.ts';

/** What the terrain says of a site, or the tiles that it lacks for that. */
export type Surveyed<Value> = { readonly value: Value } | { readonly missingTiles: readonly string[] };

/**
 * The ground at notices' sites. Rules cannot wait for a tile, so a job checks its input once to learn which sites
 * they ask about, and has those surveyed. Until then, the answers are undefined.
 */
export interface SiteGround {
  /** Which effective heights are to be derived: none, those that are absent, or all. */
  readonly derives: 'none' | 'absent' | 'all';
  /** In metres above sea level. */
  heightAt(site: Position): Surveyed<number> | undefined;
  /** For each of the 36 azimuths, how far the site's ground stands above the mean ground from 3 to 15 km away. */
  risesAt(site: Position): Surveyed<readonly number[]> | undefined;
  /** The sites whose height is not known, and the tiles that they lie in. */
  unknownHeights(): { readonly count: number; readonly tiles: readonly string[] };
}
