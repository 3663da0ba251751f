import { readFileSync } from 'node:fs';
import { linkNotice, noticeFile } from './links.ts';

// Inputs that are small as files and large as jobs, for the trial of the limits and for the tests.

const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, n) => make(n));

/** The links stand on a grid of about a kilometre, and all use one channel. */
export function crowdedLink(prefix: string, index: number): string {
  const from = { lon: 2 + (index % 30) / 100, lat: 47 + Math.floor(index / 30) / 100 };
  return linkNotice({
    reference: `${prefix}-${index}`,
    from,
    to: { ...from, lon: from.lon + 0.1 },
    megahertz: 6034.15,
  });
}

export const oneChannel = (prefix: string, count: number): string =>
  noticeFile(
    'F',
    times(count, (n) => crowdedLink(prefix, n)),
  );

export function unknownKeys(notices: number, keys: number): string {
  const lines = times(keys, (n) => `t_unheard_of_${n}=1\n`).join('');
  return noticeFile(
    'F',
    times(notices, (n) => crowdedLink('U', n).replace('<ANTENNA>', `${lines}$&`)),
  );
}

/** One notice. Each antenna counts 19 lines. */
export const manyAntennas = (count: number): string =>
  noticeFile('F', [crowdedLink('A', 0).replace(/<ANTENNA>.*<\/ANTENNA>\n/s, (antenna) => antenna.repeat(count))]);

/** Rows for examples/links.yaml that differ only at the far end, and so make one notice. */
export function oneIdentity(rows: number): string {
  const [header, first] = readFileSync('examples/links.csv', 'utf8').split(/\r?\n/);
  const two = (value: number) => String(value % 60).padStart(2, '0');
  const row = (n: number) =>
    first!
      .replace('02/03/2026', '2026-03-02')
      .replace(`38°46'19"N;7°42'58"W`, `38°${40 + Math.floor(n / 3600)}'${two(Math.floor(n / 60))}"N;7°42'${two(n)}"W`);
  return `${[header, ...times(rows, row)].join('\n')}\n`;
}
