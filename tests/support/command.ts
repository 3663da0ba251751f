import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const FXM = resolve('dist/fxm.js');
export const ENVIRONMENT = { PATH: process.env.PATH };

/** A scratch folder, and the built command running in it. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'fxm-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const put = (name, content) => writeFileSync(path(name), content);
  for (const [name, content] of Object.entries(files)) put(name, content);
  const run = (args, extra = {}) => {
    const env = { ...ENVIRONMENT, ...extra.env };
    const result = spawnSync(process.execPath, [...(extra.node ?? []), FXM, ...args], {
      cwd: folder,
      env,
      input: extra.input,
      maxBuffer: 1e9,
    });
    return {
      status: result.status,
      stdout: result.stdout.toString(),
      stderr: result.stderr.toString(),
      bytes: result.stdout,
    };
  };
  const fxm = (line, extra = {}) => run(line.split(' '), extra);
  return {
    folder,
    path,
    put,
    run,
    fxm,
    json: (line) => JSON.parse(fxm(`${line} --format json`).stdout),
    get: (name, encoding = 'latin1') => readFileSync(path(name), encoding),
    list: () => readdirSync(folder).sort(),
  };
}
