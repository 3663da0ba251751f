import { UNRESOLVED_KEY } from '../notice/keys.ts';

// The columns that a review workbook adds to the user's own, for when it is built again.

/** `review.outcome` and `review.messages` in each language, since only the reader's catalogue is loaded. */
const ADDED = [
  'Result|Messages',
  'Résultat|Messages',
  'Resultado|Mensajes',
  'Результат|Сообщения',
  'المآل|الرسائل',
  '结果|消息',
];

/** Heads the cells by which a row of a CSV file was too long. A workbook's rows have no length that would show it. */
export const SURPLUS_HEADER = UNRESOLVED_KEY;

/** How many columns stand before those of a review. Undefined if it is none. */
export function widthBeforeReview(headers: readonly string[]): number | undefined {
  const at = headers.findIndex((header, index) => ADDED.includes(`${header}|${headers[index + 1]}`));
  return at > 0 ? at : undefined;
}
