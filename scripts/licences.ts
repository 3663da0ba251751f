import { readdirSync, readFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

/** The map is made from these. */
const DATA = ['node_modules/world-atlas', 'node_modules/@rapideditor/country-coder'];

/** A bundle carries other people's code, so it must carry their licences too. */
export function licencesOf(metafiles: readonly Metafile[]): string {
  const folders = metafiles.flatMap(({ inputs }) =>
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  const texts = [...new Set([...folders, ...DATA])].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    return `${name} (${license})\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
  return [readFileSync('LICENSE', 'utf8'), ...texts].join('\n\n');
}
