import { expect, test } from 'vitest';
import { interference } from '../../src/frontends/library/index.ts';
import { workspace } from '../support/command.ts';
import { onBothDatabases, startServer } from '../support/register.ts';
import { link, linksOf } from '../support/studies.ts';

const [A, B, C, D] = [50.1, 50.2, 50.25, 50.35].map((lat) => [lat, 6.5, 200]);
const ours = linksOf(link('SOUTH', A, B));
const against = linksOf(link('NORTH', C, D));
const figures = ({ pairs }) => pairs.map(({ from, to, iOverNDb }) => [from.reference, to.reference, iOverNDb]);

onBothDatabases((fresh) => {
  test('what is in process or on record gives the results of its file, and what was returned none', async () => {
    const [db, w] = [await fresh(), workspace({ 'new.txt': ours, 'old.txt': against })];
    const expected = figures((await interference(ours, { against })).report);
    expect(expected[0]).toEqual(['SOUTH', 'NORTH', expect.any(Number)]);
    const fxm = (line) => w.run([...line.split(' '), '--db', db]);
    const found = () => figures(JSON.parse(fxm('interference new.txt --format json').stdout));
    expect(fxm('register submit old.txt').status).toBe(0);
    expect(found()).toEqual(expected);
    expect(figures((await interference(ours, { db })).report)).toEqual(expected);
    expect(fxm('register return NORTH --provision 11.31').status).toBe(0);
    expect(found()).toEqual([]);
  });
});

test('the server gives the library’s results', async () => {
  const body = new FormData();
  for (const [name, text] of Object.entries({ file: ours, against })) body.set(name, new Blob([text]));
  const { url } = await startServer();
  const answer = await (await fetch(`${url}/api/interference?to=kml`, { method: 'POST', body })).json();
  expect(answer.pairs).toEqual((await interference(ours, { against })).report.pairs);
  expect(atob(answer.output)).toContain('<kml');
});
