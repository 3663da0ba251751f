import type { Translate } from '../../../../messages/translate.ts';
import type { DigestReport } from '../../../../report/digest/shapes.ts';
import type { DigestOptions } from '../../worker/digests.ts';
import type { Preferences } from '../../worker/engine.ts';
import { engine, hasRegister } from '../engine.ts';
import { isSameList, LongJob } from '../jobs/long-job.ts';
import { savedAdministration } from '../preferences.ts';
import { currentDesk } from '../register/store.ts';
import { Store } from '../store.ts';
import { terrain } from '../study/tiles.ts';

export interface ChosenIssue {
  readonly file: File;
  /** Only a server can read that form. */
  readonly isSqlite: boolean;
}

interface Setup {
  readonly issues: readonly ChosenIssue[];
  /** Until one is chosen here, it is the one that the browser remembers. */
  readonly adm?: string;
  readonly within: string;
  readonly all: boolean;
}

const UNSET: Setup = { issues: [], within: '', all: false };

export const setup = new Store(UNSET);

/** All that a digest depends on. */
export interface Question {
  readonly issues: readonly ChosenIssue[];
  readonly options: DigestOptions;
  readonly preferences: Preferences;
  /** Set while the user is signed in. Only the ranking against the register needs terrain. */
  readonly register?: { readonly token: string; readonly writes: number; readonly tiles: readonly File[] };
}

export const DIGEST = new LongJob<Question, DigestReport>();

/** The digest that the register was found no longer to give, through a change made elsewhere. */
export const overtaken = new Store<{ readonly report?: DigestReport }>({});

export function currentQuestion(preferences: Preferences): Question {
  const { issues, adm = savedAdministration(), within, all } = setup.current();
  const { signed, writes } = currentDesk();
  return {
    issues,
    options: { adm: signed?.adm ?? adm, within: within.trim() || undefined, all: all && signed !== undefined },
    preferences,
    register: signed && { token: signed.token, writes, tiles: terrain.current().files.map(({ file }) => file) },
  };
}

export const filesOf = ({ issues, register }: Question): File[] => [
  ...issues.map(({ file }) => file),
  ...(register?.tiles ?? []),
];

export function isSameQuestion(a: Question, b: Question): boolean {
  const written = ({ options, preferences, register }: Question) =>
    JSON.stringify([options, preferences.language, register?.token, register?.writes]);
  return written(a) === written(b) && isSameList(filesOf(a), filesOf(b));
}

export function forgetDigest(): void {
  DIGEST.forget();
  setup.replace(UNSET);
}

/** Tells issues from other files. Without a server, an issue in SQLite is refused at once. */
export async function sortIssues(files: readonly File[], isExpected: boolean, t: Translate) {
  const sorted = { issues: [] as ChosenIssue[], others: [] as File[] };
  for (const file of files) {
    const form = await engine.issueFormOf(file, isExpected);
    if (form === 'sqlite' && !hasRegister) throw new Error(t('refusal.ific-no-sqlite', { path: file.name }));
    if (form) sorted.issues.push({ file, isSqlite: form === 'sqlite' });
    else sorted.others.push(file);
  }
  return sorted;
}
