import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedFiles } from '../../scripts/generated.ts';
import { checked } from '../support/engine.ts';

test.each(Object.entries(generatedFiles()))('%s is up to date (npm run docs)', (path, content) => {
  expect(readFileSync(path, 'utf8')).toBe(content);
});

test('the examples are clean together, in one file', async () => {
  expect(await checked(readFileSync('examples/all-types.txt'))).toMatchObject({ notices: 12, findings: [] });
});
