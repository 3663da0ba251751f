import { MHZ } from '../../base/frequency.ts';
import { Refusal } from '../../base/refusal.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { Figure, Receivers } from '../../reference/receivers.ts';
import type { Receiver } from '../aerial.ts';
import type { Spectrum } from './coupling.ts';
import type { StudySettings } from './settings.ts';

/** What a receiver can bear. */
export interface Sensitivity {
  readonly noiseDbw: number;
  readonly criterionDb: number;
  assumptions(): Phrase[];
}

const BOLTZMANN_DB = -228.6;
/** The noise of 290 K in 1 MHz, in dBW. */
const THERMAL_DBW = -143.98;

function sensitivityOf(
  { kind, noiseTemperature }: Receiver,
  { frequency, bandwidth }: Spectrum,
  { criteria, noiseFigures }: StudySettings,
  usual: Receivers,
): Sensitivity {
  const chosen = (given: number | undefined, figure: Figure | undefined, table: string) => {
    if (given !== undefined) return { db: given, from: 'user' };
    if (!figure) throw new Refusal('refusal.no-receiver-row', { table, kind, megahertz: frequency / MHZ });
    return { db: figure.db, from: figure.isRecalled ? 'recalled' : 'table' };
  };
  const criterion = chosen(criteria[kind], usual.criterionFor(kind, frequency), 'interference_criteria');
  const figure =
    noiseTemperature > 0
      ? undefined
      : chosen(noiseFigures[kind], usual.noiseFigureFor(kind, frequency), 'noise_figures');
  return {
    noiseDbw: figure
      ? THERMAL_DBW + 10 * Math.log10(bandwidth / MHZ) + figure.db
      : BOLTZMANN_DB + 10 * Math.log10(noiseTemperature * bandwidth),
    criterionDb: criterion.db,
    assumptions: () => [
      figure
        ? phrase('assumed.noise-figure', figure)
        : phrase('assumed.noise-temperature', { kelvin: noiseTemperature }),
      phrase('assumed.criterion', criterion),
    ],
  };
}

/** Receivers of one kind on one channel share a sensitivity. */
export class Sensitivities {
  private readonly known = new Map<string, Sensitivity>();

  constructor(
    private readonly settings: StudySettings,
    private readonly usual: Receivers,
  ) {}

  of(receiver: Receiver, channel: Spectrum): Sensitivity {
    const key = `${receiver.kind} ${receiver.noiseTemperature} ${channel.frequency} ${channel.bandwidth}`;
    const { known } = this;
    return known.get(key) ?? known.set(key, sensitivityOf(receiver, channel, this.settings, this.usual)).get(key)!;
  }
}
