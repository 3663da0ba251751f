import type { Position } from '../base/coordinate.ts';
import { MHZ } from '../base/frequency.ts';
import { elevationAngle, roughPathBetween } from '../base/geodesy.ts';
import { sum } from '../base/lists.ts';
import { toIsotropic } from '../base/power.ts';
import { detached } from '../base/text.ts';
import { hasCode, type Part } from '../check/reading/part.ts';
import type { TypedNotice } from '../check/typed-notice.ts';
import type { After } from '../messages/catalogue.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import { numberOf, positionOf } from '../notice/facts.ts';
import { isForeignNotice } from '../notice/format/canonical.ts';
import type { Section } from '../notice/format/tree.ts';
import { keyId } from '../notice/keys.ts';
import { isRemoval } from '../notice/vocabulary.ts';
import { P1546_RANGE } from '../propagation/p1546/input.ts';
import { type Assumed, type Beam, type Mount, Receiver, Transmitter } from './aerial.ts';
import { ALL_ROUND, beamOf, greatestHeightOf, seriesIn } from './beam.ts';

/** Why something cannot be assessed. */
export type Gap = `gap.${After<'gap.'>}`;

/** A notice's transmitters and receivers. A height may still be NaN, since another notice may know it. */
export interface Equipment {
  readonly adm: string;
  readonly reference: string | null;
  readonly type: string;
  readonly site: string | undefined;
  readonly position: Position | undefined;
  /** As Article 5 names it, such as `fixed` or `land mobile`. */
  readonly service: string;
  /** In hertz. */
  readonly frequency: number;
  readonly bandwidth: number;
  readonly emission: string | undefined;
  readonly transmitters: readonly Transmitter[];
  readonly receivers: readonly Receiver[];
  /** Set if it has, or may have, a transmitter or a receiver that is not in those lists. */
  readonly transmitterGap: Gap | undefined;
  readonly receiverGap: Gap | undefined;
}

/** P.1546 starts at 30 MHz, and carries on to the edge of the land mobile band. Below it, the sky wave rules. */
const LOWEST_FREQUENCY = 29.7 * MHZ;
export const p1546Megahertz = (hertz: number): number => Math.max(P1546_RANGE.fromMhz, hertz / MHZ);

const mobilesAt = (metres: number) => ({ height: metres, assumptions: [phrase('assumed.mobiles', { metres })] });
const MOBILES = { land: mobilesAt(1.5), sea: mobilesAt(15) };
const UNKNOWN_BEAM: Beam = { ...ALL_ROUND, gainDbi: Number.NaN };
const OF_FAR_END = [phrase('assumed.far-end')];
const NO_ASSUMPTIONS: readonly Phrase[] = [];

function gapOfWhole(c: TypedNotice, frequency: number, bandwidth: number, service: string): Gap | undefined {
  if (isForeignNotice(c.section)) return 'gap.foreign';
  if (isRemoval(c.action)) return 'gap.removal';
  if (!c.understood) return 'gap.unreadable';
  if (!(frequency > 0)) return 'gap.frequency';
  if (frequency < LOWEST_FREQUENCY) return 'gap.sky-wave';
  if (!(bandwidth > 0)) return 'gap.bandwidth';
  if (c.traits?.place !== 'site') return 'gap.typical';
  if (!c.position) return 'gap.position';
  if (hasCode(c.notice.t_nat_srv, 'HP')) return 'gap.aloft';
  if (service === '') return 'gap.class';
  return c.notice.parts.some(({ kind }) => kind === 'ANTENNA') ? undefined : 'gap.power';
}

const POWERS = [keyId('t_pwr_dbw'), keyId('t_pwr_ant')];

/** A second power in an antenna, or one outside any, is of an antenna whose tags are lost or misspelt. */
function hidesAntenna({ kind, entries, children }: Section): boolean {
  const most = kind === 'ANTENNA' ? 1 : 0;
  return POWERS.some((power) => sum(entries, ({ id }) => Number(id === power)) > most) || children.some(hidesAntenna);
}

