import type { Verdict } from '../../studies/verdict.ts';

// The JSON of an interference study. It imports nothing heavy, since the library publishes it.

export interface NamedNotice {
  adm: string;
  reference: string | null;
  /** The register's id, or the notice's place in its file, such as `#3`. */
  id: string;
  /** Whether it is one of the notices that are studied, or on the other side. */
  isNew: boolean;
  site: string | null;
  frequencyMHz: number | null;
  bandwidthMHz: number | null;
}

export interface PathEnd {
  name: string | null;
  lon: number;
  lat: number;
  /** In metres: of the ground above the sea, and of the antenna above the ground. */
  altitude: number;
  height: number;
  pattern: string;
  maxGainDbi: number;
  /** Along the path. */
  gainDbi: number;
}

export interface LinkBudget {
  transmitter: PathEnd;
  receiver: PathEnd;
  method: 'P.452' | 'P.1546' | 'free-space';
  mechanism: 'line-of-sight' | 'diffraction' | 'ducting' | 'troposcatter' | null;
  hasTerrain: boolean;
  /** In the direction of the greatest gain. */
  eirpDbw: number;
  /** The share of the emission that the receiver takes in. */
  couplingDb: number;
  interferenceDbw: number;
  noiseDbw: number;
  degradationDb: number;
}

/** One notice's transmitters into another's receivers. The figures are those of the gravest path, if there is one. */
export interface InterferencePair {
  from: NamedNotice;
  to: NamedNotice;
  /** 0 if the two overlap, 1 for the next channel, and so on. */
  channel: number;
  distanceKm: number | null;
  lossDb: number | null;
  iOverNDb: number | null;
  criterionDb: number | null;
  verdict: Verdict;
  /** Why it, or a part of it, was not assessed. */
  reason?: string;
  assumptions: string[];
  /** The terrain tiles that would settle it. */
  missingTiles: string[];
  budget: LinkBudget | null;
}

/** All the paths that were worked out to one receiver. */
export interface InterferenceSum {
  victim: NamedNotice;
  receiver: string | null;
  interferers: number;
  iOverNDb: number;
  criterionDb: number;
  degradationDb: number;
  verdict: Verdict;
}

export interface InterferenceReport {
  /** The studied notices, in the file's order, each with the gravest of its pairs and sums. */
  notices: (NamedNotice & { verdict: Verdict })[];
  /** How many notices or entries the other side has. */
  entries: number;
  /** Of pairs. `skipped` could not matter even in the worst case, and `unlisted` did not fit in `pairs`. */
  totals: Record<Verdict | 'skipped' | 'unlisted', number>;
  pairs: InterferencePair[];
  sums: InterferenceSum[];
  notAssessed: (NamedNotice & { reason: string })[];
  /** Entries that were left out, since a studied notice modifies, removes or repeats them. */
  replaced: NamedNotice[];
  missingTiles: string[];
  /** What holds for the whole study. */
  assumptions: string[];
  warnings: string[];
}
