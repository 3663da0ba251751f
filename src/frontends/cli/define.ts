import type { Command, Option } from 'commander';
import { choice } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import type { After } from '../../messages/catalogue.ts';
import type { Translate } from '../../messages/translate.ts';
import { LANGUAGES } from '../../node/catalogues.ts';
import { filesMatching } from '../../node/wildcards.ts';
import { definitionOf, type OperationName } from '../../operations/definitions.ts';
import { flagOfOption, type OwnFlag, ownFlag } from './flags.ts';
import { Session } from './session.ts';

/** A command's code. It gets its arguments in order, with a list spread out, and gives the exit status. */
export type CommandAction = (session: Session, ...args: string[]) => Promise<number>;

export interface CommandDefinition {
  /** Its name and arguments, in commander's notation. */
  readonly usage: string;
  readonly about: After<'command.'>;
  /** It takes this operation's options as flags. */
  readonly operation?: OperationName;
  /** Its one argument may be typed as several words. */
  readonly takesWords?: boolean;
  readonly flags?: readonly OwnFlag[];
  readonly formats?: readonly string[];
  readonly commands?: readonly CommandDefinition[];
  /** Each command's code, and the libraries it needs, load only when it runs. */
  readonly load?: () => Promise<CommandAction>;
}

const FILE_ARGUMENT = /^(FILE|SHEET|WANTED|CASES|ISSUE|COPY)$/;

/** Windows leaves wildcards to each program. */
async function argumentsOf({ args, registeredArguments: [first] }: Command): Promise<string[]> {
  if (!first || !FILE_ARGUMENT.test(first.name())) return args;
  const paths = (await Promise.all(args.map(filesMatching))).flat();
  if (!first.variadic && paths.length > 1)
    throw new Refusal('refusal.several-matches', { pattern: args[0], count: paths.length });
  return paths;
}

export const formatsOf = ({ formats = ['text', 'json'] }: CommandDefinition): readonly string[] => formats;

export function flagsOf(definition: CommandDefinition, t: Translate): Option[] {
  const { operation, flags = [], load } = definition;
  const { options = [], forms = undefined } = operation ? definitionOf(operation) : {};
  return [
    ...[...flags, ...(forms ? (['to'] as const) : [])].map((name) => ownFlag(name, t, formatsOf(definition))),
    ...options.map((name) => flagOfOption(name, operation!, t)),
    ...(load ? [ownFlag('lang', t)] : []),
  ];
}

export function define(parent: Command, definition: CommandDefinition, t: Translate): void {
  const { usage, about, commands = [], load } = definition;
  const command = parent.command(usage).description(t(`command.${about}`));
  for (const flag of flagsOf(definition, t)) command.addOption(flag);
  for (const child of commands) define(command, child, t);
  if (!load) return;
  if (definition.takesWords) command.allowExcessArguments();
  command.action(async () => {
    const typed = command.optsWithGlobals();
    choice('--lang', typed.lang, LANGUAGES);
    choice('--format', typed.format, formatsOf(definition));
    process.exitCode = await (await load())(new Session(t, typed), ...(await argumentsOf(command)));
  });
}
