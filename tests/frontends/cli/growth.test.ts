import { statSync } from 'node:fs';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { crowdedLink, manyAntennas, oneChannel, oneIdentity, unknownKeys } from '../../../bench/crowds.ts';
import { noticeFile } from '../../../bench/links.ts';
import { LIMITS } from '../../../src/base/limits.ts';
import { workspace } from '../../support/command.ts';
import { LINKS_MAPPING } from '../../support/sheets.ts';

// Small inputs that make large jobs. Each runs in a heap that it would overflow if it held all that it makes.

const heapOf = (mebibytes) => ({ node: [`--max-old-space-size=${mebibytes}`] });
const countOf = (text, pattern) => text.match(pattern).length;
const SLOW = 300_000;

test(
  'overlaps among links on one channel',
  () => {
    const { fxm, get } = workspace({ 'ours.txt': oneChannel('O', 250), 'theirs.txt': oneChannel('T', 250) });
    fxm('register import ours.txt --db r.db');
    const screen = (more) => fxm(`register overlaps theirs.txt --within 100 --db r.db ${more}`, heapOf(96)).stdout;
    expect(screen('--limit 2')).toMatch(/250 of 250 notices.*\nOnly the nearest 500 of 62,500 overlaps.*--limit/);
    expect(countOf(screen('--format json'), /"sharedKHz"/g)).toBe(25_000);
    screen('--limit 250 -o all.csv');
    expect(countOf(get('all.csv'), /,recorded,/g)).toBe(62_500);
  },
  SLOW,
);

test(
  'submitting notices that have 200 errors each',
  () => {
    const { fxm, path } = workspace({ 'a.txt': unknownKeys(1500, 200) });
    expect(fxm('register submit a.txt --db r.db', heapOf(96)).stdout).toMatch(/300,000 errors.*1,500 returned/s);
    expect(statSync(path('r.db')).size).toBeLessThan(4 * statSync(path('a.txt')).size);
    expect(fxm('register show U-1499 --db r.db').stdout).toContain('… and 190 more.');
  },
  SLOW,
);

test.each([
  ['json', /"rule": "unknown-key"/g],
  ['csv', /,unknown-key,/g],
  ['html', /<mark>/g],
  ['text', / · unknown-key\n/g],
])(
  'listing every finding as %s',
  (format, pattern) => {
    const { fxm } = workspace({ 'a.txt': unknownKeys(500, 200) });
    const { status, stdout } = fxm(`check a.txt --max-findings 0 --format ${format}`, heapOf(96));
    expect([status, countOf(stdout, pattern)]).toEqual([1, 100_000]);
  },
  SLOW,
);

test(
  'printing one notice with many antennas',
  () => {
    const { fxm, get } = workspace({ 'a.txt': manyAntennas(1000) });
    expect(fxm('convert a.txt -o a.pdf', heapOf(64)).status).toBe(0);
    expect(countOf(get('a.pdf'), /\/Type \/Page\n/g)).toBeGreaterThan(200);
  },
  SLOW,
);

const refusal = (limit) => ({ status: 2, stderr: expect.stringContaining(`limit of ${limit}`) });

test(
  'a PDF of too many sheets is refused before any is drawn',
  () => {
    const notice = `<NOTICE>\nt_notice_type=T11\nt_action=ADD\n${'t_remarks=x\n'.repeat(190_000)}</NOTICE>\n`;
    const { fxm, list } = workspace({ 'a.txt': noticeFile('F', Array(8).fill(notice)) });
    expect([fxm('convert a.txt -o a.pdf', heapOf(256)), list()]).toMatchObject([refusal('20,000 sheets'), ['a.txt']]);
  },
  SLOW,
);

test(
  'build, fix, plan and convert write nothing that could not be read back',
  () => {
    const withRemarks = (notice, count, text) =>
      notice.replace('<ANTENNA>', `${Array.from({ length: count }, (_, n) => `t_remarks=${text}${n}\n`).join('')}$&`);
    const link = crowdedLink('A', 0);
    const half = (side) =>
      manyAntennas(5500)
        .replace(/t_elev=0/g, () => `t_elev=${side}`)
        .match(/<NOTICE>.*<\/NOTICE>\n/s)[0];
    let serial = 0;
    const distinct = (notice) =>
      notice
        .replace(/t_hgt_agl=\+30/g, () => `t_hgt_agl=+${1 + (serial++ % 500)}`)
        .replace(/t_bmwdth=\S+/g, () => `t_bmwdth=${1 + Math.floor((serial++ % 5500) / 500)}`);
    const full = withRemarks(link, LIMITS.noticeLines - countOf(link, /^(?!<\/)./gm), 'x');
    const { fxm, list } = workspace({
      'rows.csv': oneIdentity(34_000),
      'm.yaml': LINKS_MAPPING,
      'twins.txt': noticeFile('F', [distinct(half(1)), distinct(half(2)).replace('A-0', 'B-0')]),
      'old.txt': noticeFile('F', [link]),
      'full.txt': noticeFile('F', [full.replace('2026-03-02', '2026-03-03')]),
      'quotes.txt': noticeFile('F', [withRemarks(link, 1, '"'.repeat(60_000))]),
    });
    const before = list();
    expect([
      fxm('build rows.csv --map m.yaml -o out.txt'),
      fxm('fix twins.txt --unsafe -o out.txt'),
      fxm('plan full.txt --against old.txt -o out.txt'),
      fxm('convert quotes.txt -o out.json'),
    ]).toMatchObject([...Array(3).fill(refusal('200,000 lines in one notice')), refusal('100,000 bytes')]);
    expect(list()).toEqual(before);
  },
  SLOW,
);

test(
  'the diff of a long file with merged notices is short, and applies',
  () => {
    const links = Array.from({ length: 4000 }, (_, n) => crowdedLink('L', n));
    for (const at of [100, 101, 3998])
      links[at] = links[99].replace('L-99', `TWIN-${at}`).replace('t_polar=V', 't_polar=H');
    const { fxm, get } = workspace({ 'a.txt': noticeFile('F', links) });
    const { diff, merged } = JSON.parse(fxm('fix a.txt --unsafe --diff --format json', heapOf(96)).stdout);
    fxm('fix a.txt --unsafe -o b.txt');
    expect([merged.length, diff.length < 5000]).toEqual([3, true]);
    expect(applyPatch(get('a.txt'), `${diff}\n`) === get('b.txt').replaceAll('\r', '')).toBe(true);
  },
  SLOW,
);
