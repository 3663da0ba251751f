#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { Refusal } from '../../base/refusal.ts';
import { loadTranslator } from '../../node/catalogues.ts';
import { errorCode } from '../../node/files.ts';
import { packageVersion } from '../../node/package-files.ts';
import { visible } from '../../notice/format/markup.ts';
import { COMMANDS } from './commands.ts';
import { define } from './define.ts';
import { ownFlag } from './flags.ts';
import { helpIn } from './help.ts';
import { EXIT } from './session.ts';

/** Help is worded while the commands are defined, so the language is needed before the arguments are parsed. */
function chosenLocale(): string | undefined {
  const { LANGUAGE, LC_ALL, LC_MESSAGES, LANG } = process.env;
  const asked = /\0--lang[=\0]([^\0]*)/.exec(`\0${process.argv.slice(2).join('\0')}`)?.[1];
  const locale =
    LC_ALL ||
    LC_MESSAGES ||
    LANG ||
    (process.platform === 'win32' ? Intl.DateTimeFormat().resolvedOptions().locale : '');
  // As with gettext, LANGUAGE lists what is preferred, unless the locale asks for no translation at all.
  return asked ?? (LANGUAGE && !/^(C|POSIX|)(\.|$)/.test(locale) ? `${LANGUAGE}:${locale}` : locale);
}

const t = loadTranslator(chosenLocale(), 'command');

function fail(message: string): void {
  process.stderr.write(`fxm: ${visible(message)}\n`);
  process.exitCode = EXIT.refused;
}

process.stdout.on('error', (error) => {
  // A reader that has seen enough, such as `head`, is no fault.
  if (errorCode(error) !== 'EPIPE') fail(t('refusal.file', { path: '-', code: errorCode(error) }));
  process.exit();
});
process.stderr.on('error', () => process.exit());

const program = new Command('fxm')
  .description(t('cli.about'))
  .version(packageVersion(), '-V, --version', t('option.version'))
  .helpOption('-h, --help', t('option.help'))
  .helpCommand('help [COMMAND]', t('option.help'))
  .addHelpText('after', `\n${t('cli.exit-status')}`)
  .configureHelp(helpIn(t))
  .configureOutput({ outputError: () => {} })
  .exitOverride();
program.addOption(ownFlag('lang', t));
for (const command of COMMANDS) define(program, command, t);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof Refusal) fail(t(error.phrase));
  else if (!(error instanceof CommanderError))
    fail(
      t('refusal.internal', { detail: process.env.FXM_DEBUG && error instanceof Error ? error.stack : String(error) }),
    );
  else if (error.code.startsWith('commander.help') || error.exitCode === 0)
    process.exitCode = error.exitCode && EXIT.refused;
  else {
    const word = /'([^']*)'/.exec(error.message)?.[1];
    const suggestion = /Did you mean (?:one of )?(.*)\?/.exec(error.message)?.[1] ?? 'none';
    fail(t('cli.misuse', { problem: error.code.replace('commander.', ''), word, suggestion }));
  }
}
