import { fold } from '../sheets/table.ts';
import type { Ruling } from './decide.ts';

// The headers and results of a sheet of outcomes, in ITU's six languages. Patterns see a text as `fold` leaves it:
// without spaces or marks, so that й is и, and ؤ is و.

const HEADERS = {
  reference:
    /^(tadmrefid|ref|referenc(e|ia)|id|ссылка|(ссылочныи|учетныи|справочныи)?номер|идентификатор|(ال)?(مرجع|معرف)|(ال)?رقم(ال)?مرجعي?|参考|(参考|参引|引用)?(编?号|号码)|标识符?|识别码)$/,
  result:
    /^(result|resultado|resultat|outcome|status|estado|etat|finding|conclusion|результат(рассмотрения)?|заключение(бюро|мсэ)?|решение|статус|состояние|(ال)?(نتيج|حال)[ةه](الفحص)?|(ال)?قرار|(审查|处理)?(结果|结论)|状态)$/,
  date: /date|fecha|дата|تاريخ|日期|时间$/,
  provision:
    /provision|disposicion|disposition|^(положение|пункт(рр|регламента)|статья)|^(ال)?(حكم|احكام|ماد[ةه])|条款/,
  ituId:
    /^(?=.*(itu|uit|^br|terrakey|мсэ|бюро|اتحاد|مكتب|电联|通信局)).*(id|key|no|num|ref|номер|идентиф|код|رقم|معرف|号|标识)/,
  note: /^(notes?|notas?|remarks?|reason|motivo|motif|примечани[ея]|комментарии|причина|(ال)?(ملاحظ(ة|ه|ات)|سبب|ايضاح)|备注|附注|说明|(退回)?(原因|理由))$/,
};

export type OutcomeColumn = keyof typeof HEADERS;
export const OUTCOME_COLUMNS = Object.keys(HEADERS) as OutcomeColumn[];

export const heads = (header: string, column: OutcomeColumn): boolean => HEADERS[column].test(fold(header));

/** A bare “number” may only count the rows, so any other header of references goes before it. */
export const isVagueHeader = (header: string): boolean => /^(id|номер|编?号|号码)$/.test(fold(header));

const RUSSIAN_ENDING = '(?:ое|ая|ыи|[аоы])?';

/** Each must match the whole cell, so that no word is ever read without its denial. */
// biome-ignore format: one line for each language
const RESULTS: Record<Ruling, readonly string[]> = {
  record: [
    'record(ed)?|provisional|favou?rable|inscrit[aeo]?',
    `(зарегистрирован|занесен|внесен|записан)н?${RUSSIAN_ENDING}(в(мсрч|регистр|справочныирегистр))?|(благоприятн|положительн|временн)${RUSSIAN_ENDING}`,
    '(م[وا]{1,2}تي|مسجل|مدون|موقت|ايجابي)[ةه]?|سجلت?|تم(التسجيل|تسجيلها?)',
    '(已|临时)?(登记|登入总表)|合格',
  ],
  return: [
    'return(ed)?|(un|des|de)favou?rable|devuelt[ao]|retournee?|renvoyee?',
    `(возвращенн?|неблагоприятн|отрицательн)${RUSSIAN_ENDING}|возврат`,
    '(غيرم[وا]{1,2}تي|معاد|مردود|سلبي)[ةه]?|اعيدت?|تمت(الاعادة|اعادتها?)',
    '[已被]?退[回还]|不合格',
  ],
  confirm: ['confirm(ed|ad[ao]|ee?)?', `подтвержденн?${RUSSIAN_ENDING}`, 'موكد[ةه]?|تم(التاكيد|تاكيدها?)', '已?确认'],
};
const RULINGS = Object.entries(RESULTS).map(
  ([ruling, lists]) => [ruling as Ruling, new RegExp(`^(${lists.join('|')})$`)] as const,
);
/** The word for the finding itself, as in `благоприятное заключение`. */
const FINDING = /^(заключение|(ال)?نتيج[ةه]|(审查)?结论为?)|(заключение|的?(审查)?结论)$/;

export function rulingOf(result: string): Ruling | undefined {
  const text = fold(result).replace(FINDING, '').replace(/\.$/, '');
  return RULINGS.find(([, pattern]) => pattern.test(text))?.[0];
}
