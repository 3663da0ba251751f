import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { readCatalogues } from '../../scripts/build-catalogues.ts';
import { optionNamed } from '../../src/base/choice.ts';
import { ruleOf } from '../../src/check/finding.ts';
import { RULE_IDS } from '../../src/check/rules/all.ts';
import { FRONT_ENDS, translator } from '../../src/messages/translate.ts';

const catalogues = await readCatalogues();
const english = catalogues.get('en');

const parsed = (text, language = 'en') =>
  new IntlMessageFormat(text, language, undefined, { ignoreTag: true }).getAst();

function parameters(elements) {
  return elements.flatMap(({ type, value, options = {} }) => [
    ...(type === 0 || value === undefined ? [] : [value]),
    ...Object.values(options).flatMap((option) => parameters(option.value)),
  ]);
}

/** All the words that a message can have in one front end. */
function wordsIn(elements, frontEnd) {
  return elements.flatMap(({ type, value, options }) => {
    if (!options) return type === 0 ? value : [];
    const branches = value === 'frontEnd' ? [options[frontEnd] ?? options.other] : Object.values(options);
    return branches.flatMap((branch) => wordsIn(branch.value, frontEnd));
  });
}

test.each([...catalogues.keys()])('%s has every message, with the parameters of the English', (language) => {
  const catalogue = catalogues.get(language);
  expect(Object.keys(catalogue).sort()).toEqual(Object.keys(english).sort());
  for (const [id, text] of Object.entries(catalogue)) {
    // A straight apostrophe is ICU's escape, and would swallow a parameter.
    expect(text, id).toMatch(/^[^']+$/);
    expect(new Set(parameters(parsed(text, language))), id).toEqual(new Set(parameters(parsed(english[id]))));
    const isSentence = wordsIn(parsed(english[id]), 'command').join('').split(' ').length > 5;
    if (isSentence && language !== 'en') expect(text, id).not.toBe(english[id]);
  }
});

test('there is a catalogue for each of ITU’s six languages', () => {
  expect([...catalogues.keys()].sort()).toEqual(['ar', 'en', 'es', 'fr', 'ru', 'zh']);
});

const pluralsIn = (elements) =>
  elements.flatMap(({ pluralType, options = {} }) => [
    ...(pluralType ? [Object.keys(options)] : []),
    ...Object.values(options).flatMap((option) => pluralsIn(option.value)),
  ]);

// A count may also be worded so that it needs no agreement, with `other` and exact numbers alone.
test.each([
  ['ar', ['one', 'two', 'few', 'many']],
  ['ru', ['one', 'few', 'many']],
  ['zh', []],
])('a plural in %s has all the forms of its language, or none', (language, forms) => {
  const lacking = Object.entries(catalogues.get(language)).filter(([, text]) =>
    pluralsIn(parsed(text, language)).some((keys) => {
      const named = keys.filter((key) => !/^(=|other$|zero$)/.test(key));
      return named.length > 0 && named.toSorted().join() !== forms.toSorted().join();
    }),
  );
  expect(lacking.map(([id]) => id)).toEqual([]);
});

/** Only the command says these; the last two are written into files, which travel between front ends. */
const OF_THE_COMMAND =
  /^((cli|option|command|fixed)\.|refusal\.listen$|report\.see-all|plan\.more|build\.see-review|map\.heading|template\.how)/;

test.each(FRONT_ENDS.filter((one) => one !== 'command'))('no message names a flag or a command in: %s', (frontEnd) => {
  const naming = [...catalogues].flatMap(([language, catalogue]) =>
    Object.entries(catalogue)
      .filter(([id]) => !OF_THE_COMMAND.test(id))
      .filter(([, text]) => /--[a-z]|\bfxm [a-z]/.test(wordsIn(parsed(text), frontEnd).join(' ')))
      .map(([id]) => `${language} ${id}`),
  );
  expect(naming).toEqual([]);
});

test('an option is named as each front end spells it', () => {
  const names = FRONT_ENDS.map((frontEnd) => translator('en', english, frontEnd)(optionNamed('asOf')));
  expect(names).toEqual(['--as-of', 'asOf', 'asOf', 'asOf']);
});

test('the catalogue and the rules name the same rules, and each has a finding', () => {
  const ids = Object.keys(english);
  expect(ids.flatMap((id) => /^about\.(.*)/.exec(id)?.[1] ?? []).sort()).toEqual(RULE_IDS.toSorted());
  expect(RULE_IDS.filter((rule) => !ids.some((id) => ruleOf(id) === rule) || !english[`help.${rule}`])).toEqual([]);
});
