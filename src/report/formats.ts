import type { CheckRun } from '../check/wording.ts';
import type { Translate } from '../messages/translate.ts';
import { concatBytes, encodeUtf8 } from '../notice/format/encoding.ts';
import { csvReport } from './csv.ts';
import { htmlReport } from './html.ts';
import { lazyReport } from './json.ts';
import { inChunks, jsonPieces, type Pieces } from './pieces.ts';

/** A check's report as a document. The terminal's form is the command's own. */
export const REPORT_FORMATS = {
  json: (run, t) => jsonPieces(lazyReport(run, t)),
  csv: csvReport,
  html: htmlReport,
} satisfies Record<string, (run: CheckRun, t: Translate) => Pieces>;

/** For a front end that hands a report on whole. */
export const bytesOfPieces = (pieces: Pieces): Uint8Array<ArrayBuffer> =>
  concatBytes(Array.from(inChunks(pieces), encodeUtf8));
