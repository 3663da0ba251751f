import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inputOf } from '../../src/notice/format/input.ts';
import { PackedSection } from '../../src/notice/format/packed.ts';
import { readInput } from '../../src/notice/format/read.ts';
import { sectionOf } from '../../src/notice/format/tree.ts';

const contentOf = ({ kind, name, entries, children }) => ({
  kind,
  name,
  entries: entries.map(({ id, key, value, plain }) => [id, key, value, plain]),
  children: children.map(contentOf),
});

async function sectionsIn(path) {
  const sections = [];
  const sink = { section: (one) => sections.push(one), problem() {}, end() {} };
  await readInput(inputOf(path, readFileSync(path)), { open: () => sink });
  return sections;
}

test('packed sections open as they were, however many are opened in between', async () => {
  const odd = sectionOf('notice', 7).add('T_Remarks', 'two\nlines').add('', '["').add('own', 'Évora 北京');
  odd.children.push(sectionOf('[Own]').add('t_lat', ''), sectionOf('ANTENNA'));
  const sections = [
    odd,
    ...(await sectionsIn('examples/all-types.txt')),
    ...(await sectionsIn('examples/with-faults.txt')),
  ];
  const packed = sections.map(PackedSection.of);
  for (let round = 0; round < 2; round++) {
    expect(packed.map((one) => contentOf(one.open()))).toEqual(sections.map(contentOf));
    expect(packed.map((one) => one.open().line)).toEqual(sections.map(({ line }) => line));
  }
});
