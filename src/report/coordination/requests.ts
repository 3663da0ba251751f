import { zipSync } from 'fflate';
import type { Phrase } from '../../messages/phrase.ts';
import type { Translate } from '../../messages/translate.ts';
import { documentOf, sectionsOf } from '../../notice/format/document.ts';
import { concatBytes } from '../../notice/format/encoding.ts';
import type { Section } from '../../notice/format/tree.ts';
import { NoticeWriter } from '../../notice/format/write.ts';
import { writeTables } from '../../sheets/write/sheet-writer.ts';
import type { CoordinationReport } from './shapes.ts';
import { requestSheets } from './sheets.ts';

export interface FiledNotice {
  readonly head: Section | undefined;
  readonly notice: Section;
}

const fileNameOf = (symbol: string) => symbol.replace(/[^A-Z\d]/gi, '') || 'unknown';

/** A zip with a folder for each administration to ask: its notices, and a sheet. `losses` are what a file could not hold. */
export async function requestsZip(
  report: CoordinationReport,
  filed: readonly FiledNotice[],
  t: Translate,
  pause: () => Promise<void> | undefined,
): Promise<{ zip: Uint8Array; losses: Phrase[] }> {
  const files: Record<string, Uint8Array> = {};
  const losses: Phrase[] = [];
  for (const request of report.toAsk) {
    const stem = `${fileNameOf(request.adm)}/${fileNameOf(request.from)}-${fileNameOf(request.adm)}`;
    const chosen = request.notices.map((place) => filed[place - 1]!);
    const text: Uint8Array[] = [];
    const writer = new NoticeWriter('text', (bytes) => text.push(bytes), undefined, true);
    for (const section of sectionsOf(
      documentOf(
        chosen[0]!.head,
        chosen.map(({ notice }) => notice),
      ),
    ))
      writer.section(section);
    losses.push(...writer.end());
    files[`${stem}.txt`] = concatBytes(text);
    const workbook: Uint8Array[] = [];
    await writeTables(requestSheets(report, request, t), 'xlsx', (bytes) => workbook.push(bytes));
    files[`${stem}.xlsx`] = concatBytes(workbook);
    await pause();
  }
  return { zip: zipSync(files), losses };
}
