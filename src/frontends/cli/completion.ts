import type { Option } from 'commander';
import { choice } from '../../base/choice.ts';
import type { Translate } from '../../messages/translate.ts';
import { LANGUAGES } from '../../node/catalogues.ts';
import { NOTICE_TYPES } from '../../notice/types.ts';
import { definitionOf } from '../../operations/definitions.ts';
import { flagNameOf } from '../../operations/option-help.ts';
import { OPTIONS, type OptionSpec } from '../../operations/options.ts';
import { type CommandAction, type CommandDefinition, flagsOf, formatsOf } from './define.ts';
import { EXIT } from './session.ts';

// Each script hands the line so far back to `fxm completion`, so none goes stale. With no answer it completes files.
const SCRIPTS = {
  bash: `_fxm() {
  local IFS=$'\\n'
  COMPREPLY=($(FXM_COMPLETE="\${COMP_LINE:0:COMP_POINT}" fxm completion bash))
}
complete -o default -F _fxm fxm`,
  zsh: `_fxm() {
  local -a found
  found=(\${(f)"$(FXM_COMPLETE="\${words[1,CURRENT-1]} $PREFIX" fxm completion zsh)"})
  if (( $#found )); then compadd -a found; else _files; fi
}
compdef _fxm fxm`,
  fish: `complete -c fxm -a '(FXM_COMPLETE=(commandline -cp) fxm completion fish)'`,
  powershell: `Register-ArgumentCompleter -Native -CommandName fxm -ScriptBlock {
  param($word, $command, $cursor)
  $length = $cursor - $command.Extent.StartOffset
  $env:FXM_COMPLETE = $command.Extent.Text.PadRight($length).Substring(0, $length)
  try { fxm completion powershell } finally { Remove-Item Env:FXM_COMPLETE }
}`,
};
const SHELLS = Object.keys(SCRIPTS) as (keyof typeof SCRIPTS)[];
const ARGUMENTS: Record<string, readonly string[]> = { SHELL: SHELLS, TYPE: NOTICE_TYPES };

const nameOf = ({ usage }: CommandDefinition) => usage.split(' ')[0]!;

function valuesOf({ long }: Option, command: CommandDefinition): readonly string[] {
  const { options = [], forms = [] } = command.operation ? definitionOf(command.operation) : {};
  const name = options.find((one) => `--${flagNameOf(one)}` === long);
  const spec: OptionSpec | undefined = name && OPTIONS[name];
  if (spec) return 'allowed' in spec ? spec.allowed : [];
  return { '--lang': LANGUAGES, '--format': formatsOf(command), '--to': forms }[long ?? ''] ?? [];
}

/** What may follow some whole words. `isFlag` says that the next word has begun with a hyphen. */
function following(
  words: string[],
  isFlag: boolean,
  commands: readonly CommandDefinition[],
  t: Translate,
): readonly string[] {
  const names = commands.map(nameOf);
  const at = words.findIndex((word) => names.includes(word));
  const command = commands.find((one) => nameOf(one) === words[at]);
  if (!command) return words.at(-1) === '--lang' ? LANGUAGES : isFlag ? ['--help', '--lang'] : names;
  if (command.commands) return following(words.slice(at + 1), isFlag, command.commands, t);
  const flags = flagsOf(command, t);
  const waiting = flags.find(({ required, long, short }) => required && [long, short].includes(words.at(-1)));
  if (waiting) return valuesOf(waiting, command);
  if (isFlag) return [...flags.map(({ long }) => long!), '--help'];
  return ARGUMENTS[/<(\w+)>/.exec(command.usage)?.[1] ?? ''] ?? [];
}

export const completionCommand =
  (commands: readonly CommandDefinition[]): CommandAction =>
  async (session, shell) => {
    const line = process.env.FXM_COMPLETE;
    if (line === undefined) session.print(`${SCRIPTS[choice('SHELL', shell, SHELLS)!]}\n`);
    else {
      const words = line.trimStart().split(/\s+/).slice(1);
      const begun = words.pop() ?? '';
      const all = following(words, begun.startsWith('-'), commands, session.t);
      session.printLines(all.filter((word) => word.startsWith(begun)));
    }
    return EXIT.clean;
  };
