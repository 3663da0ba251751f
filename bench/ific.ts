import { writeFileSync } from 'node:fs';
import { read } from '../src/frontends/library/files.ts';
import { type MadeRow, makeIssue } from '../tests/support/ific.ts';
import { seeded } from './generate.ts';
import { linkNotice, noticeFile, type Region, randomLinks } from './links.ts';
import { FXM, type Job, measure, run, tell } from './measure.ts';

const FRANCE: Region = { west: -1, south: 44, wide: 7, high: 5 };
/** Each administration's links in the issue, by their share of it, and where they are. */
const SENDERS = [
  ['F', 0.1, FRANCE],
  ['SUI', 0.1, { west: 6.7, south: 46.3, wide: 2, high: 0.9 }],
  ['D', 0.2, { west: 8, south: 48, wide: 4, high: 4 }],
  ['CHN', 0.6, { west: 103, south: 25, wide: 12, high: 12 }],
] as const;

function linksOf(adm: string, prefix: string, count: number, region: Region): string {
  const notices = [...randomLinks(prefix, count, region, seeded(prefix.length))].map(linkNotice);
  return noticeFile(adm, notices).replaceAll('t_ctry=F', `t_ctry=${adm}`);
}

export async function measureIfic(input: (name: string, make: (path: string) => unknown) => string): Promise<void> {
  const db = input('links.db', (path) => {
    const entries = input('on-record.txt', (file) => writeFileSync(file, linksOf('F', 'ENTRY', 100_000, FRANCE)));
    const sent = input('sent.txt', (file) => writeFileSync(file, linksOf('F', 'F', 1000, FRANCE)));
    run({ args: [FXM, 'register', 'import', entries, '--db', path, '--as-of', '2026-05-01'] });
    run({ args: [FXM, 'register', 'submit', sent, '--db', path, '--as-of', '2026-05-10'] });
  });
  const nearby: Record<number, string> = {};
  async function screening(count: number): Promise<Job> {
    const rows: MadeRow[] = [];
    for (const [adm, share, region] of SENDERS)
      for (const notice of (await read(linksOf(adm, adm, count * share, region))).notices)
        rows.push({ adm, notice, part: '2', ituId: 126_000_000 + rows.length, received: '2026-05-11' });
    const issue = input(`issue-${count}.db3`, (path) => makeIssue(path, { rows }));
    return {
      args: [FXM, 'ific', issue, '--adm', 'F', '--db', db, '-o', `${issue}.html`, '--force'],
      expect: new RegExp(`to be entered: ${count / 10}\\.`),
      tellsMemory: true,
      onOutput: (text) => Object.assign(nearby, { [count]: /and mobiles: (.*)\./.exec(text)![1] }),
    };
  }
  const m = measure(1, { large: await screening(10_000), small: await screening(1000) });
  tell(
    `\`ific\`, 10,000 notices against 100,000 entries: ${nearby[10_000]} studied`,
    m.large,
    `1,000 notices, ${nearby[1000]} studied`,
    m.small,
    'under 600 MiB',
  );
}
