import { readFileSync } from 'node:fs';
import { loadTranslator } from '../../src/node/catalogues.ts';
import { canonical } from '../../src/notice/format/canonical.ts';
import { toObject } from '../../src/notice/format/json-form.ts';
import { reportedFile } from '../../src/report/json.ts';
import { build } from '../../src/sheets/build.ts';
import { withFlags } from '../../src/sheets/mapping.ts';
import { readMapping } from '../../src/sheets/mapping-reader.ts';
import { readSheets } from '../../src/sheets/read.ts';
import { options } from './engine.ts';

export const LINKS = readFileSync('examples/links.csv', 'utf8');
export const LINKS_MAPPING = readFileSync('examples/links.yaml', 'utf8');

/** Builds a CSV text, a file's bytes or ready sheets, and gives the outcome as plain data. */
export async function built(source, yaml = '', flags = {}) {
  const sheets = Array.isArray(source) ? source : await readSheets(Buffer.from(source));
  const result = await build('sheet', sheets, withFlags(readMapping(yaml), flags), options, {
    keepInvalid: flags.keepInvalid,
  });
  const { findings } = reportedFile(result.report, loadTranslator('en', 'command'));
  return {
    ...result,
    findings,
    notices: result.document.notices.map((notice) => toObject(canonical(notice))),
    errors: findings
      .filter(({ severity }) => severity === 'error')
      .map(({ rule, key, cell }) => [rule, key, cell].filter(Boolean).join(' ')),
  };
}

export const sheet = (name, ...rows) => ({ name, epoch: 25_569, rows });

/** Text in a code page of one or two bytes a character, with `?` for what that lacks. */
export function encodedAs(text, page) {
  const decoder = new TextDecoder(page);
  const codes = new Map();
  for (let code = 0xfefe; code >= 0; code = code === 0x8140 ? 0xff : code - 1) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    codes.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return Uint8Array.from([...text].flatMap((character) => codes.get(character) ?? 63));
}
