import type { Position } from '../base/coordinate.ts';
import { MHZ } from '../base/frequency.ts';
import { elevationAngle, roughPathBetween } from '../base/geodesy.ts';
import { toIsotropic } from '../base/power.ts';
import { hasCode, type Part } from '../check/reading/part.ts';
import type { TypedNotice } from '../check/typed-notice.ts';
import type { After } from '../messages/catalogue.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import { numberOf, positionOf } from '../notice/facts.ts';
import { isForeignNotice } from '../notice/format/canonical.ts';
import { isRemoval } from '../notice/vocabulary.ts';
import type { Aerial, Assumed, Receiver, Transmitter } from './aerial.ts';
import { ALL_ROUND, beamOf, seriesIn } from './beam.ts';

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
const MOBILE_HEIGHTS = { land: 1.5, sea: 15 };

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
        part.t_geo_type?.text === 'CIRCLE' ? numberOf(place.t_radius) : 0,
      ];
      return position && radiusKm >= 0 ? { position, radiusKm, name: part.t_site_name?.text, part } : undefined;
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
  ) {
    this.isFixed = service === 'fixed';
    const isCommunication = this.isFixed || service.includes('mobile');
    this.farGap = service.startsWith('aeronautical') ? 'gap.aloft' : isCommunication ? undefined : 'gap.service';
  }

  read(antenna: Part): void {
    const site = this.siteOf(antenna);
    const radiated = numberOf(antenna.t_pwr_dbw) + toIsotropic(antenna.t_pwr_eiv?.text);
    const eirpDbw = Number.isNaN(radiated) ? numberOf(antenna.t_pwr_ant) + site.gainDbi : radiated;
    const farEnds = this.farGap ? [] : farEndsOf(antenna);
    const farGap = this.farGap ?? (farEnds.includes(undefined) ? 'gap.zone' : undefined);
    const known = farEnds.filter((far) => far !== undefined);
    if (Number.isNaN(eirpDbw)) this.transmitterGap ??= 'gap.power';
    if (this.c.traits?.isReceiving) {
      this.transmitterGap ??= farGap;
      if (!Number.isNaN(eirpDbw)) for (const far of known) this.transmitters.push({ ...this.mobilesIn(far), eirpDbw });
      if (this.farGap === 'gap.service') this.receiverGap = this.farGap;
      // Its notice describes the mobiles' antenna, and not its own.
      else if (this.receivers.length === 0)
        this.receivers.push({
          ...site,
          ...ALL_ROUND,
          gainDbi: Number.NaN,
          kind: 'base',
          noiseTemperature: Number.NaN,
          assumptions: site.assumptions.filter(({ id }) => id === 'assumed.height' || id === 'assumed.altitude'),
        });
      return;
    }
    this.receiverGap ??= farGap;
    if (!Number.isNaN(eirpDbw))
      this.transmitters.push({
        ...site,
        gainDbi: site.gainDbi || 0,
        eirpDbw,
        elevation: Number.isNaN(site.elevation) && site.pattern !== 'dish' ? 0 : site.elevation,
        faces:
          this.isFixed && known.length === 1 && known[0]!.radiusKm === 0
            ? { position: known[0]!.position, height: site.height }
            : undefined,
        effectiveHeights: seriesIn(antenna, 'ANT_HGT'),
        greatestEffectiveHeight: antenna.t_eff_hgtmax?.number,
      });
    for (const far of known)
      this.receivers.push(
        this.isFixed
          ? this.farEndAt(far, site)
          : { ...this.mobilesIn(far), kind: 'mobile', noiseTemperature: Number.NaN },
      );
  }

  private siteOf(antenna: Part): Aerial {
    const { c, assumed } = this;
    const assumptions: Phrase[] = [];
    const said = (given: number, name: 'height' | 'altitude') => {
      const value = assumed[name];
      if (!Number.isNaN(given) || value === undefined) return given;
      assumptions.push(phrase(`assumed.${name}`, { metres: value }));
      return value;
    };
    const plane = antenna.t_polar?.text;
    return {
      ...beamOf(antenna, c.frequency, this.isFixed, assumed, assumptions),
      name: c.notice.t_site_name?.text,
      position: c.position!,
      radiusKm: 0,
      isMobile: false,
      height: said(numberOf(antenna.t_hgt_agl), 'height'),
      altitude: said(numberOf(c.notice.t_site_alt), 'altitude'),
      polarization: plane === 'H' || plane === 'V' ? plane : undefined,
      assumptions,
    };
  }

  private mobilesIn({ position, radiusKm, name }: Far): Aerial {
    const height = this.service === 'maritime mobile' ? MOBILE_HEIGHTS.sea : MOBILE_HEIGHTS.land;
    const assumptions = [phrase('assumed.mobiles', { metres: height })];
    return {
      ...ALL_ROUND,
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

  /** Until a notice for the way back says better, it is the transmitter's twin, and faces it. */
  private farEndAt({ position, radiusKm, name, part }: Far, near: Aerial): Receiver {
    const isAimed = (near.pattern === 'dish' || near.pattern === 'sector') && radiusKm === 0;
    const back = roughPathBetween(position, near.position);
    // Each end sees the other lower than the Earth's curve alone would have it.
    const elevation = 2 * elevationAngle(back.km, 0) - near.elevation;
    return {
      ...ALL_ROUND,
      ...(isAimed && { pattern: near.pattern, azimuth: back.azimuth, beamwidth: near.beamwidth, elevation }),
      gainDbi: near.gainDbi,
      name,
      position,
      radiusKm,
      isMobile: false,
      height: near.height,
      altitude: Number.NaN,
      polarization: near.polarization,
      kind: 'fixed',
      noiseTemperature: numberOf(part.t_noise_temp),
      siteAltitude: near.altitude,
      faces: { position: near.position, height: near.height },
      assumptions: [phrase('assumed.far-end')],
    };
  }
}

export function equipmentOf(c: TypedNotice, adm: string, assumed: Assumed = {}): Equipment {
  const { section, notice } = c;
  const { frequency, bandwidth } = c.station();
  const service = c.reference.allocations.serviceOf(notice.t_stn_cls?.text ?? '');
  const gap = gapOfWhole(c, frequency, bandwidth, service);
  const reader = new EquipmentReader(c, service, assumed);
  if (!gap) for (const part of notice.parts) if (part.kind === 'ANTENNA') reader.read(part);
  return {
    adm,
    reference:
      section.value('t_adm_ref_id') ?? (isRemoval(c.action) ? section.value('t_trg_adm_ref_id') : undefined) ?? null,
    type: c.type ?? section.value('t_notice_type') ?? '',
    site: section.value('t_site_name'),
    position: positionOf(notice),
    service,
    frequency,
    bandwidth,
    emission: notice.t_emi_cls?.text,
    transmitters: reader.transmitters,
    receivers: reader.receivers,
    transmitterGap: gap ?? reader.transmitterGap,
    receiverGap: gap ?? reader.receiverGap,
  };
}
