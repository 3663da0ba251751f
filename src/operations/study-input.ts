import { Refusal } from '../base/refusal.ts';
import type { FileReport } from '../check/file-report.ts';
import type { Finding } from '../check/finding.ts';
import { readNotice } from '../check/read-notice.ts';
import type { TypedNotice } from '../check/typed-notice.ts';
import { messageOf } from '../check/wording.ts';
import type { Translate } from '../messages/translate.ts';
import type { Input } from '../notice/format/input.ts';
import type { Section } from '../notice/format/tree.ts';
import { KEYS } from '../notice/keys.ts';
import { checkInput } from '../sheets/notice-input.ts';
import type { BandsInUse } from './issue/bands-in-use.ts';
import { issueOrNotices } from './issue/input.ts';
import type { Job } from './job.ts';

/** `ordinal` counts on through all the files of an input. */
export type TakeNotice = (notice: TypedNotice, administration: string, ordinal: number) => void;

const mayHideNotices = ({ rule, severity }: Finding) =>
  severity === 'error' && /^(notice-count|file-structure|unbalanced-tag|misplaced-section|unmatched-row)$/.test(rule);

/** For each file, the first fault that may keep some of its notices from being seen. */
export const hidingFaults = (reports: readonly FileReport[], t: Translate): string[] =>
  reports.flatMap((one) => one.listed().filter(mayHideNotices).slice(0, 1)).map((fault) => messageOf(fault, t));

/** An incomplete notice can be studied, but a file that cannot be read to its end may hide some. */
export function requireWhole(reports: readonly FileReport[], notices: number, input: Input, t: Translate): void {
  if (notices > 0 && reports.every(({ whole }) => whole)) return;
  const errors = reports.flatMap((file) => file.listed().filter(({ severity }) => severity === 'error'));
  const fault = errors.find(({ rule }) => rule === 'unreadable-file') ?? errors[0];
  throw new Refusal('refusal.nothing-to-study', { path: input.name, reason: fault ? messageOf(fault, t) : '' });
}

/** A sheet may have several administrations' rows, and all would be taken for the first one's. */
function requireOneAdministration({ kind, entries }: Section, path: string): void {
  if (kind !== 'HEAD') return;
  const names = new Set(entries.flatMap(({ id, value }) => (KEYS[id] === 't_adm' && value ? value.toUpperCase() : [])));
  if (names.size > 1) throw new Refusal('refusal.mixed-study', { path, names: [...names].join(', ') });
}

/** Hands on each notice as it is read, and holds none. */
export async function readForStudy(
  job: Pick<Job, 'watch' | 'settings' | 't'>,
  input: Input,
  take: TakeNotice,
): Promise<FileReport[]> {
  let count = 0;
  const reports = await checkInput(
    job.watch(input),
    job.settings,
    (path) => ({
      onSection: (section) => requireOneAdministration(section, path),
      onNotice: (notice, { administration = '' }) => take(notice, administration, ++count),
    }),
    'all',
  );
  requireWhole(reports, count, input, job.t);
  return reports;
}

interface OtherSide {
  readonly reports: FileReport[];
  /** What is to be said of an issue. */
  readonly remarks: string[];
}

/** The same for the other side, which may be an issue of the BR IFIC. */
export function readOtherSide(
  job: Pick<Job, 'watch' | 'settings' | 't' | 'host'>,
  input: Input,
  take: TakeNotice,
  bands?: BandsInUse,
): Promise<OtherSide> {
  const { settings, t } = job;
  return issueOrNotices<OtherSide>(job, input, {
    async issue(issue) {
      const { eachStation } = await import('./issue/stations.ts');
      let count = 0;
      const { notes, warnings } = await eachStation(
        issue,
        t,
        ({ assignment, adm }) => take(readNotice(assignment, settings), adm, ++count),
        { bands: issue.extent === 'whole' ? bands : undefined },
      );
      return { reports: [], remarks: [...notes, ...warnings] };
    },
    notices: async (notices) => ({
      reports: await readForStudy({ settings, t, watch: (watched) => watched }, notices, take),
      remarks: [],
    }),
  });
}
