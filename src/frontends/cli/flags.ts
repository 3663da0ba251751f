import { Option } from 'commander';
import type { Translate } from '../../messages/translate.ts';
import { LANGUAGES } from '../../node/catalogues.ts';
import { definitionOf, type OperationName } from '../../operations/definitions.ts';
import { flagNameOf, helpForOption } from '../../operations/option-help.ts';
import { OPTIONS, type OptionName, type OptionSpec } from '../../operations/options.ts';

/** The flags that are the command's own: where things come from and go to, and how they are shown. */
const OWN_FLAGS = {
  lang: '--lang <LANG>',
  format: '--format <FORMAT>',
  tables: '--tables <DIR>',
  terrain: '--terrain <DIR>',
  output: '-o, --output <OUT>',
  to: '--to <FORM>',
  force: '--force',
  verbose: '--verbose',
  db: '--db <DB>',
  by: '--by <NAME>',
  port: '--port <N>',
  host: '--host <ADDRESS>',
  'allow-host': '--allow-host <NAME>',
  'trust-proxy': '--trust-proxy <ADDRESS>',
  'job-memory': '--job-memory <MIB>',
} as const;

export type OwnFlag = keyof typeof OWN_FLAGS;

/** As they were typed. An operation's options are among them, under commander's names for their flags. */
export type Flags = {
  readonly [Name in 'format' | 'tables' | 'terrain' | 'output' | 'to' | 'db' | 'by' | 'port' | 'host']?: string;
} & {
  readonly force?: boolean;
  readonly verbose?: boolean;
  readonly allowHost?: string[];
  readonly trustProxy?: string[];
  readonly jobMemory?: string;
  readonly [name: string]: unknown;
};

const repeatable = (option: Option) => option.argParser((value: string, earlier: string[] = []) => [...earlier, value]);

export function ownFlag(name: OwnFlag, t: Translate, formats: readonly string[] = []): Option {
  const allowed = (name === 'lang' ? LANGUAGES : formats).join(', ');
  const option = new Option(OWN_FLAGS[name], t(`option.${name}`, { allowed }));
  return name === 'allow-host' || name === 'trust-proxy' ? repeatable(option) : option;
}

export function flagOfOption(name: OptionName, operation: OperationName, t: Translate): Option {
  const spec: OptionSpec = OPTIONS[name];
  const option = new Option(
    `--${flagNameOf(name)}${'hint' in spec ? ` <${spec.hint}>` : ''}`,
    helpForOption(name, operation, t),
  );
  return spec.kind === 'list' || spec.kind === 'pairs' ? repeatable(option) : option;
}

/** What was typed for each of an operation's options. */
export function typedOptions(operation: OperationName, flags: Flags): [OptionName, unknown][] {
  return definitionOf(operation).options.flatMap((name): [OptionName, unknown][] => {
    const spec: OptionSpec = OPTIONS[name];
    // Commander takes --no-header for the opposite of a --header that is on by default.
    const value = name === 'noHeader' ? flags.header === false || undefined : flags['flag' in spec ? spec.flag : name];
    return value === undefined ? [] : [[name, value]];
  });
}
