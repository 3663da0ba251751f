import type { Preferences } from '../../worker/engine.ts';
import type { StudyDetails, StudyKind, StudyOrder } from '../../worker/studies.ts';
import { isSameList, LongJob } from '../jobs/long-job.ts';
import type { SavedDocument } from '../saved-work.ts';
import { Store } from '../store.ts';

export const RECEIVER_KINDS = ['fixed', 'base', 'mobile'] as const;
export const ASSUMED = ['height', 'altitude', 'gain'] as const;

/** An option, or one part of an option that takes several. */
export type Field =
  | `${'criterion' | 'noiseFigure'}${'' | `.${(typeof RECEIVER_KINDS)[number]}`}`
  | `assume.${(typeof ASSUMED)[number]}`
  | ('timePercent' | 'all' | 'adjacent' | 'sideLobes' | 'sea' | 'clearance' | 'deltaN' | 'n0');

export interface Setup {
  readonly kind: StudyKind;
  /** `file`, `register`, or a document's id. */
  readonly side: string;
  readonly against?: File;
  readonly triggers?: File;
  readonly borders?: File;
  readonly refractivity: readonly File[];
  readonly typed: Readonly<Partial<Record<Field, string>>>;
}

const UNSET: Setup = { kind: 'interference', side: 'file', refractivity: [], typed: {} };

export const setup = new Store(UNSET);

/** All that a study's result depends on. */
export interface Question extends Omit<StudyOrder, 'name' | 'bytes' | 'against'> {
  readonly documentId: string | undefined;
  readonly fingerprint: string;
  readonly preferences: Preferences;
  readonly against?: File | SavedDocument | { readonly token: string; readonly writes: number };
}

export const STUDIES: Record<StudyKind, LongJob<Question, StudyDetails>> = {
  interference: new LongJob(),
  coordinate: new LongJob(),
};

export const isStudying = (): boolean => Object.values(STUDIES).some((job) => job.current().running);

export function forgetStudies(): void {
  for (const job of Object.values(STUDIES)) job.forget();
  setup.replace(UNSET);
}

/** The fields that are filled in, as the options of an operation that takes `names`. */
export function optionsOf(typed: Setup['typed'], names: readonly string[]): Question['options'] {
  const options: Record<string, string | string[]> = {};
  for (const [field, text] of Object.entries(typed).sort()) {
    const [name = '', part] = field.split('.');
    const value = text.trim();
    if (value === '' || !names.includes(name)) continue;
    options[name] = part ? [options[name] ?? [], `${part}=${value}`].flat() : value;
  }
  return options;
}

export const filesOf = ({ against, triggers, borders, terrain, refractivity }: Question): File[] =>
  [against, triggers, borders, ...terrain, ...refractivity].filter((one) => one instanceof File);

const versionOf = (side: Question['against']) =>
  !side || side instanceof File
    ? side
    : 'token' in side
      ? `${side.token} ${side.writes}`
      : `${side.id} ${side.savedAt}`;

/** What has changed since a result was worked out. */
export function changesBetween(then: Question, now: Question) {
  const written = ({ options, preferences }: Question) => JSON.stringify([options, preferences.language]);
  const isSame = {
    document: then.fingerprint === now.fingerprint,
    side: versionOf(then.against) === versionOf(now.against),
    tiles: isSameList(then.terrain, now.terrain),
    options:
      written(then) === written(now) &&
      then.triggers === now.triggers &&
      then.borders === now.borders &&
      isSameList(then.refractivity, now.refractivity),
  };
  return (Object.keys(isSame) as (keyof typeof isSame)[]).filter((part) => !isSame[part]);
}