interface Far {
  readonly position: Position;
  readonly radiusKm: number;
  readonly name: string | undefined;
  readonly part: Part;
}

/** The places at an antenna's other end. One without a position is undefined. */
function farEndsOf(antenna: Part): (Far | undefined)[] {
  const places = antenna.parts.filter(({ kind }) => kind === 'RX_STATION' || kind === 'TX_STATION');
  const all = places.flatMap((part) =>
    (part.parts.length > 0 ? part.parts : [part]).map((place) => {
      const [position, radiusKm] = [
        positionOf(place),
        part.t_geo_type?.text === 'CIRCLE' || place.t_radius ? numberOf(place.t_radius) : 0,
      ];
      return position && radiusKm >= 0
        ? { position, radiusKm, name: detached(part.t_site_name?.text), part }
        : undefined;
    }),
  );
  return all.length > 0 ? all : [undefined];
}

class EquipmentReader {
  readonly transmitters: Transmitter[] = [];
  readonly receivers: Receiver[] = [];
  transmitterGap: Gap | undefined;
  receiverGap: Gap | undefined;
  private readonly isFixed: boolean;
  /** Why the stations at the other end cannot be assessed, whatever the notice says of them. */
  private readonly farGap: Gap | undefined;

  constructor(
    private readonly c: TypedNotice,
    private readonly service: string,
    private readonly assumed: Assumed,
    private readonly siteName: string | undefined,
  ) {
    this.isFixed = service === 'fixed';
    const isCommunication = this.isFixed || service.includes('mobile');
    this.farGap = service.startsWith('aeronautical') ? 'gap.aloft' : isCommunication ? undefined : 'gap.service';
  }

  read(antenna: Part): void {
    const farEnds = this.farGap ? [] : farEndsOf(antenna);
    const farGap = this.farGap ?? (farEnds.includes(undefined) ? 'gap.zone' : undefined);
    const known = farEnds.filter((far) => far !== undefined);
    const assumptions: Phrase[] = [];
    const beam = beamOf(antenna, this.c.frequency, this.isFixed, this.assumed, assumptions);
    const site = this.siteOf(antenna, known, assumptions);
    const radiated = numberOf(antenna.t_pwr_dbw) + toIsotropic(antenna.t_pwr_eiv?.text);
    const eirpDbw = Number.isNaN(radiated) ? numberOf(antenna.t_pwr_ant) + beam.gainDbi : radiated;
    if (Number.isNaN(eirpDbw)) this.transmitterGap ??= 'gap.power';
    if (this.c.traits?.isReceiving) {
      this.transmitterGap ??= farGap;
      if (!Number.isNaN(eirpDbw))
        for (const far of known) this.transmitters.push(new Transmitter(ALL_ROUND, this.mobilesIn(far), eirpDbw));
      if (this.farGap === 'gap.service') this.receiverGap = this.farGap;
      // Its notice describes the mobiles' antenna, and not its own.
      else if (this.receivers.length === 0) {
        const ofSite = assumptions.filter(({ id }) => id === 'assumed.height' || id === 'assumed.altitude');
        this.receivers.push(new Receiver(UNKNOWN_BEAM, { ...site, assumptions: ofSite }, 'base'));
      }
      return;
    }
    this.receiverGap ??= farGap;
    if (!Number.isNaN(eirpDbw)) {
      const elevation = Number.isNaN(beam.elevation) && beam.pattern !== 'dish' ? 0 : beam.elevation;
      const heights = [seriesIn(antenna, 'ANT_HGT'), greatestHeightOf(antenna)] as const;
      this.transmitters.push(new Transmitter({ ...beam, elevation }, site, eirpDbw, ...heights));
    }
    for (const far of known)
      this.receivers.push(
        this.isFixed ? farEndAt(far, beam, site) : new Receiver(ALL_ROUND, this.mobilesIn(far), 'mobile'),
      );
  }

