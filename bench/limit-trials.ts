import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS, type Limit } from '../src/base/limits.ts';
import { crowdedLink, manyAntennas, oneChannel, unknownKeys } from './crowds.ts';
import { writeLinks, writeNotices } from './generate.ts';
import {
  LINK_HEADER,
  markedUpLinks,
  writeNoticesUpTo,
  writeOds,
  writeRepeated,
  writeUpTo,
  writeXlsx,
  writeZip,
} from './limit-inputs.ts';
import { noticeFile } from './links.ts';
import { FXM, run } from './measure.ts';

export interface Trial {
  /** Those that its input comes close to. */
  readonly limits: readonly Limit[];
  /** It makes its inputs, and gives the command's arguments. */
  args(): string[];
  /** It must print this, so that a job which gave up early is never taken for a light one. */
  readonly expect: RegExp;
}

export type MakeInput = (name: string, make: (path: string) => unknown) => string;

const LINK = 'examples/notices/t11-link.txt';
const [CHECKED, WROTE, BUILT] = [/\d notices?, /, /Wrote/, /\d written/];
const MAPPED = ['--map', 'examples/links.yaml', '--set', 't_adm=F'];

const linkWith = (lines: string) => noticeFile('F', [crowdedLink('A', 0).replace('<ANTENNA>', `${lines}$&`)]);
const remark = (bytes: number) => `${'t_remarks='.padEnd(bytes, 'x')}\n`;

