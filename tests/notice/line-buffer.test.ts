import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHUNK_BYTES } from '../../src/notice/format/input.ts';
import { LineBuffer } from '../../src/notice/format/line-buffer.ts';
import { linesOf } from '../../src/notice/format/text-writer.ts';
import { entryOf, sectionOf } from '../../src/notice/format/tree.ts';
import { KEYS } from '../../src/notice/keys.ts';
import { lineValue } from '../support/arbitraries.ts';

const plainEntry = (key, length) => Object.assign(entryOf(key, 'x'.repeat(length)), { plain: true });

function sectionWith(name, entries, children = []) {
  const section = sectionOf(name);
  section.entries.push(...entries);
  section.children.push(...children);
  return section;
}

const anyEntries = fc.array(
  fc.oneof(
    fc
      .tuple(fc.constantFrom(...KEYS), fc.integer({ min: 1, max: CHUNK_BYTES / 4 }))
      .map((given) => plainEntry(...given)),
    fc.tuple(fc.constantFrom('t_remarks', 'clé'), lineValue).map((given) => entryOf(...given)),
  ),
  { maxLength: 8 },
);
const anyNotice = fc
  .tuple(
    anyEntries,
    fc.array(fc.tuple(fc.constantFrom('ANTENNA', 'COORDINATION', 'OWN'), anyEntries), { maxLength: 2 }),
  )
  .map(([entries, children]) =>
    sectionWith(
      'NOTICE',
      entries,
      children.map((given) => sectionWith(...given)),
    ),
  );

const textOf = (notice) => `${linesOf(notice).join('\r\n')}\r\n`;

test('written straight as bytes, notices are what their lines spell, wherever a chunk ends', () => {
  const taken = new Set();
  fc.assert(
    fc.property(fc.array(anyNotice, { minLength: 8, maxLength: 20 }), (notices) => {
      const chunks = [];
      const buffer = new LineBuffer((bytes) => chunks.push(bytes));
      for (const notice of notices) {
        const isUsual = buffer.addUsual(notice);
        if (!isUsual) buffer.add(textOf(notice));
        taken.add(isUsual);
      }
      buffer.flush();
      return Buffer.concat(chunks).toString('latin1') === notices.map(textOf).join('');
    }),
  );
  expect(taken.size).toBe(2);
});

test.each(['two\nlines', 'Ωμέγα'])('a notice with the value %j is left to the careful way', (value) => {
  const chunks = [];
  const buffer = new LineBuffer((bytes) => chunks.push(bytes));
  const antenna = sectionWith('ANTENNA', [entryOf('t_remarks', value)]);
  expect(buffer.addUsual(sectionWith('NOTICE', [plainEntry('t_site_name', 5)], [antenna]))).toBe(false);
  buffer.flush();
  expect(Buffer.concat(chunks)).toHaveLength(0);
});
