import type { Position } from '../../base/coordinate.ts';
import { angleBetween, roughPathBetween } from '../../base/geodesy.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import { type Assumed, Receiver, type Transmitter } from '../aerial.ts';
import type { Equipment } from '../equipment.ts';

/** A notice places a receiver, but does not describe it. Another that transmits from the same site often does. */
interface Described {
  readonly antenna: Transmitter;
  readonly notice: Equipment;
}

/** The two directions of a duplex channel lie within this share of each other. */
const DUPLEX_SPREAD = 0.2;
const AIMING_DEGREES = 3;

/** The place in whole arc-seconds, folded into a small integer. Places that share one are told apart on reading. */
const keyOf = ({ lon, lat }: Position) => (Math.imul(Math.round(lon * 3600), 648_001) + Math.round(lat * 3600)) >> 1;
const isAt = (a: Position, b: Position) => Math.abs(a.lon - b.lon) + Math.abs(a.lat - b.lat) < 1e-4;

export class Sites {
  private readonly notices = new Map<number, Equipment[]>();

  constructor(private readonly assumed: Assumed) {}

  add(notice: Equipment): void {
    const site = notice.transmitters.find(({ isMobile }) => !isMobile)?.position;
    if (site && !this.notices.get(keyOf(site))?.push(notice)) this.notices.set(keyOf(site), [notice]);
  }

  /** A notice's receivers, with what the other notices at their sites say of them. */
  receiversOf(notice: Equipment): Receiver[] {
    return notice.receivers.flatMap((receiver) => this.described(receiver, notice)).slice();
  }

  private antennasAt(position: Position, adm: string): Described[] {
    const there: Described[] = [];
    for (const notice of this.notices.get(keyOf(position)) ?? [])
      for (const antenna of notice.adm === adm ? notice.transmitters : [])
        if (isAt(antenna.position, position)) there.push({ antenna, notice });
    return there;
  }

  private described(receiver: Receiver, { adm, frequency }: Equipment): Receiver[] {
    const { kind, position, faces, noiseTemperature } = receiver;
    if (kind === 'mobile' || receiver.radiusKm > 0) return [receiver];
    const there = this.antennasAt(position, adm);
    const towards = faces && roughPathBetween(position, faces.position).azimuth;
    const offsetOf = ({ notice }: Described) => Math.abs(notice.frequency - frequency);
    const twins = there.filter(
      (one) =>
        (one.notice.service === 'fixed') === (kind === 'fixed') &&
        offsetOf(one) <= DUPLEX_SPREAD * frequency &&
        (towards === undefined ||
          angleBetween(one.antenna.azimuth, towards) <= AIMING_DEGREES + (one.antenna.beamwidth / 2 || 0)),
    );
    const [nearest] = twins.toSorted((a, b) => offsetOf(a) - offsetOf(b));
    // A base station hears on each of its sectors.
    const own = twins.filter((twin) =>
      kind === 'fixed' ? twin === nearest : twin.notice.frequency === nearest!.notice.frequency,
    );
    if (nearest && own.every(({ antenna }) => antenna.hasGain)) {
      const ofTwin: Phrase[] = [phrase('assumed.twin', { reference: nearest.notice.reference ?? '-' })];
      return own.map(({ antenna }) => {
        const mount = {
          ...antenna,
          height: Number.isNaN(antenna.height) ? receiver.height : antenna.height,
          polarization: receiver.polarization,
          assumptions: ofTwin.concat(antenna.assumptions),
        };
        return new Receiver(antenna, mount, kind, noiseTemperature);
      });
    }
    const altitude = there.find(({ antenna }) => !Number.isNaN(antenna.altitude))?.antenna.altitude;
    const gainDbi = Number.isNaN(receiver.gainDbi) ? this.assumed.gainDbi : undefined;
    if (altitude === undefined && gainDbi === undefined) return [receiver];
    const ofGain = gainDbi === undefined ? [] : [phrase('assumed.gain', { gain: gainDbi, from: 'user' })];
    const better = {
      ...receiver,
      altitude: altitude ?? receiver.altitude,
      gainDbi: gainDbi ?? receiver.gainDbi,
      assumptions: receiver.assumptions.concat(ofGain),
    };
    return [new Receiver(better, better, kind, noiseTemperature)];
  }
}
