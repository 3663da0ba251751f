import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openFolder } from '../../src/node/folder.ts';
import { workspace } from '../support/command.ts';

const text = (bytes) => Buffer.from(bytes).toString();

test('a folder gives the files of its sub-folders once, without clutter', async () => {
  const { folder, path, put } = workspace({ 'b.txt': 'second', '._b.txt': '' });
  mkdirSync(path('a'));
  put('a/one.txt', 'first');
  symlinkSync(folder, path('a/up'));
  const files = await openFolder(folder).files();
  expect(files.map(({ name, size }) => [name, size])).toEqual([
    ['a/one.txt', 5],
    ['b.txt', 6],
  ]);
  expect(text(await files[0].read())).toBe('first');
  expect(text(await files[1].readPart(3, 100))).toBe('ond');
});

test('one file is a folder too, and a wrong path is refused at once', async () => {
  const { path } = workspace({ 'b.txt': '' });
  expect((await openFolder(path('b.txt')).files()).map(({ name }) => name)).toEqual(['b.txt']);
  expect(() => openFolder(path('none'))).toThrow('refusal.file');
});