  private siteOf(antenna: Part, farEnds: readonly Far[], assumptions: Phrase[]): Mount {
    const { c, assumed } = this;
    const said = (given: number, name: 'height' | 'altitude') => {
      const value = assumed[name];
      if (!Number.isNaN(given) || value === undefined) return given;
      assumptions.push(phrase(`assumed.${name}`, { metres: value }));
      return value;
    };
    const plane = antenna.t_polar?.text;
    const [height, altitude] = [
      said(numberOf(antenna.t_hgt_agl), 'height'),
      said(numberOf(c.notice.t_site_alt), 'altitude'),
    ];
    const far = this.isFixed && farEnds.length === 1 && farEnds[0]!.radiusKm === 0 ? farEnds[0] : undefined;
    return {
      name: this.siteName,
      position: c.position!,
      radiusKm: 0,
      isMobile: false,
      height,
      altitude,
      faces: far && { position: far.position, height },
      polarization: plane === 'H' || plane === 'V' ? plane : undefined,
      assumptions: assumptions.length > 0 ? assumptions : NO_ASSUMPTIONS,
    };
  }

  private mobilesIn({ position, radiusKm, name }: Far): Mount {
    const { height, assumptions } = MOBILES[this.service === 'maritime mobile' ? 'sea' : 'land'];
    return {
      name,
      position,
      radiusKm,
      isMobile: true,
      siteAltitude: numberOf(this.c.notice.t_site_alt),
      height,
      altitude: Number.NaN,
      polarization: undefined,
      assumptions,
    };
  }
}

/** Until a notice for the way back says better, it is the transmitter's twin, and faces it. */
function farEndAt({ position, radiusKm, name, part }: Far, beam: Beam, near: Mount): Receiver {
  const { pattern, gainDbi, beamwidth } = beam;
  const isAimed = (pattern === 'dish' || pattern === 'sector') && radiusKm === 0;
  const { azimuth, km } = roughPathBetween(position, near.position);
  // Each end sees the other lower than the Earth's curve alone would have it.
  const elevation = 2 * elevationAngle(km, 0) - beam.elevation;
  const mount = {
    name,
    position,
    radiusKm,
    isMobile: false,
    height: near.height,
    altitude: Number.NaN,
    siteAltitude: near.altitude,
    faces: { position: near.position, height: near.height },
    polarization: near.polarization,
    assumptions: near.assumptions.length > 0 ? [...OF_FAR_END, ...near.assumptions] : OF_FAR_END,
  };
  const facing = isAimed ? { pattern, gainDbi, azimuth, sweep: 0, elevation, beamwidth } : { ...ALL_ROUND, gainDbi };
  return new Receiver(facing, mount, 'fixed', numberOf(part.t_noise_temp));
}

export function equipmentOf(c: TypedNotice, adm: string, assumed: Assumed = {}): Equipment {
  const { section, notice } = c;
  const { frequency, bandwidth } = c.station();
  const service = c.reference.allocations.serviceOf(notice.t_stn_cls?.text ?? '');
  const gap = gapOfWhole(c, frequency, bandwidth, service);
  const site = detached(section.value('t_site_name'));
  const reader = new EquipmentReader(c, service, assumed, site);
  if (!gap) for (const part of notice.parts) if (part.kind === 'ANTENNA') reader.read(part);
  return {
    adm,
    reference:
      detached(
        section.value('t_adm_ref_id') ?? (isRemoval(c.action) ? section.value('t_trg_adm_ref_id') : undefined),
      ) ?? null,
    type: c.type ?? section.value('t_notice_type') ?? '',
    site,
    position: c.position ?? positionOf(notice),
    service,
    frequency,
    bandwidth,
    emission: notice.t_emi_cls?.text,
    // A list that was pushed to has room for seventeen.
    transmitters: reader.transmitters.slice(),
    receivers: reader.receivers.slice(),
    transmitterGap: gap ?? reader.transmitterGap ?? (hidesAntenna(section) ? 'gap.unreadable' : undefined),
    receiverGap: gap ?? reader.receiverGap,
  };
}
