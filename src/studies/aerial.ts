import type { Position } from '../base/coordinate.ts';
import type { Phrase } from '../messages/phrase.ts';

// Radio equipment as a study needs it. It is plain data, so that it can go to another thread. Unknown numbers are NaN.

export interface Beam {
  /** `flat` has its greatest gain in every direction, and `diagram` the notice's own attenuations. */
  readonly pattern: 'dish' | 'sector' | 'omni' | 'diagram' | 'flat';
  readonly gainDbi: number;
  /** In degrees. */
  readonly azimuth: number;
  /** How far it turns to each side of its azimuth. */
  readonly sweep: number;
  readonly elevation: number;
  readonly beamwidth: number;
  /** In dB, every 10°. */
  readonly attenuations?: readonly number[] | undefined;
}

/** Where an antenna stands. */
export interface Mount {
  readonly name: string | undefined;
  readonly position: Position;
  /** Above 0 for mobile stations, which may be anywhere this near to the position. */
  readonly radiusKm: number;
  readonly isMobile: boolean;
  /** In metres: of the antenna above the ground, and of the ground above the sea. */
  readonly height: number;
  readonly altitude: number;
  /** For one away from its notice's own site: that site's altitude. */
  readonly siteAltitude?: number;
  /** The other end of its link, and how high above the ground the antenna there is. */
  readonly faces?: { readonly position: Position; readonly height: number };
  /** Undefined if it is neither, or not known. */
  readonly polarization: 'H' | 'V' | undefined;
  readonly assumptions: readonly Phrase[];
}

/** A study holds many, and objects that are made by spreading take twice the memory and ten times the time. */
export class Aerial implements Beam, Mount {
  readonly pattern;
  readonly gainDbi;
  readonly azimuth;
  readonly sweep;
  readonly elevation;
  readonly beamwidth;
  readonly attenuations;
  readonly name;
  readonly position;
  readonly radiusKm;
  readonly isMobile;
  readonly height;
  readonly altitude;
  readonly siteAltitude;
  readonly faces;
  readonly polarization;
  readonly assumptions;

  constructor(beam: Beam, mount: Mount) {
    this.pattern = beam.pattern;
    this.gainDbi = beam.gainDbi;
    this.azimuth = beam.azimuth;
    this.sweep = beam.sweep;
    this.elevation = beam.elevation;
    this.beamwidth = beam.beamwidth;
    this.attenuations = beam.attenuations;
    this.name = mount.name;
    this.position = mount.position;
    this.radiusKm = mount.radiusKm;
    this.isMobile = mount.isMobile;
    this.height = mount.height;
    this.altitude = mount.altitude;
    this.siteAltitude = mount.siteAltitude;
    this.faces = mount.faces;
    this.polarization = mount.polarization;
    this.assumptions = mount.assumptions;
  }
}

export class Transmitter extends Aerial {
  /** Its e.i.r.p. tells what it radiates whatever its gain is, so an unknown one counts as 0. It cannot for reception. */
  readonly hasGain: boolean;

  constructor(
    beam: Beam,
    mount: Mount,
    /** In the direction of its greatest gain. */
    readonly eirpDbw: number,
    /** In metres, every 10°, if the notice gives them all. */
    readonly effectiveHeights?: readonly number[],
    readonly greatestEffectiveHeight?: number,
  ) {
    super(Number.isNaN(beam.gainDbi) ? { ...beam, gainDbi: 0 } : beam, mount);
    this.hasGain = !Number.isNaN(beam.gainDbi);
  }
}

export class Receiver extends Aerial {
  constructor(
    beam: Beam,
    mount: Mount,
    readonly kind: 'fixed' | 'base' | 'mobile',
    /** In kelvin. */
    readonly noiseTemperature = Number.NaN,
  ) {
    super(beam, mount);
  }
}

/** What the user says of the notices that do not say it themselves. */
export interface Assumed {
  /** In metres. */
  readonly height?: number;
  readonly altitude?: number;
  readonly gainDbi?: number;
}
