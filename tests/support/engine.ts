import { existsSync } from 'node:fs';
import { parseDate } from '../../src/base/date.ts';
import { check } from '../../src/frontends/library/index.ts';
import { loadTranslator } from '../../src/node/catalogues.ts';
import { loadReference } from '../../src/node/reference.ts';
import { sectionsOf } from '../../src/notice/format/document.ts';
import { concatBytes } from '../../src/notice/format/encoding.ts';
import { checkSettingsOf } from '../../src/operations/read-options.ts';
import { writeSections } from '../../src/operations/writers.ts';
import { EXAMPLES_AS_OF } from './rule-examples.ts';

export const t = loadTranslator('en', 'library');
export const options = checkSettingsOf({ asOf: parseDate(EXAMPLES_AS_OF), maxFindings: 0 }, loadReference());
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

/** A document in one of the product's forms. */
export async function exported(document, extension, translate = t) {
  const chunks = [];
  const put = (bytes) => chunks.push(bytes);
  const losses = await writeSections(sectionsOf(document), extension, put, { t: translate, settings: options });
  return { bytes: concatBytes(chunks), losses };
}
