import { KHZ, parseMegahertz } from '../base/frequency.ts';
import { batches, groupBy } from '../base/lists.ts';
import { pad } from '../base/number.ts';
import { type NoticeDocument, tailFor } from '../notice/format/document.ts';
import type { Section } from '../notice/format/tree.ts';
import { traitsOf } from '../notice/types.ts';

/** The bands of No. 2.1. Each ends, inclusively, at ten times the end of the one before. */
const BANDS = ['VLF', 'LF', 'MF', 'HF', 'VHF', 'UHF', 'SHF', 'EHF'];

function bandOf(notice: Section): string {
  const hertz = parseMegahertz(notice.value('t_freq_assgn') ?? notice.value('t_trg_freq_assgn') ?? '');
  return (
    BANDS.find((_, index) => hertz <= 30 * KHZ * 10 ** index) ??
    (traitsOf(notice.value('t_notice_type'))?.place === 'allotment' ? 'HF' : 'other')
  );
}

/** A document as several, each under the ending for its file's name. */
export function split(document: NoticeDocument, by: 'band' | number): Map<string, NoticeDocument> {
  const parts = by === 'band' ? [] : [...batches(document.notices, by)];
  const groups =
    by === 'band'
      ? [...groupBy(document.notices, bandOf)]
      : parts.map((notices, index) => [pad(index + 1, String(parts.length).length), notices] as const);
  return new Map(groups.map(([ending, notices]) => [ending, { ...document, notices, tail: tailFor(notices.length) }]));
}
