import { formatDecimal } from '../../../base/number.ts';
import { toIsotropic } from '../../../base/power.ts';
import type { CheckSettings } from '../../../check/settings.ts';
import type { Phrase } from '../../../messages/phrase.ts';
import type { Item } from '../../../notice/item.ts';
import { fromPaper } from '../../../paper/spelling.ts';
import { convertCell } from '../../../sheets/cells/convert.ts';
import { spellingAlone } from '../../../sheets/cells/spelling.ts';
import { slotOf } from '../../../sheets/slots.ts';

export interface Typed {
  /** What will be written. Text that cannot be read is written as it is, for the rules to report. */
  readonly values: string[];
  readonly note?: Phrase;
  /** For a gain typed with its unit: the type of gain that goes with it. */
  readonly gainType?: string;
}

/** What is typed into a form or a table, in a paper spelling or an everyday unit, as a file spells it. */
export function readTyped(item: Item, typed: string, { reference, edition }: CheckSettings, gainType?: string): Typed {
  const texts = (item.repeats ? typed.split(item.value.kind === 'text' ? /\n/ : /[\s,;]+/) : [typed])
    .map((text) => text.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
  const spelling = spellingAlone({}, edition === '1999');
  const readings = texts.map((text) => {
    const value = fromPaper(item, text);
    return value === undefined ? convertCell(text, slotOf(item.column)!, spelling, reference.areas) : { value };
  });
  const index = readings.findIndex(({ note }) => note);
  const { note } = readings[index] ?? {};
  const values = readings.map(({ value }, at) => value ?? texts[at]!);
  const isAmbiguous = note?.id.startsWith('ambiguous');
  const result = {
    values,
    note: note && {
      id: isAmbiguous ? ('ui.ambiguous' as const) : note.id,
      args: { key: item.key, value: texts[index], ...note.args },
    },
  };
  const given = { dBi: 'I', dBd: 'D' }[readings[0]?.unit as string];
  if (!given) return result;
  const type = Number.isNaN(toIsotropic(gainType)) ? given : gainType;
  return { values: [formatDecimal(Number(values[0]) + toIsotropic(given) - toIsotropic(type), 2)], gainType: type };
}
