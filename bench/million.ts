import { join } from 'node:path';
import { attempt } from './limits.ts';

/** The jobs that go through a whole register, in the heap of an office computer. */
export function measureWholeRegister(db: string, wanted: string, folder: string): void {
  const to = (name: string) => ['-o', join(folder, name), '--force'];
  const jobs = {
    '`register status`': [/1,000,000/, 'register', 'status'],
    '`register export`': [/Wrote 1,000,000/, 'register', 'export', ...to('exported.txt')],
    '`register list` to CSV': [/1,000,000 entries/, 'register', 'list', ...to('listed.csv')],
    '`register verify`': [/1,000,000/, 'register', 'verify'],
    '`plan` for 100,000 of them': [/100,000 unchanged/, 'plan', wanted, ...to('plan.txt')],
  } as const;
  console.log('\n| Job | Processor time | Peak memory |\n|---|---|---|');
  for (const [name, [expect, ...args]] of Object.entries(jobs)) {
    const outcome = attempt({ args: () => [...args, '--db', db], expect });
    if (typeof outcome === 'string') throw new Error(`${name}: ${outcome}`);
    console.log(`| ${name} | ${outcome.seconds} s | ${outcome.mebibytes.toLocaleString('en')} MiB |`);
  }
}
