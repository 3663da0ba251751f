import PDFDocument from 'pdfkit';
import { LIMITS } from '../base/limits.ts';
import type { Put } from '../base/output.ts';
import { overLimit, Refusal } from '../base/refusal.ts';
import { hasLatinScript } from '../messages/language.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';
import type { NoticeType } from '../notice/families.ts';
import { isForeignNotice } from '../notice/format/canonical.ts';
import { addSection, emptyDocument, type NoticeDocument } from '../notice/format/document.ts';
import { concatBytes } from '../notice/format/encoding.ts';
import type { SectionWriter } from '../notice/format/section-writer.ts';
import { sectionOf } from '../notice/format/tree.ts';
import type { Edition } from '../notice/vocabulary.ts';
import { FormDrawer } from './draw.ts';
import { formOf } from './form.ts';

/** The words to print in, and what the form then says of itself. */
function printing(t: Translate): { words: Translate; remark: string } {
  if (hasLatinScript(t.language)) return { words: t, remark: '' };
  const words = t.inEnglish();
  return { words, remark: words('paper.in-english') };
}

async function drawn(t: Translate, draw: (pdf: PDFKit.PDFDocument) => void): Promise<Uint8Array> {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    bufferPages: true,
    lang: t.language,
    info: { Title: t('paper.subtitle'), Creator: 'fxmkit' },
  });
  const chunks: Uint8Array[] = [];
  pdf.on('data', (chunk) => chunks.push(chunk));
  const ended = new Promise((resolve) => pdf.on('end', resolve));
  draw(pdf);
  pdf.end();
  await ended;
  return concatBytes(chunks);
}

/** Each notice as a form, and whatever paper could not hold. */
async function printNotices(
  { head, notices }: NoticeDocument,
  edition: Edition | undefined,
  own: Translate,
): Promise<{ bytes: Uint8Array; losses: Phrase[] }> {
  if (notices.every(isForeignNotice)) throw new Refusal('refusal.nothing-to-print');
  const { words: t, remark } = printing(own);
  const losses: Phrase[] = remark ? [phrase('paper.in-english')] : [];
  const bytes = await drawn(t, (pdf) => {
    for (const [index, notice] of notices.entries()) {
      const form = isForeignNotice(notice) ? undefined : formOf(notice, head, false, edition, t);
      for (const loss of form?.losses ?? [phrase('paper.foreign')])
        losses.push(phrase('paper.in-notice', { notice: String(index + 1), loss }));
      if (form)
        new FormDrawer(pdf, form, t('paper.place', { notice: index + 1, notices: notices.length }), remark, t).draw();
    }
  });
  return { bytes, losses };
}

/** Each form says how many there are, so none is drawn until all have come. */
export function pdfWriter(put: Put, edition: Edition | undefined, t: Translate): SectionWriter {
  const document = emptyDocument();
  return {
    section(section) {
      addSection(document, section);
      if (document.notices.length > LIMITS.printedNotices) throw overLimit('printedNotices');
    },
    async end() {
      const { bytes, losses } = await printNotices(document, edition, t);
      put(bytes);
      return losses;
    },
  };
}

export function printBlank(type: NoticeType, edition: Edition, own: Translate): Promise<Uint8Array> {
  const { words: t, remark } = printing(own);
  const form = formOf(sectionOf('NOTICE').add('t_notice_type', type), undefined, true, edition, t);
  return drawn(t, (pdf) => new FormDrawer(pdf, form, '', remark, t).draw());
}
