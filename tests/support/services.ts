import { execFileSync, spawnSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

// Finds or installs Chromium, Firefox and PostgreSQL, and runs a throw-away database for the tests.

const isRoot = process.getuid?.() === 0;
const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

function findInitdb() {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => +b - +a) : [];
  return versions.map((version) => join(debian, version, 'bin/initdb')).find(existsSync) ?? onPath('initdb');
}

/** By the name of Debian's package. */
const PROGRAMS = {
  postgresql: findInitdb,
  chromium: () => process.env.CHROMIUM ?? onPath('chromium'),
  'firefox-esr': () => process.env.FIREFOX ?? onPath('firefox-esr'),
};

function install(packages) {
  const asRoot = isRoot ? [] : ['sudo', '-n'];
  for (const step of [['update'], ['install', '-y', '--no-install-recommends', ...packages, 'fonts-liberation']]) {
    const [command, ...args] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...step];
    spawnSync(command, args, { stdio: ['ignore', 'ignore', 'inherit'] });
  }
}

async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** With `certificate`, the paths of one and of its key, it also takes connections over TLS. */
export async function startPostgres(certificate) {
  const initdb = findInitdb();
  const folder = mkdtempSync(join(tmpdir(), 'fxm-postgres-'));
  // PostgreSQL will not run as root.
  const user = isRoot ? { uid: 65_534, gid: 65_534 } : {};
  if (isRoot) chownSync(folder, user.uid, user.gid);
  const run = (program, ...args) =>
    execFileSync(program, ['-D', join(folder, 'data'), ...args], {
      ...user,
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  const control = initdb.replace(/initdb$/, 'pg_ctl');
  const port = await freePort();
  run(initdb, '--username=fxm', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync');
  for (const [name, path] of Object.entries(certificate ?? {})) {
    const copy = join(folder, 'data', `server.${name}`);
    writeFileSync(copy, readFileSync(path), { mode: 0o600 });
    if (isRoot) chownSync(copy, user.uid, user.gid);
  }
  const settings = `-c fsync=off -c ssl=${certificate ? 'on' : 'off'}`;
  run(control, '-l', join(folder, 'log'), '-o', `-p ${port} -h 127.0.0.1 -k ${folder} ${settings}`, 'start');
  const stop = () => {
    run(control, '-m', 'immediate', 'stop');
    rmSync(folder, { recursive: true });
  };
  return { url: `postgres://fxm@127.0.0.1:${port}`, stop };
}

export default async function setup(project) {
  const missing = () => Object.keys(PROGRAMS).filter((name) => !PROGRAMS[name]());
  if (missing().length > 0 && onPath('apt-get')) install(missing());
  if (missing().length > 0) {
    const problem = `Could not find or install: ${missing().join(', ')}.`;
    if (process.env.CI) throw new Error(problem);
    console.warn(`${problem} The tests that need it are skipped.`);
  }
  const postgres = findInitdb() && (await startPostgres());
  project.provide('postgres', postgres?.url);
  project.provide('chromium', PROGRAMS.chromium());
  project.provide('firefox', PROGRAMS['firefox-esr']());
  return () => postgres?.stop();
}
