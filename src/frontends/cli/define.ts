import type { Command } from 'commander';
import { choice } from '../../base/choice.ts';
import type { After } from '../../messages/catalogue.ts';
import type { Translate } from '../../messages/translate.ts';
import { LANGUAGES } from '../../node/catalogues.ts';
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

export function define(parent: Command, definition: CommandDefinition, t: Translate): void {
  const { usage, about, operation, flags = [], formats = ['text', 'json'], commands = [], load } = definition;
  const command = parent.command(usage).description(t(`command.${about}`));
  const { options = [], forms = undefined } = operation ? definitionOf(operation) : {};
  for (const name of [...flags, ...(forms ? (['to'] as const) : [])]) command.addOption(ownFlag(name, t, formats));
  for (const name of options) command.addOption(flagOfOption(name, operation!, t));
  for (const child of commands) define(command, child, t);
  if (!load) return;
  if (definition.takesWords) command.allowExcessArguments();
  command.addOption(ownFlag('lang', t));
  command.action(async () => {
    const typed = command.optsWithGlobals();
    choice('--lang', typed.lang, LANGUAGES);
    choice('--format', typed.format, formats);
    process.exitCode = await (await load())(new Session(t, typed), ...command.args);
  });
}
