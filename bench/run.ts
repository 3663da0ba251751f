import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { writeLinks, writeNotices } from './generate.ts';
import { measureIfic } from './ific.ts';
import { measureInterference } from './interference.ts';
import { tryLimits } from './limits.ts';
import { measureLoad } from './load.ts';
import { BASELINES, FXM, type Job, measure, run, tell } from './measure.ts';
import { measureWholeRegister } from './million.ts';
import { measurePropagation } from './propagation.ts';
import { measureWorkbench } from './workbench.ts';

// npm run bench [-- check scale start build submit query pack csv kml xlsx fix plan p452 interference ific million workbench load limits]. BENCH_DIR keeps the inputs between runs.

const folder = process.env.BENCH_DIR ?? mkdtempSync(join(tmpdir(), 'fxm-bench-'));
mkdirSync(folder, { recursive: true });
buildSync({ entryPoints: ['bench/baselines/*.ts'], outdir: BASELINES, outExtension: { '.js': '.mjs' } });

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const baseline = (name: string, ...args: string[]): Job => ({ args: [`${BASELINES}/${name}.mjs`, ...args] });
const fxm = (expect: RegExp, ...args: string[]): Job => ({ args: [FXM, ...args], expect });
const erase = (path: string) => () => {
  for (const ending of ['', '-wal', '-shm']) rmSync(path + ending, { force: true });
};

function input(name: string, make: (path: string) => unknown): string {
  const path = join(folder, name);
  if (!existsSync(path)) make(path);
  return path;
}

const notices = (count: number, part = 0) => input(`${count}-${part}.txt`, (path) => writeNotices(path, count, part));
const check = (count: number) =>
  fxm(new RegExp(`${count.toLocaleString('en')} notices?, no errors`), 'check', notices(count));

const FAULTS = [
  [/t_d_inuse=.*/, 't_d_inuse=03/04/2026'],
  [/(t_lat=.{5})../, '$160'],
  [/(t_freq_assgn=\d+)\./, '$1,'],
  [/t_addr_code=.*\r\n/, ''],
  [/t_ctry=F/, 't_ctry=FRA'],
  [/t_emi_cls/, 't_emi_class'],
] as const;

/** Each has one safe fix. */
const SLIPS = [
  [/t_d_inuse=(\d+)-(\d+)-/, 't_d_inuse=$1/$2/'],
  [/t_op_hh_to=(\d\d):/, 't_op_hh_to=$1'],
  [/t_d_inuse=(\d+)-(\d+)-/, 't_d_inuse=$1.$2.'],
] as const;

function spoiler(faults: readonly (readonly [RegExp, string])[]): (notice: string) => string {
  let count = 0;
  return (notice) => {
    const [pattern, replacement] = faults[count++ % faults.length]!;
    return notice.replace(pattern, replacement);
  };
}

const register = (count: number) =>
  input(`${count}.db`, (db) => {
    for (let part = 0; part * 200_000 < count; part++)
      run({ ...fxm(/imported/, 'register', 'import', notices(Math.min(count, 200_000), part), '--db', db) });
  });

const writing = (name: string) => ['-o', join(folder, name), '--force'];

/** Processor time and peak memory on 100,000 notices. */
function againstScript(name: string, job: Job, target: string): void {
  const counted = { tellsMemory: true, countsProcessor: true };
  const m = measure(Math.min(3, ROUNDS), {
    job: { ...job, ...counted },
    script: { ...baseline('script', notices(100_000)), ...counted },
  });
  tell(name, m.job, 'the script', m.script, target);
}

const converting = (form: string, target: string) => () =>
  againstScript(
    `\`convert\` to ${form}`,
    fxm(/100,000 notices/, 'convert', notices(100_000), ...writing(`converted.${form}`)),
    target,
  );

