import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type Metafile } from 'esbuild';
import type { Catalogue } from '../src/messages/catalogue.ts';
import { accessInBrowser } from './access-in-browser.ts';
import { licencesOf } from './licences.ts';

const metafiles: Metafile[] = [];

async function bundle(entry: string): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    legalComments: 'none',
    plugins: [accessInBrowser],
    platform: 'browser',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.url': '"file:///"' },
  });
  metafiles.push(metafile);
  return outputFiles[0]!.text;
}

/** Large parts are packed, and the page unpacks each when it first needs it. */
const packed = (id: string, content: Uint8Array | string) =>
  `<script type="text/plain" id="${id}">${gzipSync(content).toString('base64')}</script>`;

/** The workbench as one page. Its policy lets it reach nothing but the server that it came from, if any. */
export async function buildWorkbench(map: Uint8Array, catalogues: ReadonlyMap<string, Catalogue>): Promise<string> {
  const [page, worker, style] = await Promise.all(
    ['page/main.tsx', 'worker/main.ts', 'page/style.css'].map((file) => bundle(`src/frontends/web/${file}`)),
  );
  const script = page!.replace(/<(?=\/script|!--)/gi, '\\x3c');
  const hash = createHash('sha256').update(script).digest('base64');
  const atlas = (scale: string) =>
    packed(`atlas-${scale}`, readFileSync(`node_modules/world-atlas/countries-${scale}.json`));
  const names = Object.fromEntries([...catalogues].map(([language, own]) => [language, own['language.name']]));
  const messages = [...catalogues].map(([language, own]) => packed(`messages-${language}`, JSON.stringify(own)));
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${hash}'; worker-src blob:; style-src 'unsafe-inline'; img-src data:; font-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'">
<title>fxmkit</title><link rel="icon" href="data:,"><style>${style}</style></head>
<body><div id="root"></div><noscript>This page needs JavaScript. Esta página necesita JavaScript. Cette page a besoin de JavaScript.</noscript>
<script type="application/json" id="settings"><!--settings--></script>
<script type="application/json" id="languages">${JSON.stringify(names)}</script>
${messages.join('\n')}
${packed('worker', worker!)}
${packed('map', map)}
${atlas('110m')}
${atlas('10m')}
<script type="text/plain" id="licences">${licencesOf(metafiles).replaceAll('<', '(')}</script>
<script>${script}</script></body></html>
`;
}
