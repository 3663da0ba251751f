import type { Verdict } from '../../studies/verdict.ts';

// What `fxm coordinate --format json` prints. These types are published with the library's.

export interface ReportedTrigger {
  source: string;
  condition: string;
  quantity: 'field_strength' | 'pfd' | 'coordination_distance' | 'field_strength_at_cross_border_range';
  /** As the table has it, and for this emission's bandwidth. */
  value: number;
  threshold: number;
  unit: string;
  /** These four are null for a distance. */
  kmBeyondBorder: number | null;
  rxHeightM: number | null;
  timePercent: number | null;
  locationPercent: number | null;
  isDefault: boolean;
  /** It is recalled, and was not read in a source. */
  unverified: boolean;
}

/** One row of an agreement, at the point where the station comes nearest to breaking it. */
export interface ReportedCheck {
  verdict: Verdict;
  /** Below 0, it exceeds. A distance has only the second. */
  marginDb: number | null;
  marginKm: number | null;
  trigger: ReportedTrigger;
  /** The station's, in the trigger's unit. */
  value: number;
  worstPoint: { lat: number; lon: number; distanceKm: number; azimuth: number };
  method: string | null;
}

type OrNull<T> = { [Key in keyof T]: T[Key] | null };

/** Its own figures are those of the check that decides, and null if there is none. */
export interface ReportedNeighbour extends OrNull<Omit<ReportedCheck, 'verdict'>> {
  adm: string;
  name: string;
  verdict: Verdict;
  /** By how much every antenna's power must fall, and the greatest e.r.p. then. Null if it is clear, or no power helps. */
  reductionDb: number | null;
  clearingErpDbw: number | null;
  /** Why a part of it, or all, was not assessed. */
  reason: string | null;
  missingTiles: string[];
  assumptions: string[];
  checks: ReportedCheck[];
  /** Limits that hold even for a coordinated station, and that this one passes. */
  brokenLimits: ReportedCheck[];
}

export interface CoordinatedNotice {
  /** Its place in the file, from 1. */
  notice: number;
  adm: string;
  reference: string | null;
  type: string;
  site: string | null;
  position: { lat: number; lon: number } | null;
  frequencyMhz: number | null;
  bandwidthKhz: number | null;
  erpDbw: number | null;
  verdict: Verdict;
  reason: string | null;
  /** The greatest e.r.p. that needs no neighbour's agreement. */
  clearingErpDbw: number | null;
  /** The gravest first: those near a trigger, and always the nearest. */
  administrations: ReportedNeighbour[];
  warnings: string[];
}

export interface CoordinationReport {
  notices: CoordinatedNotice[];
  /** Who must be asked by whom, and the places in the file of the notices concerned. */
  toAsk: { from: string; adm: string; name: string; notices: number[] }[];
  /** The tiles that would settle what is not ruled out. */
  missingTiles: string[];
  warnings: string[];
  notes: string[];
}
