import { Document, isMap, isScalar, visit } from 'yaml';
import { type ItemSource, MAPPING_VERSION, type Mapping } from './mapping.ts';

export interface Commentary {
  readonly heading?: string;
  /** A comment above each of these keys. */
  readonly notes?: ReadonlyMap<string, string>;
  readonly ending?: string;
}

const isSaid = (value: unknown) =>
  value !== undefined && (typeof value !== 'object' || Object.keys(value ?? {}).length > 0);
const said = (object: object) => Object.fromEntries(Object.entries(object).filter(([, value]) => isSaid(value)));

function briefly({ column, ...source }: ItemSource): unknown {
  const settings = said({ column: column?.length === 1 ? column[0] : column, ...source });
  return Object.keys(settings).join() === 'value' ? settings.value : settings;
}

/** Whatever a header holds, it cannot end its comment. */
const asComment = (text: string | undefined) =>
  text
    ?.split(/[\r\n\x85\u2028\u2029]/)
    .map((line) => line && ` ${line.replace(/\p{Cc}/gu, ' ')}`)
    .join('\n');

/** A mapping as the YAML that `fxm build --map` reads. */
export function writeMapping({ items, ...settings }: Mapping, { heading, notes, ending }: Commentary = {}): string {
  const sources = Object.fromEntries(Object.entries(items).map(([key, source]) => [key, briefly(source)]));
  const document = new Document(
    { version: MAPPING_VERSION, ...said(settings), items: sources },
    { aliasDuplicateObjects: false },
  );
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  const block = document.get('items');
  if (isMap(block)) {
    for (const { key, value } of block.items) {
      if (isMap(value)) value.flow = !value.has('when');
      if (isScalar(key)) key.commentBefore = asComment(notes?.get(String(key.value)));
    }
  }
  document.commentBefore = asComment(heading) ?? null;
  // Indented, so that taking away a `#` leaves a line that belongs to `items`.
  const last = asComment(ending)?.replace(/^(?=.)/gm, '  #');
  return document.toString({ lineWidth: 120 }).replace(/^items: \{\}$/m, 'items:') + (last ? `\n${last}\n` : '');
}
