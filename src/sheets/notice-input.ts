import { Refusal } from '../base/refusal.ts';
import { type CheckHooks, FileChecker } from '../check/file-checker.ts';
import type { FileReport } from '../check/file-report.ts';
import type { CheckSettings } from '../check/settings.ts';
import { addSection, emptyDocument, type NoticeDocument } from '../notice/format/document.ts';
import type { Input } from '../notice/format/input.ts';
import { readInput } from '../notice/format/read.ts';

/** Checks one input: a file, or each member of a zip. `hooksFor` is asked once for each file. */
export async function checkInput(
  input: Input,
  options: CheckSettings,
  hooksFor: (name: string) => CheckHooks = () => ({}),
  /** From a spreadsheet, the hooks then get the notices that have errors too. */
  keepInvalid = false,
): Promise<FileReport[]> {
  const reports: FileReport[] = [];
  await readInput(input, {
    open(name) {
      const checker = new FileChecker(name, options, hooksFor(name));
      reports.push(checker.report);
      return checker;
    },
    async spreadsheet(name, bytes) {
      const [{ readSheets }, { build }] = await Promise.all([import('./read.ts'), import('./build.ts')]);
      const { duplicates, onSection } = hooksFor(name);
      const { report, rows } = build(name, await readSheets(bytes, true), { items: {} }, options, {
        duplicates,
        keepInvalid,
        onSection,
      });
      // The document lacks the rows that were refused, so it must not be taken for the whole file.
      report.sound = rows.refused === 0 && report.totals.error === 0;
      reports.push(report);
    },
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
  keepInvalid = false,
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
    keepInvalid,
  );
  return reports.map((report, index) => ({ report, document: documents[index]! }));
}

export function onlyFile<T>(files: readonly T[], input: Input): T {
  if (files.length !== 1) throw new Refusal('refusal.several-files', { path: input.name });
  return files[0]!;
}
