import PDFDocument from 'pdfkit';
import { LIMITS } from '../base/limits.ts';
import type { Put } from '../base/output.ts';
import { overLimit, Refusal } from '../base/refusal.ts';
import { hasLatinScript } from '../messages/language.ts';
import { type Phrase, phrase } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';
import type { NoticeType } from '../notice/families.ts';
import { isForeignNotice } from '../notice/format/canonical.ts';
import { concatBytes } from '../notice/format/encoding.ts';
import type { SectionWriter } from '../notice/format/section-writer.ts';
import { type Section, sectionOf } from '../notice/format/tree.ts';
import type { Edition } from '../notice/vocabulary.ts';
import { FormDrawer, sheetsOfForm } from './draw.ts';
import { formOf, type PaperForm } from './form.ts';

/** The words to print in, and what the form then says of itself. */
function printing(t: Translate): { words: Translate; remark: string } {
  if (hasLatinScript(t.language)) return { words: t, remark: '' };
  const words = t.inEnglish();
  return { words, remark: words('paper.in-english') };
}

const SHEETS_A_TURN = 25;

interface Printed {
  readonly form: PaperForm;
  /** Among the file's notices, from 1. */
  readonly notice: number;
  readonly sheets: number;
}

function counted(form: PaperForm, notice: number, t: Translate): Printed {
  let sheets = 0;
  for (const _ of sheetsOfForm(form, t)) sheets++;
  return { form, notice, sheets };
}

/** Sheets are handed on as they are drawn. Without a count of `notices`, the forms do not give their place. */
async function print(forms: readonly Printed[], notices: number | undefined, put: Put, own: Translate): Promise<void> {
  const { words: t, remark } = printing(own);
  const pdf = new PDFDocument({
    autoFirstPage: false,
    lang: t.language,
    info: { Title: t('paper.subtitle'), Creator: 'fxmkit' },
  });
  const chunks: Uint8Array[] = [];
  pdf.on('data', (chunk) => chunks.push(chunk));
  const ended = new Promise((resolve) => pdf.on('end', resolve));
  let drawn = 0;
  for (const { form, notice, sheets } of forms) {
    const drawer = new FormDrawer(pdf, form, notices ? t('paper.place', { notice, notices }) : '', remark, t);
    let sheet = 0;
    for (const rows of sheetsOfForm(form, t)) {
      drawer.draw(rows, ++sheet, sheets);
      if (++drawn % SHEETS_A_TURN > 0) continue;
      // The library hands on its bytes only while we wait.
      await new Promise((resume) => setTimeout(resume));
      put(concatBytes(chunks.splice(0)));
    }
  }
  pdf.end();
  await ended;
  put(concatBytes(chunks));
}

/** Each form says how many there are, so none is drawn until all have come. */
export function pdfWriter(put: Put, edition: Edition | undefined, t: Translate): SectionWriter {
  const { words, remark } = printing(t);
  const losses: Phrase[] = remark ? [phrase('paper.in-english')] : [];
  const forms: Printed[] = [];
  let head: Section | undefined;
  let [notices, sheets] = [0, 0];
  return {
    section(section) {
      if (section.kind === 'HEAD') head ??= section;
      if (section.kind !== 'NOTICE') return;
      if (++notices > LIMITS.printedNotices) throw overLimit('printedNotices');
      const form = isForeignNotice(section) ? undefined : formOf(section, head, false, edition, words);
      for (const loss of form?.losses ?? [phrase('paper.foreign')])
        losses.push(phrase('paper.in-notice', { notice: String(notices), loss }));
      if (!form) return;
      forms.push(counted(form, notices, words));
      sheets += forms.at(-1)!.sheets;
      if (sheets > LIMITS.printedSheets) throw overLimit('printedSheets');
    },
    async end() {
      if (forms.length === 0) throw new Refusal('refusal.nothing-to-print');
      await print(forms, notices, put, t);
      return losses;
    },
  };
}

export async function printBlank(type: NoticeType, edition: Edition, t: Translate): Promise<Uint8Array> {
  const { words } = printing(t);
  const form = formOf(sectionOf('NOTICE').add('t_notice_type', type), undefined, true, edition, words);
  const chunks: Uint8Array[] = [];
  await print([counted(form, 1, words)], undefined, (bytes) => chunks.push(bytes), t);
  return concatBytes(chunks);
}
