import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { ruleOf } from '../../src/check/file-report.ts';
import { RULE_IDS } from '../../src/check/rules.ts';
import { MESSAGES } from '../../src/messages/catalogue.ts';
import { FINDINGS } from '../../src/messages/findings.ts';
import { LANGUAGES, languageOf } from '../../src/messages/phrase.ts';

function parameters(elements) {
  return elements.flatMap(({ type, value, options = {} }) => [
    ...(type === 0 || value === undefined ? [] : [value]),
    ...Object.values(options).flatMap((option) => parameters(option.value)),
  ]);
}

test('every message is in every language, with the same parameters', () => {
  for (const [id, message] of Object.entries(MESSAGES)) {
    const [english, ...others] = LANGUAGES.map((language) => {
      // A straight apostrophe is ICU's escape, and would swallow a parameter.
      expect(message[language], `${id} ${language}`).toMatch(/^[^']+$/);
      return new Set(
        parameters(new IntlMessageFormat(message[language], language, undefined, { ignoreTag: true }).getAst()),
      );
    });
    for (const other of others) expect(other, id).toEqual(english);
    if (message.en.split(' ').length > 5) expect(new Set(Object.values(message)).size, id).toBe(LANGUAGES.length);
  }
});

test('every rule has findings, and every finding a rule', () => {
  expect(new Set(Object.keys(FINDINGS).map(ruleOf))).toEqual(new Set(RULE_IDS));
});

test('the locale gives the language', () => {
  expect(['es_MX.UTF-8', 'fr-CA', 'C', 'est', undefined].map(languageOf)).toEqual(['es', 'fr', 'en', 'en', 'en']);
});