/** `output` gives a path that is free. An input's name has its size, so that a changed limit makes a new one. */
export function trialsOf(input: MakeInput, output: (name: string) => string): Record<string, Trial> {
  const sized = (limit: Limit, name: string, make: (path: string, most: number) => unknown) =>
    input(`${limit}-${LIMITS[limit]}-${name}`, (path) => make(path, LIMITS[limit]));
  const text = (limit: Limit, name: string, make: (most: number) => string) =>
    sized(limit, name, (path, most) => writeFileSync(path, make(most)));
  const to = (extension: string) => ['-o', output(`out.${extension}`)];
  const db = () => ['--db', output('out.db')];
  const registerOf = (file: string) =>
    input(`${file.replace(/.*[/\\]/, '')}.db`, (path) =>
      run({ args: [FXM, 'register', 'import', file, '--db', path] }),
    );
  const edited = (name = 'clean.txt', change?: (notice: string) => string) =>
    sized('editedBytes', name, (path, most) => writeNoticesUpTo(path, most, change));
  const archive = (limit: Limit, isStored: boolean) =>
    sized(limit, 'notices.zip', (path, most) => {
      writeNoticesUpTo(path, most / LIMITS.zipMembers);
      const bytes = readFileSync(path);
      writeZip(
        path,
        Array.from({ length: LIMITS.zipMembers }, (_, n) => [`${n}.txt`, bytes]),
        isStored,
      );
    });
  const crowd = (prefix: string) =>
    text('listedOverlaps', `${prefix}.txt`, (most) => oneChannel(prefix, Math.floor(Math.sqrt(most))));
  const screening = () => [
    'register',
    'overlaps',
    crowd('T'),
    '--db',
    registerOf(crowd('O')),
    '--within',
    '100',
    '--limit',
    '1000',
  ];
  const [lossHeader, lossCase] = readFileSync('examples/loss/p452.csv', 'utf8').split(/\r?\n/);
  const cases = (path: string, count: number) => writeRepeated(path, `${lossHeader}\n`, count, () => `${lossCase}\n`);

  return {
    '`convert` to XML, one notice of the longest lines': {
      limits: ['lineBytes', 'noticeBytes'],
      args: () => [
        'convert',
        text('noticeBytes', 'a.txt', (most) => linkWith(remark(LIMITS.lineBytes).repeat(most / LIMITS.lineBytes))),
        ...to('xml'),
      ],
      expect: WROTE,
    },
    '`convert` to JSON, sections nested to the limit': {
      limits: ['depth'],
      args() {
        const nested = (depth: number): string =>
          depth > 0 ? `<OWN${depth}>\n${nested(depth - 1)}</OWN${depth}>\n` : 'own=1\n';
        return ['convert', text('depth', 'a.txt', (most) => linkWith(nested(most - 1))), ...to('json')];
      },
      expect: WROTE,
    },
    '`check`, one notice of antennas': {
      limits: ['noticeLines'],
      args: () => ['check', text('noticeLines', 'a.txt', (most) => manyAntennas(Math.floor((most - 30) / 19)))],
      expect: CHECKED,
    },
    '`check --max-findings 0`, as JSON': {
      limits: ['findings'],
      args: () => [
        'check',
        text('findings', 'a.txt', (most) => unknownKeys(Math.floor(most / 201), 200)),
        '--max-findings',
        '0',
        ...to('json'),
      ],
      expect: /^$/,
    },
    '`check`, JSON with its head last': {
      limits: ['jsonBytes'],
      args() {
        const file = sized('jsonBytes', 'a.json', (path, most) =>
          writeUpTo(path, most, (count) => {
            writeNotices(output('a.txt'), count);
            run({ args: [FXM, 'convert', join(path, '..', 'a.txt'), '-o', path, '--force'] });
          }),
        );
        const moved = (json: string) => json.replace(/("head": \{.*?\},)(.*)("tail")/s, '$2$1$3');
        return ['check', text('jsonBytes', 'last.json', () => moved(readFileSync(file, 'utf8')))];
      },
      expect: /notices, no errors/,
    },
    '`check`, a zip that is not compressed': {
      limits: ['zipBytes', 'zipMembers'],
      args: () => ['check', archive('zipBytes', true)],
      expect: /999\.txt: \S+ notices, no errors/,
    },
    '`check`, a zip that unpacks to the limit': {
      limits: ['zipExpandedBytes'],
      args: () => ['check', archive('zipExpandedBytes', false)],
      expect: /999\.txt: \S+ notices, no errors/,
    },
    '`check`, a zip that expands to the limit': {
      limits: ['zipRatio'],
      args: () => [
        'check',
        sized('zipRatio', 'a.zip', (path, most) => {
          const bytes = Buffer.from(linkWith(remark(LIMITS.lineBytes).repeat(100)));
          const members = Array.from({ length: 20 }, (_, n) => [`${n}.txt`, bytes] as const);
          writeZip(path, [...members, ['noise', randomBytes((20 * bytes.length * 0.85) / most)]]);
        }),
      ],
      expect: /19\.txt: 1 notice/,
    },
    '`build`, a CSV file of links': {
      limits: ['sheetCells'],
      args() {
        const rows = Math.min(LIMITS.sheetRows, Math.floor(LIMITS.sheetCells / 18)) - 2;
        const notes = Math.floor(LIMITS.sheetCells / (rows + 2)) - 18;
        const file = sized('sheetCells', `${rows}.csv`, (path) => {
          writeLinks(path, rows, LINK_HEADER);
          const lines = readFileSync(path, 'latin1').trimEnd().split('\r\n');
          const more = (row: number) =>
            Array.from({ length: notes }, (_, n) => (row > 0 ? `,${(row + n) % 9973}` : `,note ${n}`));
          writeRepeated(path, '', lines.length, (n) => `${lines[n]}${more(n).join('')}\n`);
        });
        return ['build', file, ...MAPPED, ...to('txt')];
      },
      expect: BUILT,
    },
    '`build`, a CSV file with two faults in most rows': {
      limits: ['sheetRows', 'findings'],
      args() {
        const file = sized('sheetRows', 'a.csv', (path, most) => {
          writeLinks(path, Math.min(most, Math.floor(LIMITS.sheetCells / 18)) - 2, LINK_HEADER);
          let spare = 0.97 * LIMITS.findings - most;
          const spoil = (_: string, reference: string, frequency: string) =>
            `${reference},soon,${spare-- > 0 ? 'high' : frequency}`;
          writeFileSync(path, readFileSync(path, 'latin1').replace(/^(F-\d+),[^,]*,([^,]*)/gm, spoil), 'latin1');
        });
        return ['build', file, ...MAPPED, ...to('txt')];
      },
      expect: /\d refused/,
    },
    '`build`, a CSV file of the longest cells and rows': {
      limits: ['sheetBytes', 'sheetColumns', 'cellLength'],
      args() {
        const names = Array.from({ length: LIMITS.sheetColumns - 2 }, (_, n) => `,note ${n}`).join('');
        const row = `${'Ж'.padEnd(LIMITS.cellLength, 'x')}${',1'.repeat(LIMITS.sheetColumns - 2)}\r\n`;
        const file = sized('sheetBytes', 'a.csv', (path, most) =>
          writeRepeated(
            path,
            `t_adm_ref_id,t_site_name${names}\r\n`,
            Math.floor(most / (row.length + 20)) - 1,
            (n) => `R${n},${row}`,
          ),
        );
        return ['build', file, ...to('txt')];
      },
      expect: /\d refused/,
    },
    '`build`, an xlsx file of links': {
      limits: ['workbookExpandedBytes'],
      args: () => ['build', sized('workbookExpandedBytes', 'a.xlsx', writeXlsx), ...MAPPED, ...to('txt')],
      expect: BUILT,
    },
    '`build`, an HTML table of links': {
      limits: ['workbookExpandedBytes'],
      args() {
        const file = sized('workbookExpandedBytes', 'a.xls', (path, most) =>
          markedUpLinks(
            path,
            most,
            ['<table>', '</table>'],
            (cells) => `<tr>${cells}</tr>\n`,
            (cell) => `<td>${cell}</td>`,
          ),
        );
        return ['build', file, ...MAPPED, ...to('txt')];
      },
      expect: BUILT,
    },
    '`build`, an ods file': {
      limits: ['odsCells'],
      args: () => ['build', sized('odsCells', 'a.ods', writeOds), '--set', 't_notice_type=T11', ...to('txt')],
      expect: /\d refused/,
    },
    '`build`, a mapping with a long list of values': {
      limits: ['mappingBytes'],
      args() {
        const values = (most: number) =>
          Array.from({ length: Math.floor((most - 2000) / 13) }, (_, n) => `v${100_000 + n}: H`);
        const mapping = text('mappingBytes', 'a.yaml', (most) =>
          readFileSync('examples/links.yaml', 'utf8').replace(
            'Polarization }',
            `Polarization, translate: { ${values(most).join(', ')} } }`,
          ),
        );
        return ['build', 'examples/links.csv', '--map', mapping, ...to('txt')];
      },
      expect: BUILT,
    },
    '`check --terrain`, a full folder': {
      limits: ['folderFiles'],
      args() {
        const folder = sized('folderFiles', 'tiles', (path, most) => {
          mkdirSync(path);
          writeFileSync(join(path, 'N38W008.hgt'), Buffer.alloc(2 * 1201 ** 2, 1));
          for (let n = 2; n < most; n++) writeFileSync(join(path, `${n}.txt`), '');
        });
        return ['check', LINK, '--terrain', folder];
      },
      expect: CHECKED,
    },
    '`loss`, the longest profile in the largest file': {
      limits: ['profilePoints', 'folderFileBytes'],
      args() {
        const folder = sized('folderFileBytes', 'profiles', (path, most) => {
          mkdirSync(path);
          const note = 'x'.repeat(most / LIMITS.profilePoints - 30);
          writeRepeated(
            join(path, 'ridge.csv'),
            'd_km,h_m,zone,note\n',
            LIMITS.profilePoints,
            (n) => `${n / 2500},120,A2,${note}\n`,
          );
        });
        return ['loss', input('one-case.csv', (path) => cases(path, 1)), '--model', 'p452', '--profiles', folder];
      },
      expect: /behind the ridge +\d/,
    },
    '`loss`, the most cases': {
      limits: ['lossCases'],
      args: () => [
        'loss',
        sized('lossCases', 'a.csv', cases),
        '--model',
        'p452',
        '--profiles',
        'examples/loss/profiles',
        ...to('xlsx'),
      ],
      expect: WROTE,
    },
    '`coordinate`, the most triggers and the longest borders': {
      limits: ['triggerRows', 'borderPoints', 'borderBytes'],
      args() {
        const triggers = sized('triggerRows', 'a.csv', (path, most) =>
          writeRepeated(
            path,
            'source,f_low_mhz,f_high_mhz,quantity,value,km_beyond_border,rx_height_m,time_pct\n',
            most,
            (n) => `A${n},${30 + n / 4},${30.25 + n / 4},field_strength,20,0,10,10\n`,
          ),
        );
        const borders = sized('borderPoints', 'a.geojson', (path, most) => {
          const point = (n: number) => `[${-7 + Math.sin(n / 999) / 9},${37 + (5 * n) / most}]`;
          const start = `{"type":"Feature","properties":{"adm":"E"},"geometry":{"type":"LineString","coordinates":[${point(0)}`;
          const width = Math.floor(LIMITS.borderBytes / most);
          writeRepeated(path, start, most - 10, (n) => `,${point(n + 1)}`.padEnd(width), ']}}');
        });
        return ['coordinate', 'examples/border-stations.txt', '--triggers', triggers, '--borders', borders];
      },
      expect: /notices/,
    },
    '`register overlaps`, in a table': {
      limits: ['listedOverlaps'],
      args: screening,
      expect: /share spectrum[^\n]*\nThis/,
    },
    '`register overlaps`, as xlsx': {
      limits: ['listedOverlaps'],
      args: () => [...screening(), ...to('xlsx')],
      expect: WROTE,
    },
    '`convert` to PDF': {
      limits: ['printedNotices', 'printedSheets'],
      args() {
        // Three antennas fill a second sheet.
        const notice = (n: number) => crowdedLink('P', n % 900).replace(/<ANTENNA>.*<\/ANTENNA>\n/s, '$&$&$&');
        const file = text('printedNotices', 'a.txt', (most) =>
          noticeFile(
            'F',
            Array.from({ length: most }, (_, n) => notice(n)),
          ),
        );
        return ['convert', file, ...to('pdf')];
      },
      expect: WROTE,
    },
    '`check --terrain`, the largest file': {
      limits: ['editedBytes'],
      args: () => [
        'check',
        edited(),
        '--terrain',
        input('N46E002.hgt', (path) => writeFileSync(path, Buffer.alloc(2 * 1201 ** 2, 1))),
      ],
      expect: CHECKED,
    },
    '`fix --diff`, a fault in each notice': {
      limits: ['editedBytes'],
      args: () => [
        'fix',
        edited('slips.txt', (notice) => notice.replace(/(t_d_inuse=\d+)-(\d+)-/, '$1/$2/')),
        '--diff',
      ],
      expect: /\+t_d_inuse=/,
    },
    '`plan`, every notice changed': {
      limits: ['editedBytes'],
      args: () => [
        'plan',
        edited('changed.txt', (notice) => notice.replace(/t_d_inuse=20\d\d/, 't_d_inuse=1999')),
        '--against',
        edited(),
        ...to('txt'),
      ],
      expect: /Plan: 0 ADD/,
    },
    '`register submit`': {
      limits: ['editedBytes'],
      args: () => ['register', 'submit', edited(), ...db()],
      expect: /accepted, 0 returned/,
    },
    '`register overlaps`, the largest file': {
      limits: ['editedBytes'],
      args: () => ['register', 'overlaps', edited(), '--db', registerOf(LINK), '--within', '10'],
      expect: /share spectrum/,
    },
  };
}
