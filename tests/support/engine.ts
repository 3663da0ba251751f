import { existsSync } from 'node:fs';
import { EXAMPLES_AS_OF } from '../../src/check/rule-examples.ts';
import { check } from '../../src/frontends/library/index.ts';
import { loadTranslator } from '../../src/node/catalogues.ts';
import { loadReference } from '../../src/node/reference.ts';
import { checkSettingsOf } from '../../src/operations/settings.ts';

export const t = loadTranslator('en', 'library');
export const options = checkSettingsOf({ asOf: EXAMPLES_AS_OF, maxFindings: 0 }, loadReference());
export const latin1 = (text) => Buffer.from(text, 'latin1');
export const fromLatin1 = (bytes) => Buffer.from(bytes).toString('latin1');

export async function checked(source, settings = {}) {
  return (await check(source, { asOf: EXAMPLES_AS_OF, ...settings })).files[0];
}

/** Errors and warnings as `severity rule key`. */
export const brief = (findings) =>
  findings
    .filter(({ severity }) => severity !== 'info')
    .map(({ severity, rule, key }) => `${severity} ${rule} ${key ?? ''}`.trim());

export const verdicts = async (source, settings = {}) => brief((await checked(source, settings)).findings);

/** Material that is not ours to ship. Tests that need it are skipped, visibly, where it is absent. */
export const shared = (path) => `../shared/${path}`;
export const hasShared = existsSync(shared('cases.json'));
