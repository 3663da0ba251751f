import type { Position } from '../../base/coordinate.ts';
import { angleBetween, roughPathBetween } from '../../base/geodesy.ts';
import { phrase } from '../../messages/phrase.ts';
import type { Assumed, Receiver, Transmitter } from '../aerial.ts';
import type { Equipment } from '../equipment.ts';

/** A notice places a receiver, but does not describe it. Another that transmits from the same site often does. */
interface Described {
  readonly antenna: Transmitter;
  readonly reference: string | null;
  readonly frequency: number;
  readonly isFixed: boolean;
}

/** The two directions of a duplex channel lie within this share of each other. */
const DUPLEX_SPREAD = 0.2;
const AIMING_DEGREES = 3;

const siteKey = (adm: string, { lon, lat }: Position) => `${adm} ${Math.round(lon * 3600)} ${Math.round(lat * 3600)}`;

export class Sites {
  private readonly antennas = new Map<string, Described[]>();

  constructor(private readonly assumed: Assumed) {}

  add({ adm, reference, frequency, service, transmitters }: Equipment): void {
    for (const antenna of transmitters) {
      if (antenna.isMobile) continue;
      const key = siteKey(adm, antenna.position);
      const described = { antenna, reference, frequency, isFixed: service === 'fixed' };
      if (!this.antennas.get(key)?.push(described)) this.antennas.set(key, [described]);
    }
  }

  /** Equipment with what the other notices at its receivers' sites say of them. */
  complete<Notice extends Equipment>(equipment: Notice): Notice {
    return { ...equipment, receivers: equipment.receivers.flatMap((receiver) => this.described(receiver, equipment)) };
  }

  private described(receiver: Receiver, { adm, frequency }: Equipment): Receiver[] {
    const { kind, position, faces, noiseTemperature } = receiver;
    if (kind === 'mobile' || receiver.radiusKm > 0) return [receiver];
    const there = this.antennas.get(siteKey(adm, position)) ?? [];
    const towards = faces && roughPathBetween(position, faces.position).azimuth;
    const twins = there.filter(
      ({ antenna, ...one }) =>
        one.isFixed === (kind === 'fixed') &&
        Math.abs(one.frequency - frequency) <= DUPLEX_SPREAD * frequency &&
        (towards === undefined ||
          angleBetween(antenna.azimuth, towards) <= AIMING_DEGREES + (antenna.beamwidth / 2 || 0)),
    );
    const [nearest] = twins.toSorted((a, b) => Math.abs(a.frequency - frequency) - Math.abs(b.frequency - frequency));
    if (nearest) {
      const assumptions = [phrase('assumed.twin', { reference: nearest.reference ?? '-' })];
      // A base station hears on each of its sectors.
      const own = kind === 'fixed' ? [nearest] : twins.filter((twin) => twin.frequency === nearest.frequency);
      return own.map(({ antenna }) => ({
        ...antenna,
        height: Number.isNaN(antenna.height) ? receiver.height : antenna.height,
        polarization: receiver.polarization,
        kind,
        noiseTemperature,
        assumptions: [...assumptions, ...antenna.assumptions],
      }));
    }
    const altitude =
      there.find(({ antenna }) => !Number.isNaN(antenna.altitude))?.antenna.altitude ?? receiver.altitude;
    const { gainDbi } = this.assumed;
    if (!Number.isNaN(receiver.gainDbi) || gainDbi === undefined) return [{ ...receiver, altitude }];
    return [
      {
        ...receiver,
        altitude,
        gainDbi,
        assumptions: [...receiver.assumptions, phrase('assumed.gain', { gain: gainDbi, from: 'user' })],
      },
    ];
  }
}
