import type { Mapping } from '../../../sheets/mapping.ts';
import { textOfDocument } from './files.ts';
import { Importing } from './importing.ts';
import type { NewDocument, Workspace } from './workspace.ts';

/** What the page asks while a spreadsheet is on its way in. */
export function importCalls(w: Workspace) {
  let importing: Importing | undefined;
  return {
    /** A spreadsheet that needs no mapping, and has no fault, is a document at once. */
    async start(name: string, bytes: Uint8Array) {
      importing = new Importing(w, name, await (await import('../../../sheets/read.ts')).readSheets(bytes, {}, true));
      const built = await importing.asItStands();
      if (built && built.report.totals.error + built.report.totals.warning === 0)
        return { kind: 'text' as const, name, text: textOfDocument(built.document) };
      return {
        kind: 'sheet' as const,
        name,
        ...(built ? { mapping: { items: {} }, guesses: {} } : importing.propose()),
      };
    },
    forget() {
      importing = undefined;
    },
    calls: {
      propose: (sheet: string) => importing!.propose(sheet),
      preview: (mapping: Mapping) => importing!.preview(mapping),
      finishImport: async (mapping: Mapping): Promise<NewDocument> => ({
        name: importing!.name,
        text: textOfDocument((await importing!.build(mapping)).document),
      }),
      review: async (mapping: Mapping) =>
        (await import('../../../sheets/write/review.ts')).writeReview((await importing!.build(mapping)).tables, w.t),
      readMapping: async (yaml: string) => (await import('../../../sheets/mapping-reader.ts')).readMapping(yaml),
      writeMapping: async (mapping: Mapping) =>
        (await import('../../../sheets/mapping-writer.ts')).writeMapping(mapping),
    },
  };
}
