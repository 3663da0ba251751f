import { expect, test } from 'vitest';
import { FIX_IS_SAFE } from '../../src/check/fix-kinds.ts';
import { RULE_IDS, RULES } from '../../src/check/rules/all.ts';
import { LANGUAGES } from '../../src/node/catalogues.ts';
import { badValue, goodValue } from '../../src/notice/item-examples.ts';
import { ITEMS } from '../../src/notice/items.ts';
import { SECTIONS } from '../../src/notice/sections.ts';
import { checked } from '../support/engine.ts';
import { exampleFiles } from '../support/rule-examples.ts';

const aboutNotices = RULE_IDS.filter((id) => !['terrain', 'sheets', 'register'].includes(RULES[id].category));

test.each(aboutNotices)('%s: the good example is quiet and the bad one breaks it', async (id) => {
  const { example, fixes } = RULES[id];
  const { good, bad } = exampleFiles(example);
  const { edition } = example;
  const ofGood = (await checked(good, { edition })).findings;
  // A broadcasting notice is always said to be checked only in part.
  expect(ofGood.filter(({ rule }) => id === 'foreign-notice' || rule !== 'foreign-notice')).toEqual([]);
  const messages = [];
  for (const lang of LANGUAGES) {
    const finding = (await checked(bad, { edition, lang })).findings.find(({ rule }) => rule === id);
    expect(finding).toMatchObject({ severity: RULES[id].severity, clause: expect.stringMatching(/\S/) });
    expect(finding.message).not.toMatch(/undefined|NaN|[{}]/);
    if (finding.fix) expect(fixes.map((kind) => FIX_IS_SAFE[kind])).toContain(finding.fix.safe);
    messages.push(finding.message);
  }
  expect(new Set(messages).size).toBe(LANGUAGES.length);
});

test.each(ITEMS.map((item) => [item.column, item]))(
  '%s: the values that explain shows are good and bad',
  async (_, item) => {
    const findingsOn = async (value) => {
      let text = `${item.key}=${value}\n`;
      for (let kind = item.section; kind; kind = SECTIONS[kind].parent) text = `<${kind}>\n${text}</${kind}>\n`;
      return (await checked(text)).findings.filter(({ key }) => key === item.key);
    };
    expect(await findingsOn(goodValue(item))).toEqual([]);
    expect(await findingsOn(badValue(item))).not.toEqual([]);
  },
);