const BENCHMARKS: Record<string, () => unknown> = {
  check() {
    const faulty = input('faulty.txt', (path) => writeNotices(path, 200_000, 0, spoiler(FAULTS)));
    const m = measure(ROUNDS, {
      clean: check(200_000),
      script: baseline('script', notices(200_000)),
      floor: baseline('floor', notices(200_000)),
      faulty: { ...fxm(/200,000 notices have errors/, 'check', faulty), status: 1 },
    });
    tell('`check`, 200,000 notices', m.clean, 'the script', m.script, '3.5 times as fast; the aim is 5', true);
    tell('the same', m.clean, 'the floor', m.floor, '');
    tell('the same, a fault in each', m.faulty, 'clean', m.clean, 'at most 1.5');
  },
  scale() {
    const m = measure(Math.min(3, ROUNDS), {
      large: { ...check(2_000_000), tellsMemory: true },
      small: { ...check(200_000), tellsMemory: true },
    });
    tell('`check`, 2,000,000 notices', m.large, '200,000', m.small, 'at most 11; under 400 MiB');
  },
  start() {
    const m = measure(21, {
      one: fxm(/1 notice, no errors/, 'check', 'examples/notices/t11-link.txt'),
      node: { args: ['-e', '0'] },
    });
    tell('`check`, one notice', m.one, '`node -e 0`', m.node, 'at most 8');
  },
  build() {
    const csv = input('links.csv', (path) =>
      writeLinks(path, 200_000, readFileSync('examples/links.csv', 'utf8').split('\n')[0]!),
    );
    const building = fxm(
      /200,000 written/,
      'build',
      csv,
      '--map',
      'examples/links.yaml',
      '--set',
      't_adm=F',
      '-o',
      join(folder, 'built.txt'),
      '--force',
    );
    const m = measure(ROUNDS, { build: { ...building, tellsMemory: true }, papa: baseline('papa', csv) });
    tell('`build`, 200,000 CSV rows', m.build, '`Papa.parse`', m.papa, 'at most 5; under 1 GiB');
  },
  submit() {
    const [db, bare] = [join(folder, 'submitted.db'), join(folder, 'bare.db')];
    const m = measure(Math.min(3, ROUNDS), {
      submit: { ...fxm(/200,000 accepted/, 'register', 'submit', notices(200_000), '--db', db), before: erase(db) },
      insert: { ...baseline('insert', db, bare), before: erase(bare), timesItself: true },
    });
    tell('`register submit`, 200,000 notices', m.submit, 'a bare insert', m.insert, 'at most 4');
  },
  query() {
    const queries = {
      '`register show`': [/recorded since/, 'show', 'F-50000'],
      '`register list`, 1 km round a point': [/entr/, 'list', '--near', '46.5,2.5', '--within', '1'],
      '`register list`, one channel within 10 km': [
        /entr/,
        'list',
        '--frequency',
        '163.0125',
        '--near',
        '46.5,2.5',
        '--within',
        '10',
      ],
    } as const;
    for (const [name, [expect, ...args]] of Object.entries(queries)) {
      const m = measure(9, {
        large: fxm(expect, 'register', ...args, '--db', register(1_000_000)),
        small: fxm(expect, 'register', ...args, '--db', register(100_000)),
      });
      tell(`${name}, in 1,000,000`, m.large, 'in 100,000', m.small, 'at most 2');
    }
  },
  pack: () =>
    againstScript(
      '`pack`',
      fxm(/100,000 notices from F/, 'pack', notices(100_000), ...writing('packed.zip')),
      'at most 3; 400 MiB',
    ),
  csv: converting('csv', 'at most 3; 400 MiB'),
  kml: converting('kml', 'at most 3; 400 MiB'),
  xlsx: converting('xlsx', 'at most 6; 400 MiB'),
  fix() {
    const slips = input('slips.txt', (path) => writeNotices(path, 100_000, 0, spoiler(SLIPS)));
    const fixing = fxm(/100,000 notices, no errors/, 'fix', slips, ...writing('fixed.txt'));
    againstScript('`fix`, a fault in each notice', fixing, 'at most 4; 400 MiB');
  },
  plan() {
    const planning = (count: number) => {
      const changed = input(`all-changed-${count}.txt`, (path) =>
        writeNotices(path, count, 0, (notice) => notice.replace(/t_d_inuse=20\d\d/, 't_d_inuse=1999')),
      );
      const totals = new RegExp(`Plan: 0 ADD, ${count.toLocaleString('en')} MODIFY`);
      return fxm(totals, 'plan', changed, '--against', notices(count), ...writing('plan.txt'));
    };
    againstScript('`plan`, every notice changed', planning(100_000), 'at most 8; 700 MiB');
    const m = measure(Math.min(3, ROUNDS), { large: planning(100_000), small: planning(10_000) });
    tell('`plan`, 100,000 notices', m.large, '10,000', m.small, 'at most 12');
  },
  million: () => measureWholeRegister(register(1_000_000), notices(100_000), folder),
  limits: () => tryLimits(input, folder),
  p452: measurePropagation,
  interference: () => measureInterference(input),
  ific: () => measureIfic(input),
  async workbench() {
    run(fxm(/Wrote/, 'workbench', '-o', join(folder, 'fxm.html'), '--force'));
    console.log(
      '\n| File | Until its findings show | Until an edit is checked | Longest task on the page |\n|---|---|---|---|',
    );
    await measureWorkbench(join(folder, 'fxm.html'), notices(200), notices(50_000));
  },
  load: () => measureLoad(notices),
};

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n\n| Job | Time | Against | Ratio | Target |\n|---|---|---|---|---|`,
);
try {
  // The trial of the limits is long, and runs only when it is named.
  const usual = Object.keys(BENCHMARKS).filter((name) => name !== 'limits');
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : usual) await BENCHMARKS[name]!();
} finally {
  if (!process.env.BENCH_DIR) rmSync(folder, { recursive: true });
}
