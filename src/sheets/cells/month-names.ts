import { inPlainScript } from '../scripts.ts';

// Months' names in the languages that `readDate` does not know, from the runtime's own calendars.

const LANGUAGES = 'ru uk bg el de nl it pl cs sk hr ro hu tr id sv da fi ar'.split(' ');

/** Russian, bare and cut short; and the Arabic of the Levant and Iraq, of Algeria and Tunisia, and of Morocco. */
const OTHER_NAMES = [
  'январь,янв,كانون الثاني,كانون ثاني,جانفي',
  'февраль,фев,февр,شباط,فيفري',
  'март,мар,اذار',
  'апрель,апр,نيسان,افريل',
  'май,ايار,ماي',
  'июнь,июн,حزيران,جوان,يونيه,يونية',
  'июль,июл,تموز,جويلية,جويليه,يوليوز,يوليه,يولية',
  'август,авг,اب,اوت,غشت',
  'сентябрь,сен,сент,ايلول,شتنبر',
  'октябрь,окт,تشرين الاول,تشرين اول',
  'ноябрь,ноя,нояб,تشرين الثاني,تشرين ثاني,نونبر',
  'декабрь,дек,كانون الاول,كانون اول,دجنبر',
];

function readNames(): Map<string, number> {
  const months = new Map<string, number>();
  for (const language of LANGUAGES) {
    // Beside a day, many languages give the month another ending.
    const format = new Intl.DateTimeFormat(language, {
      day: 'numeric',
      month: 'long',
      timeZone: 'UTC',
      calendar: 'gregory',
    });
    for (let month = 1; month <= 12; month++) {
      const { value } = format.formatToParts(Date.UTC(2000, month - 1)).find(({ type }) => type === 'month')!;
      const name = inPlainScript(value).toLowerCase();
      // Listopada is October in Croatia, and November in Poland.
      months.set(name, (months.get(name) ?? month) === month ? month : 0);
    }
  }
  for (const [at, names] of OTHER_NAMES.entries()) for (const name of names.split(',')) months.set(name, at + 1);
  return months;
}

let known: Map<string, number> | undefined;

/** From 1 to 12, or 0 for a word that is not one month's name. */
export function monthNamed(word: string): number {
  known ??= readNames();
  // Papers for the whole Arab world give both names: آذار/مارس.
  const [month = 0, other] = new Set(word.split(/ ?\/ ?/).map((name) => known!.get(name.toLowerCase()) ?? 0));
  return other === undefined ? month : 0;
}
