import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inChunks, jsonPieces, LazyList } from '../../src/report/pieces.ts';

const lazily = (value) =>
  Array.isArray(value)
    ? new LazyList(value, lazily)
    : value && typeof value === 'object'
      ? Object.fromEntries(Object.entries(value).map(([key, member]) => [key, lazily(member)]))
      : value;

test('JSON in pieces is what JSON.stringify gives', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (json) => {
      const value = { json, absent: undefined, holes: [undefined, []] };
      expect([...jsonPieces(lazily(value))].join('')).toBe(`${JSON.stringify(value, null, 2)}\n`);
      expect([...jsonPieces(lazily(value), 0)].join('')).toBe(JSON.stringify(value));
    }),
  );
});

test('no piece grows with the report, however its lists are nested', () => {
  const nested = (depth) => (depth === 0 ? 'x' : Array.from({ length: 50 }, () => nested(depth - 1)));
  const chunks = [...inChunks(jsonPieces({ all: nested(3) }))];
  expect(JSON.parse(chunks.join(''))).toEqual({ all: nested(3) });
  expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(100_000);
});
