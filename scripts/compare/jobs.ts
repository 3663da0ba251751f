import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Command lines that run one after another in a fresh folder. */
export type Scenario = readonly (readonly string[])[];

const SHARED = resolve('../shared');
const FORMS = ['txt', 'xml', 'json', 'csv', 'xlsx', 'geojson', 'kml', 'pdf'];
const DAY = '--as-of 2026-06-15';

/** `IN` and `MAP` stand for paths, which may hold spaces. */
const scenario = (lines: readonly string[], paths: Record<string, string> = {}): Scenario =>
  lines.map((line) => line.split(' ').map((word) => paths[word] ?? word));

const filesIn = (folder: string) =>
  existsSync(folder) ? readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name))) : [];

function conformanceCases(folder: string): string[] {
  if (!existsSync(join(SHARED, 'cases.json'))) return [];
  mkdirSync(folder, { recursive: true });
  const cases: { text: string }[] = JSON.parse(readFileSync(join(SHARED, 'cases.json'), 'utf8'));
  return cases.map(({ text }, index) => {
    const path = join(folder, `case-${index}.txt`);
    writeFileSync(path, text, 'latin1');
    return path;
  });
}

const ON_NOTICES = [
  ...['text', 'json', 'csv', 'html'].map((format) => `check IN --format ${format}`),
  'check IN --lang es --edition 1999 --max-findings 0',
  'check IN --lang fr --edition current',
  'fix IN -o fixed.txt',
  'fix IN -o unsafe.json --unsafe --format json',
  'fix IN --diff --unsafe',
  ...FORMS.map((form) => `convert IN -o converted.${form}`),
  'convert IN -o old.txt --edition 1999 --format json',
  'convert IN -o summary.csv --summary',
  'pack IN -o packed.zip --eml letter.eml',
  'plan IN --against OLD -o plan.txt --suppress-missing',
  'plan IN --against IN -o same.json --format json',
  'register submit IN --db r.db --by desk',
  'check IN --db r.db',
  'register overlaps IN --db r.db --within 50 --format json',
  'register record --all --db r.db --by desk',
  'register list --status all --db r.db --format json',
  'register show n1 --db r.db --format json',
  'register history n1 --db r.db',
  'register export --db r.db -o exported.geojson',
  'register export --status returned --db r.db -o returned.txt',
  'plan IN --db r.db -o ahead.txt',
].map((line) => `${line} ${DAY}`);

const onSheet = (map: string) =>
  [
    'check IN --format json',
    'map IN -o proposed.yaml --format json',
    'build IN --map proposed.yaml --set t_adm=POR -o proposed.txt --keep-invalid',
    `build IN${map} -o built.txt --review review.xlsx`,
    `build IN${map} -o built.xml --edition 1999 --format json`,
    `build IN${map} -o part.json --split band`,
    `plan IN${map} --against built.txt -o plan.txt`,
    ...['csv', 'xlsx', 'geojson', 'kml'].map((form) => `convert built.txt -o again.${form}`),
    'convert built.txt -o summary.csv --summary',
  ].map((line) => `${line} ${DAY}`);

const IN_REGISTER = [
  'register import OLD --db r.db --by desk',
  'register submit FAULTY --db r.db --by desk --format json',
  'register list --db r.db --near 38.57,-7.91 --within 5',
  'register list --db r.db -o list.xlsx',
  'register show MW-0001 --db r.db',
  'register show f1 --db r.db -o first.txt',
  'register return --all --provision 11.37 --db r.db --by desk',
  'register confirm nothing --db r.db --by desk',
  'register expire --db r.db --by desk',
  'register outcomes OUTCOMES --db r.db --by desk',
  'register overlaps OLD --db r.db --within 50',
  'register overlaps OLD --db r.db --within 50 -o overlaps.csv',
  ...FORMS.map((form) => `register export --db r.db -o exported.${form} --edition 1999`),
].map((line) => `${line} ${DAY}`);

const WITHOUT_INPUT = ['en', 'es', 'fr'].flatMap((language) =>
  [
    ...['', ' power-sum', ' missing-item', ' t_long', ' 1b', ' nonsense'].map((topic) => `explain${topic}`),
    ...['T11', 'T13', 'T15'].flatMap((type) =>
      ['xlsx', 'pdf'].map((form) => `template ${type} -o ${language}${type}.${form}`),
    ),
    'check OLD --as-of never',
    'check OLD --rule power-sum=loud',
    'convert OLD -o a.doc',
    'plan OLD -o plan.txt',
    'register list --db none.db',
    'register list --db none.db --within 5',
  ].map((line) => `${line} --lang ${language}`),
);

/** Every job and output form, on every example and, where they are at hand, the real and faulty files. */
export function scenarios(scratch: string): Scenario[] {
  const files = ['examples', join(SHARED, 'samples'), join(SHARED, 'faults')].flatMap((one) => filesIn(resolve(one)));
  const fixed = {
    OLD: resolve('examples/all-types.txt'),
    FAULTY: resolve('examples/with-faults.txt'),
    OUTCOMES: join(SHARED, 'faults/register/outcomes.csv'),
  };
  const notices = [
    ...files.filter((path) => /\.(txt|xml|zip)$/.test(path)),
    ...conformanceCases(join(scratch, 'cases')),
  ];
  const sheets = files.filter((path) => /\.(csv|xlsx?|ods)$/.test(path));
  const mappingOf = (sheet: string) =>
    files.find((path) => path.endsWith(sheet.replace(/^.*([\\/].*)\.\w+$/, '$1.yaml')));
  return [
    scenario(WITHOUT_INPUT, fixed),
    scenario(IN_REGISTER, fixed),
    ...notices.map((IN) => scenario(ON_NOTICES, { ...fixed, IN })),
    ...sheets.map((IN) => scenario(onSheet(mappingOf(IN) ? ' --map MAP' : ''), { IN, MAP: mappingOf(IN) ?? '' })),
  ];
}
