import { existsSync } from 'node:fs';
import { isAbsolute, normalize, sep } from 'node:path';

/** The files that a name with * or ? stands for, where the shell has left it as typed. With none, it stays. */
export async function filesMatching(name: string): Promise<string[]> {
  if (!/[*?]/.test(name) || existsSync(name)) return [name];
  const { escapePath, glob } = await import('tinyglobby');
  // Brackets are common in the names of files, and are no pattern here.
  const parts = name.replaceAll(sep, '/').split(/([*?]+)/);
  const pattern = parts.map((part, at) => (at % 2 === 1 ? part : escapePath(part))).join('');
  const found = await glob(pattern, {
    absolute: isAbsolute(name),
    caseSensitiveMatch: process.platform !== 'win32',
    expandDirectories: false,
  });
  return found.length > 0 ? found.map(normalize).sort() : [name];
}
