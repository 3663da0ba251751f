import { ALL_EXAMPLES as EXAMPLES, type ExampleName } from '../../src/notice/examples.ts';
import type { Notice } from '../../src/notice/format/json-shape.ts';
import { itemOfColumn } from '../../src/notice/lookup.ts';
import { SECTIONS, type SectionKind, sectionKind } from '../../src/notice/sections.ts';

function sectionIn(notice: Notice, kind: SectionKind): Notice {
  const { parent } = SECTIONS[kind];
  if (!parent) return notice;
  const holder = sectionIn(notice, parent);
  holder[kind] ??= [{}];
  return holder[kind][0] as Notice;
}

/**
 * An example notice with changes, such as `t_lat=+3834 rx.t_radius=5 -t_ctry -COORD`. The `t_` may be left
 * out, `,` separates repeated values, and `~` is a space.
 */
export function vary(base: ExampleName, changes = ''): Notice {
  const notice: Notice = JSON.parse(JSON.stringify(EXAMPLES[base]));
  for (const change of changes.split(' ').filter(Boolean)) {
    const [name = '', value] = change.replace(/^-/, '').split('=');
    const kind = sectionKind(name);
    const item = itemOfColumn(name.replace(/^(\w+\.)?(t_)?/, '$1t_'));
    if (kind) delete sectionIn(notice, SECTIONS[kind].parent ?? 'NOTICE')[kind];
    else if (!item) throw new Error(`No such item: ${name}`);
    else if (value === undefined) delete sectionIn(notice, item.section)[item.key];
    else sectionIn(notice, item.section)[item.key] = value.replaceAll('~', ' ').split(',');
  }
  return notice;
}
