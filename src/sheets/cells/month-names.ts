// Months' names in the languages that `readDate` does not know, from the runtime's own calendars.

const LANGUAGES = 'ru uk bg el de nl it pl cs sk hr ro hu tr id sv da fi ar'.split(' ');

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
      const name = format
        .formatToParts(Date.UTC(2000, month - 1))
        .find(({ type }) => type === 'month')!
        .value.toLowerCase();
      // Listopada is October in Croatia, and November in Poland.
      months.set(name, (months.get(name) ?? month) === month ? month : 0);
    }
  }
  return months;
}

let known: Map<string, number> | undefined;

/** From 1 to 12, or 0 for a word that is not one month's name. */
export function monthNamed(word: string): number {
  known ??= readNames();
  return known.get(word.toLowerCase()) ?? 0;
}
