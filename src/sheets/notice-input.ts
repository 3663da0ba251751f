import { Refusal } from '../base/refusal.ts';
import { type CheckHooks, FileChecker } from '../check/file-checker.ts';
import type { FileReport } from '../check/file-report.ts';
import type { CheckSettings } from '../check/settings.ts';
import { addSection, emptyDocument, type NoticeDocument } from '../notice/format/document.ts';
import type { Input, WholeInput } from '../notice/format/input.ts';
import { readInput } from '../notice/format/read.ts';
import type { BuildSettings } from './build.ts';

/** What becomes of a spreadsheet: the hooks get its valid notices, or all; or it is taken for a wrong kind of file. */
type SheetNotices = 'valid' | 'all' | 'refused';

async function checkSheet(input: WholeInput, options: CheckSettings, settings: BuildSettings): Promise<FileReport> {
  const [{ readSheets }, { build }] = await Promise.all([import('./read.ts'), import('./build.ts')]);
  const sheets = await readSheets(input.bytes, {}, true);
  const { report, rows } = await build(
    input.name,
    sheets,
    { items: {} },
    { ...options, shown: undefined },
    { ...settings, pause: input.pause },
  );
  // The notices lack the rows that were refused, so they must not be taken for the whole file.
  report.sound = rows.refused === 0 && report.totals.error === 0;
  return report;
}

/** Checks one input: a file, a spreadsheet, or each member of a zip. `hooksFor` is asked once for each file. */
export async function checkInput(
  input: Input,
  options: CheckSettings,
  hooksFor: (name: string) => CheckHooks = () => ({}),
  ofSheets: SheetNotices = 'valid',
): Promise<FileReport[]> {
  const reports: FileReport[] = [];
  const spreadsheet = async (sheet: WholeInput) => {
    reports.push(await checkSheet(sheet, options, { ...hooksFor(sheet.name), keepInvalid: ofSheets === 'all' }));
  };
  await readInput(input, {
    open(name) {
      const checker = new FileChecker(name, options, hooksFor(name));
      reports.push(checker.report);
      return checker;
    },
    spreadsheet: ofSheets === 'refused' ? undefined : spreadsheet,
  });
  return reports;
}

export interface Loaded {
  readonly document: NoticeDocument;
  readonly report: FileReport;
}

/** Checks an input and keeps its notices in memory. */
export async function loadInput(
  input: Input,
  options: CheckSettings,
  hooks: CheckHooks = {},
  ofSheets?: SheetNotices,
): Promise<Loaded[]> {
  const documents: NoticeDocument[] = [];
  const reports = await checkInput(
    input,
    options,
    () => {
      const document = emptyDocument();
      documents.push(document);
      return { ...hooks, onSection: (section) => addSection(document, section) };
    },
    ofSheets,
  );
  return reports.map((report, index) => ({ report, document: documents[index]! }));
}

export function onlyFile<T>(files: readonly T[], input: Input): T {
  if (files.length !== 1) throw new Refusal('refusal.several-files', { path: input.name });
  return files[0]!;
}
