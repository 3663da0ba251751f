import type { Translate } from '../../messages/translate.ts';
import {
  choicesOf,
  formatOf,
  meaningOf,
  nameOf,
  presenceText,
  startsSeriesOrIsPlain,
  useIn,
} from '../../notice/describe.ts';
import type { NoticeType } from '../../notice/families.ts';
import type { Item } from '../../notice/item.ts';
import { goodValue } from '../../notice/item-examples.ts';
import { ITEMS } from '../../notice/items.ts';
import { itemNumberOf } from '../../notice/lookup.ts';
import { layoutOf, type Obligation, obligationOf } from '../../notice/presence.ts';
import { SECTIONS } from '../../notice/sections.ts';
import type { Edition } from '../../notice/vocabulary.ts';
import type { Reference } from '../../reference/reference.ts';
import { HEADING, type OutSheet, writeWorkbook } from './xlsx.ts';

const COLOURS: Record<Obligation, string> = {
  mandatory: '#FFD98A',
  conditional: '#FFF3D1',
  optional: '#E7ECF1',
  excluded: '#FFFFFF',
};
/** Rows formatted as text beforehand, so that a typed `+0012030` keeps its sign and zeros. */
const READY_ROWS = 300;

/** An item of a section that may be left out is only as mandatory as its section. */
export function obligationInAddition(item: Item, type: NoticeType, edition: Edition): Obligation {
  const section = layoutOf({ type, edition, action: 'ADD' })[item.section];
  const own =
    item.role === 'target' ? 'optional' : obligationOf(section.byKeyId[item.id] ?? useIn(item, type, edition));
  return own !== 'excluded' && SECTIONS[item.section].parent && obligationOf(section) !== 'mandatory'
    ? obligationOf(section)
    : own;
}

export async function writeTemplate(
  type: NoticeType,
  edition: Edition,
  reference: Reference,
  t: Translate,
): Promise<Uint8Array> {
  const usable = ITEMS.filter(
    (item) => item.section !== 'TAIL' && item.key !== 't_char_set' && !useIn(item, type, edition).excluded,
  );
  // The long series, and then the target's items, which are seldom needed, come last.
  const lateness = ({ role, azimuth }: Item) => (role === 'target' ? 2 : Number(azimuth !== undefined));
  const items = usable.toSorted((a, b) => lateness(a) - lateness(b));
  const obligation = (item: Item) => obligationInAddition(item, type, edition);
  const title = (item: Item) => {
    const name = SECTIONS[item.section].prefix
      ? `${t(`section.${item.section}`)}: ${nameOf(item, t)}`
      : nameOf(item, t);
    return [itemNumberOf(item, type), name, obligation(item) === 'mandatory' && '*'].filter(Boolean).join(' ');
  };
  const presence = (item: Item) => presenceText(useIn(item, type, edition), type, t);
  const notices: OutSheet = {
    name: type,
    headerRows: 2,
    widths: items.map(({ column }) => Math.max(17, column.length + 3)),
    rows: [
      items.map((item) => ({
        value: title(item),
        wrap: true,
        height: 62,
        alignVertical: 'top',
        backgroundColor: COLOURS[obligation(item)],
      })),
      items.map((item) => ({ ...HEADING, value: item.column, backgroundColor: COLOURS[obligation(item)] })),
      ...Array.from({ length: READY_ROWS }, () => items.map(() => '')),
    ],
    guides: items.map((item, column) => ({
      column,
      title: item.column,
      help: `${formatOf(item, type, edition, t)}. ${meaningOf(item, t)}`,
      choices:
        item.key === 't_notice_type'
          ? [type]
          : item.value.kind === 'polarization'
            ? reference.symbols.polarizations
            : choicesOf(item, type, edition),
    })),
  };
  const wrapped = (value: string) => ({ value, wrap: true, alignVertical: 'top' as const });
  const help: OutSheet = {
    name: t('sheet.help'),
    headerRows: 4,
    widths: [20, 34, 44, 40, 60, 16],
    rows: [
      [{ value: `${type}: ${t(`type.${type}`)}`, fontWeight: 'bold' }],
      [t('template.how')],
      [t('template.legend')],
      (['key', 'item', 'presence', 'format', 'meaning', 'example'] as const).map((column) => ({
        ...HEADING,
        value: t(`template.${column}`),
      })),
      ...items
        .filter(startsSeriesOrIsPlain)
        .map((item) => [
          { ...wrapped(item.column), backgroundColor: COLOURS[obligation(item)] },
          ...[
            title(item),
            presence(item),
            formatOf(item, type, edition, t),
            meaningOf(item, t),
            choicesOf(item, type, edition)[0] && item.key !== 't_notice_type'
              ? choicesOf(item, type, edition)[0]!
              : item.key === 't_notice_type'
                ? type
                : goodValue(item),
          ].map(wrapped),
        ]),
    ],
  };
  return writeWorkbook([notices, help]);
}
