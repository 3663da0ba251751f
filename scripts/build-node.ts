import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';

// One bundle starts far sooner than a hundred modules. Each command's own code is split off, to load on demand.
// The libraries that every command needs go into it too; those in `dependencies` stay outside.

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const FOR_NODE = {
  outdir: 'dist',
  bundle: true,
  external: Object.keys({ ...dependencies, ...optionalDependencies }),
  // Some of them are CommonJS, and ask for Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  metafile: true,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
} as const satisfies BuildOptions;

/** With all that they import, these are what nearly every job needs. */
const CORE = [
  'src/node/catalogues.ts',
  'src/node/folder.ts',
  'src/node/halves/check.ts',
  'src/node/output.ts',
  'src/node/reference.ts',
  'src/operations/check.ts',
  'src/operations/job.ts',
  'src/operations/option-help.ts',
  'src/report/formats.ts',
  'src/report/terminal.ts',
];

async function coreFiles(): Promise<Set<string>> {
  const { metafile } = await build({ ...FOR_NODE, entryPoints: CORE, splitting: true, write: false });
  const files = new Set(CORE);
  for (const file of files)
    for (const { path, kind } of metafile.inputs[file]?.imports ?? []) if (kind !== 'dynamic-import') files.add(path);
  return files;
}

/** esbuild makes a chunk for each set of users that some code has. With the same users, the core is one chunk and not sixty. */
function keepingTogether(core: ReadonlySet<string>): Plugin {
  const imports = CORE.map((file) => `import ${JSON.stringify(`${process.cwd()}/${file}`)};`).join('');
  return {
    name: 'core',
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const file = relative('.', path).replaceAll(sep, '/');
        if (core.has(file) || !file.startsWith('src/')) return undefined;
        return { contents: `${readFileSync(path, 'utf8')}\n${imports}`, loader: 'ts' };
      }),
  };
}

export async function bundleForNode(): Promise<Metafile[]> {
  const shared = build({
    ...FOR_NODE,
    entryPoints: {
      fxm: 'src/frontends/cli/fxm.ts',
      index: 'src/frontends/library/index.ts',
      'path-worker': 'src/node/paths/worker.ts',
      'server-worker': 'src/frontends/server/worker.ts',
    },
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    plugins: [keepingTogether(await coreFiles())],
  });
  // These need only a part of the core, and must start quickly.
  const alone = build({
    ...FOR_NODE,
    entryPoints: { 'check-worker': 'src/node/halves/worker.ts', 'server-watchdog': 'src/frontends/server/watchdog.ts' },
  });
  return (await Promise.all([shared, alone])).map(({ metafile }) => metafile);
}
