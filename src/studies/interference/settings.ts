import { optionNamed } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import { P452_RANGES } from '../../propagation/p452/ranges.ts';
import type { Assumed, Receiver } from '../aerial.ts';
import type { SideLobes } from '../gain.ts';
import { assumedFrom, figureWithin } from '../read-figures.ts';

/** In dB, for each kind of receiver that the user has named. */
export type ByKind = Partial<Record<Receiver['kind'], number>>;

/** What the loss on a path depends on, besides its ground and its air. */
export interface PathSettings {
  readonly timePercent: number;
  readonly sideLobes: SideLobes;
  readonly assumed: Assumed;
}

export interface StudySettings extends PathSettings {
  readonly criteria: ByKind;
  readonly noiseFigures: ByKind;
  /** In dB: what a receiver keeps out of the next channel, and of each one after it. */
  readonly rejections: readonly number[];
  readonly listsClear: boolean;
  /** False if the new notices are others' business among themselves. */
  readonly pairsNew: boolean;
  /** False to work out every pair in range, however hopeless. */
  readonly skips: boolean;
}

export interface StudyOptions {
  readonly criterion?: readonly string[];
  readonly noiseFigure?: readonly string[];
  readonly timePercent?: string;
  readonly adjacent?: string;
  readonly sideLobes?: SideLobes;
  readonly assume?: Readonly<Record<string, string>>;
  readonly all?: boolean;
}

const KINDS = ['fixed', 'base', 'mobile'] as const;
const MOST_CHANNELS = 5;

function refuse(name: keyof StudyOptions, value: string, allowed: string): never {
  throw new Refusal('refusal.option', { option: optionNamed(name), value, allowed });
}

/** A figure for one kind of receiver wins over one for all, in whichever order they are given. */
function byKindFrom(name: 'criterion' | 'noiseFigure', given: readonly string[] = [], range: [number, number]): ByKind {
  const figures = given.map((text) => {
    const [, kind, figure = ''] = /^\s*(?:(fixed|base|mobile)\s*=)?(.*?)(?:\s*db)?\s*$/.exec(text.toLowerCase()) ?? [];
    const db = figureWithin(figure, range);
    return Number.isNaN(db) ? refuse(name, text, `${range.join('…')}; ${KINDS.join('=…, ')}=…`) : { kind, db };
  });
  const figureFor = (kind?: string) => figures.findLast((one) => one.kind === kind)?.db;
  return Object.fromEntries(KINDS.map((kind) => [kind, figureFor(kind) ?? figureFor()]));
}

function rejectionsFrom(text: string): number[] {
  if (text.trim().toLowerCase() === 'none') return [];
  const figures = text.split(/[,;]/).map((figure) => figureWithin(figure, [0, 150]));
  // A decimal comma would show as a figure that falls.
  const rises = figures.every((db, at) => db >= (figures[at - 1] ?? 0));
  return rises && figures.length <= MOST_CHANNELS ? figures : refuse('adjacent', text, '25,45; 30; none');
}

export function studySettingsOf(options: StudyOptions): StudySettings {
  const { timePercent: percent = '20', adjacent = '25,45', sideLobes = 'peak' } = options;
  const { from, to } = P452_RANGES.time;
  return {
    timePercent: figureWithin(percent.replace(/%$/, ''), [from, to]) || refuse('timePercent', percent, `${from}…${to}`),
    sideLobes,
    assumed: assumedFrom(options.assume),
    criteria: byKindFrom('criterion', options.criterion, [-40, 60]),
    noiseFigures: byKindFrom('noiseFigure', options.noiseFigure, [0, 40]),
    rejections: rejectionsFrom(adjacent),
    listsClear: options.all === true,
    pairsNew: true,
    skips: true,
  };
}
