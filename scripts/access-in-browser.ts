import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

/** Its ciphers would bring in half of Node. Only encrypted files and attachments need them, and neither is read. */
const WITHOUT_CIPHERS = `const refuse = () => { throw new Error('encrypted'); };
export const createDecipheriv = refuse, createHash = refuse, environment = { inflate: refuse };`;

/** mdb-reader expects Node's Buffer. It alone is given one, since other libraries would take a global one for Node. */
export const accessInBrowser: Plugin = {
  name: 'access-in-browser',
  setup(build) {
    build.onResolve({ filter: /^node:buffer$/ }, ({ kind, resolveDir }) =>
      build.resolve('buffer/', { kind, resolveDir }),
    );
    build.onLoad({ filter: /mdb-reader[\\/]lib[\\/].*\.js$/ }, ({ path }) => ({
      contents: /environment[\\/]index\.js$/.test(path)
        ? WITHOUT_CIPHERS
        : `import { Buffer } from 'node:buffer';${readFileSync(path, 'utf8')}`,
    }));
  },
};
