import { type Command, Option } from 'commander';
import { choice } from '../../base/choice.ts';
import type { After } from '../../messages/catalogue.ts';
import type { Translate } from '../../messages/translate.ts';
import { LANGUAGES } from '../../node/catalogues.ts';
import { Session } from './session.ts';

type OptionName = After<'option.'>;

/** A command's code. It gets its arguments in order, with a list spread out, and gives the exit status. */
export type CommandAction<Own = unknown> = (session: Session<Own>, ...args: string[]) => Promise<number>;

/** Each option's flags. One that ends in `...` may be repeated. */
const OPTIONS: Record<OptionName, string> = {
  help: '-h, --help',
  version: '-V, --version',
  lang: '--lang <LANG>',
  edition: '--edition <EDITION>',
  'as-of': '--as-of <DATE>',
  format: '--format <FORMAT>',
  rule: '--rule <ID=LEVEL>...',
  'max-findings': '--max-findings <N>',
  tables: '--tables <DIR>',
  force: '--force',
  output: '-o, --output <OUT>',
  to: '--to <FORM>',
  unsafe: '--unsafe',
  diff: '--diff',
  eml: '--eml <OUT.eml>',
  sender: '--sender <NAME>',
  function: '--function <TITLE>',
  summary: '--summary',
  map: '--map <MAP.yaml>',
  column: '--column <KEY=HEADER>...',
  unit: '--unit <KEY=UNIT>...',
  set: '--set <KEY=VALUE>...',
  sheet: '--sheet <NAME>',
  dates: '--dates <dmy|mdy>',
  decimal: '--decimal <point|comma>',
  digits: '--digits <dms|dm>',
  hemisphere: '--hemisphere <N|S|E|W>...',
  prefer: '--prefer <KEY=CHOICE>...',
  also: '--also <reverse|t13>...',
  symmetric: '--symmetric',
  'keep-invalid': '--keep-invalid',
  review: '--review <OUT.xlsx>',
  split: '--split <band|N>',
  db: '--db <DB>',
  by: '--by <NAME>',
  against: '--against <FILE>',
  'suppress-missing': '--suppress-missing',
  all: '--all',
  provision: '--provision <NUMBER>',
  note: '--note <TEXT>',
  status: '--status <STATUS>',
  adm: '--adm <ADM>',
  fragment: '--fragment <FRAGMENT>',
  class: '--class <CLASS>',
  reference: '--reference <START>',
  frequency: '--frequency <MHZ-MHZ>',
  near: '--near <LAT,LON>',
  within: '--within <KM>',
  limit: '--limit <N>',
  role: '--role <ROLE>',
  port: '--port <N>',
  host: '--host <ADDRESS>',
  'allow-host': '--allow-host <NAME>...',
};

export interface Definition {
  /** Its name and arguments, in commander's notation. */
  readonly usage: string;
  readonly about: After<'command.'>;
  readonly options?: readonly OptionName[];
  readonly formats?: readonly string[];
  readonly commands?: readonly Definition[];
  /** Each command's code, and the libraries it needs, load only when it runs. */
  readonly load?: () => Promise<CommandAction<never>>;
}

export function addOption(command: Command, name: OptionName, t: Translate, formats: readonly string[] = []): void {
  const flags = OPTIONS[name];
  const option = new Option(
    flags.replace(/\.\.\.$/, ''),
    t(`option.${name}`, { allowed: (name === 'lang' ? LANGUAGES : formats).join(', ') }),
  );
  if (flags.endsWith('...')) option.argParser((value: string, earlier: string[] = []) => [...earlier, value]);
  command.addOption(option);
}

export function define(parent: Command, definition: Definition, t: Translate): void {
  const { usage, about, options = [], formats = ['text', 'json'], commands = [], load } = definition;
  const command = parent.command(usage).description(t(`command.${about}`));
  for (const name of options) addOption(command, name, t, formats);
  for (const child of commands) define(command, child, t);
  if (!load) return;
  addOption(command, 'lang', t);
  command.action(async () => {
    const flags = command.optsWithGlobals();
    choice('--lang', flags.lang, LANGUAGES);
    choice('--format', flags.format, formats);
    const run = (await load()) as CommandAction;
    process.exitCode = await run(new Session(t, flags), ...command.args);
  });
}
