import { readdirSync, readFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

/** The map is made from these. */
const DATA = ['node_modules/world-atlas', 'node_modules/@rapideditor/country-coder'];

/** ITU's figures are not ours to license. Each of their files states its terms, which a bundler would drop. */
const FIGURES = 'src/propagation/data';

function termsOfFigures(): string[] {
  return readdirSync(FIGURES).map((file) => {
    const { title, licence, notice, changes } = JSON.parse(readFileSync(`${FIGURES}/${file}`, 'utf8'));
    return [title, licence, notice, changes].join('\n');
  });
}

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
  return [readFileSync('LICENSE', 'utf8'), ...termsOfFigures(), ...texts].join('\n\n');
}
