import { describe, expect, test } from 'vitest';
import { isRuleId } from '../../../src/check/rules/all.ts';
import { EXAMPLES, exampleText } from '../../../src/notice/fxm/examples.ts';
import { ITEMS } from '../../../src/notice/items.ts';
import { EDITIONS } from '../../../src/notice/vocabulary.ts';
import { latin1, verdicts } from '../../support/engine.ts';
import { vary } from '../../support/variation.ts';
import { CASES } from './cases.ts';
import { CLAUSES, REASONS, rulesOf } from './coverage.ts';

function fileOf(base, changes, edition) {
  if (base === 'HEAD' || base === 'TAIL') {
    const text = exampleText([EXAMPLES['t12-base']], edition);
    const line = new RegExp(`^${changes.split('=')[0]}=.*$`, 'm');
    return line.test(text) ? text.replace(line, changes) : text.replace('</HEAD>', `${changes}\n</HEAD>`);
  }
  // The examples are written for today, and in 1999 a fixed HF station also had a class of operation.
  const in1999 = edition === '1999' && (base === 't11-hf' || base === 't17-adaptive') ? 'op_cls=A ' : '';
  return exampleText([vary(base, in1999 + changes)], edition);
}

describe.each(EDITIONS)('edition %s', (edition) => {
  test.each(Object.keys(EXAMPLES))('the example %s is clean', async (name) => {
    expect(await verdicts(fileOf(name, '', edition), { edition })).toEqual([]);
  });

  test.each(CASES.filter((one) => (one[4] ?? edition) === edition))(
    '§ %s: %s with %s',
    async (_, base, changes, expected) => {
      const found = await verdicts(latin1(fileOf(base, changes, edition)), { edition });
      expect(found.sort()).toEqual(expected.split('; ').filter(Boolean).sort());
    },
  );
});

test.each(CLAUSES)('§ %s has a rule that a case proves, or a reason', (clause) => {
  const rules = rulesOf(clause);
  expect(rules.length > 0 || clause in REASONS).toBe(true);
  expect(rules.filter((rule) => !isRuleId(rule))).toEqual([]);
});

test('items and cases cite only clauses that exist', () => {
  const cited = [...ITEMS.map(({ clause }) => clause), ...CASES.map(([clause]) => clause)];
  expect(cited.filter((clause) => !CLAUSES.includes(clause) && clause !== 'GE06')).toEqual([]);
});
