import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { today } from '../../src/base/date.ts';
import { workspace } from '../support/command.ts';
import { fileOf, onBothDatabases, station, useRegister } from '../support/register.ts';

const FAULTY = fileOf([station('A', 168.1, { t_d_inuse: undefined, t_ctry: 'PT' })]);

onBothDatabases((fresh) => {
  test('what was submitted in one language is shown in another, and no sentence is stored', async () => {
    const db = await fresh();
    const { fxm, json } = workspace({ 'a.txt': FAULTY });
    fxm(`register submit a.txt --db ${db} --lang es`);
    for (const lang of ['en', 'fr']) {
      const { findings } = json(`check a.txt --lang ${lang}`).files[0];
      expect(findings).toHaveLength(2);
      expect(json(`register show A --db ${db} --lang ${lang}`).findings).toEqual(expect.arrayContaining(findings));
      expect(json(`register history A --db ${db} --lang ${lang}`)[0].note).toContain(findings[0].message);
    }
    const register = await useRegister(() => db);
    expect((await register.rows({ status: 'all' }, today()))[0].findings).not.toMatch(/"message"|Falta/);
  });
});

test('the sentences that release 1 stored still show', () => {
  const { json } = workspace({ 'old.db': readFileSync('tests/fixtures/1.0/returned-in-spanish.db') });
  const [finding] = json('register show A --db old.db --lang en').findings;
  expect(finding).toMatchObject({
    rule: 'missing-item',
    key: 't_d_inuse',
    line: 4,
    help: expect.stringMatching(/^Add it/),
  });
  expect(finding.message).toMatch(/^Falta t_d_inuse|falta t_d_inuse/i);
  expect(json('register history A --db old.db')[0].note).toBe(finding.message);
});
