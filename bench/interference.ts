import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seeded } from './generate.ts';
import { linkNotice, noticeFile, type Region, randomLinks } from './links.ts';
import { FXM, type Job, measure, tell } from './measure.ts';

const FRANCE: Region = { west: -1, south: 44, wide: 7, high: 5 };
const SIDE = 1201;

/** Made-up hills, 100 to 500 m high, over the region and a degree round it. */
function writeTiles(folder: string, { west, south, wide, high }: Region): void {
  mkdirSync(folder);
  for (let lat = south - 1; lat <= south + high; lat++)
    for (let lon = west - 1; lon <= west + wide; lon++) {
      const bytes = Buffer.alloc(2 * SIDE * SIDE);
      for (let at = 0; at < SIDE * SIDE; at++) {
        const [x, y] = [lon + (at % SIDE) / 1200, lat + 1 - Math.floor(at / SIDE) / 1200];
        bytes.writeInt16BE(300 + 140 * Math.sin(9 * x) * Math.cos(11 * y) + 60 * Math.sin(47 * x + 31 * y), 2 * at);
      }
      writeFileSync(join(folder, `N${lat}${lon < 0 ? 'W' : 'E'}${String(Math.abs(lon)).padStart(3, '0')}.hgt`), bytes);
    }
}

export function measureInterference(input: (name: string, make: (path: string) => unknown) => string): void {
  const links = (prefix: string, count: number) =>
    input(`${prefix}-${count}.txt`, (path) =>
      writeFileSync(
        path,
        noticeFile('F', [...randomLinks(prefix, count, FRANCE, seeded(prefix.length))].map(linkNotice)),
      ),
    );
  const tiles = input('tiles', (path) => writeTiles(path, FRANCE));
  for (const [name, terrain] of [
    ['without terrain', []],
    ['on 63 tiles', ['--terrain', tiles]],
  ] as const) {
    const worked: Record<number, number> = {};
    const study = (count: number): Job => ({
      args: [FXM, 'interference', links('NEW', count), '--against', links('ENTRY', 100_000), ...terrain],
      tellsMemory: true,
      onOutput(text) {
        const counts = /Pairs on .*/.exec(text)![0].match(/\d[\d,]*/g)!;
        worked[count] = counts.slice(0, 4).reduce((sum, figure) => sum + Number(figure.replaceAll(',', '')), 0);
      },
    });
    const m = measure(1, { large: study(1000), small: study(100) });
    const pairs = (count: number) => `${worked[count]!.toLocaleString('en')} pairs worked out`;
    const target = `as the pairs: ${(worked[1000]! / worked[100]!).toFixed(1)}; under 600 MiB`;
    tell(
      `\`interference\`, 1,000 links against 100,000, ${name}: ${pairs(1000)}`,
      m.large,
      `100 links, ${pairs(100)}`,
      m.small,
      target,
    );
  }
}
