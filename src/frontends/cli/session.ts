import { extname } from 'node:path';
import { choice } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import type { CheckSettings } from '../../check/settings.ts';
import { type CheckRun, hasErrors } from '../../check/wording.ts';
import type { MessageId } from '../../messages/catalogue.ts';
import type { ArgsFor } from '../../messages/phrase.ts';
import type { Translate } from '../../messages/translate.ts';
import { fileInput, STANDARD_STREAM } from '../../node/files.ts';
import { loadReference } from '../../node/reference.ts';
import type { Input } from '../../notice/format/input.ts';
import { visible } from '../../notice/format/markup.ts';
import { checkSettingsOf } from '../../operations/settings.ts';
import { jsonReport } from '../../report/json.ts';
import { type Terminal, type Tone, terminalReport } from '../../report/terminal.ts';

export const EXIT = { clean: 0, errors: 1, refused: 2 } as const;

/** The options that many commands share, as they were typed. */
export interface Flags {
  readonly edition?: string;
  readonly asOf?: string;
  readonly format?: string;
  readonly rule?: string[];
  readonly maxFindings?: string;
  readonly tables?: string;
  readonly force?: boolean;
  readonly output?: string;
  readonly to?: string;
}

const COLOURS: Record<Tone, string> = { error: '1;31', warning: '1;33', info: '1;34', good: '32', bold: '1', dim: '2' };
const PROGRESS_WIDTH = 30;

/** `KEY=VALUE` options, as an object. */
export function pairs(option: string, given: readonly string[] | undefined): Record<string, string> {
  const entries = (given ?? []).map((pair) => {
    const equals = pair.indexOf('=');
    if (equals < 1) throw new Refusal('refusal.option', { option, value: pair, allowed: 'KEY=VALUE' });
    return [pair.slice(0, equals).trim(), pair.slice(equals + 1)];
  });
  return Object.fromEntries(entries);
}

/** One run of a command: its options, its language and its streams. */
export class Session<Own = unknown> {
  readonly terminal: Terminal;
  /** Where results go: standard error when the output file itself takes standard output. */
  private readonly stream: NodeJS.WriteStream;
  #options: CheckSettings | undefined;

  constructor(
    readonly t: Translate,
    readonly flags: Flags & Own,
  ) {
    this.stream = flags.output === STANDARD_STREAM ? process.stderr : process.stdout;
    const coloured = this.stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    this.terminal = {
      t,
      paint: (tone, text) => (coloured ? `\x1b[${COLOURS[tone]}m${text}\x1b[0m` : text),
      showAll: flags.maxFindings !== undefined,
    };
  }

  get options(): CheckSettings {
    const { flags } = this;
    this.#options ??= checkSettingsOf({ ...flags, rules: pairs('--rule', flags.rule) }, loadReference(flags.tables));
    return this.#options;
  }

  get wantsJson(): boolean {
    return this.flags.format === 'json';
  }

  get output(): string {
    if (this.flags.output === undefined) throw new Refusal('refusal.needs', { option: '-o' });
    return this.flags.output;
  }

  /** What to write: by `--to`, or else by the output's extension. */
  outputKind<Kind extends string>(kinds: readonly Kind[], otherwise?: Kind): Kind {
    const extension = extname(this.output).slice(1).toLowerCase();
    const kind = choice('--to', this.flags.to, kinds) ?? kinds.find((one) => one === extension);
    const found = kind ?? (extension === '' ? (otherwise ?? kinds[0]) : otherwise);
    if (!found)
      throw new Refusal('refusal.extension', { path: this.output, allowed: kinds.map((one) => `.${one}`).join(' ') });
    return found;
  }

  /** Runs long work under a progress bar, if there is a terminal to show it on. */
  async withProgress<T>(path: string, work: (progress?: (part: number) => void) => Promise<T> | T): Promise<T> {
    if (!process.stderr.isTTY) return work();
    const started = Date.now();
    try {
      return await work((part) => {
        const bar = '#'.repeat(Math.round(part * PROGRESS_WIDTH)).padEnd(PROGRESS_WIDTH, '.');
        if (Date.now() - started >= 300)
          process.stderr.write(`\r[${bar}] ${Math.floor(part * 100)}% ${visible(path).slice(-36)}`);
      });
    } finally {
      process.stderr.write('\r\x1b[K');
    }
  }

  input(path: string): Input {
    return { name: path, pump: (take) => this.withProgress(path, (progress) => fileInput(path, progress).pump(take)) };
  }

  print(text: string): void {
    this.stream.write(text);
  }

  printLines(lines: readonly string[]): void {
    this.print(lines.map((line) => `${visible(line)}\n`).join(''));
  }

  printJson(value: unknown): void {
    this.print(`${JSON.stringify(value, null, 2)}\n`);
  }

  /** A line for people, left out of JSON output. */
  say<Id extends MessageId>(id: Id, ...args: ArgsFor<Id>): void {
    if (!this.wantsJson) this.printLines([this.t(id, ...args)]);
  }

  complain(refusal: Refusal, path?: string): void {
    const where = path && refusal.id.startsWith('limit.') ? `${path}: ` : '';
    process.stderr.write(`fxm: ${visible(where + this.t(refusal.phrase))}\n`);
  }

  /** Prints the findings, with `extra` added to the JSON form, and gives the exit status. */
  report(files: CheckRun['files'], extra: object = {}, againstRegister = false): number {
    const run = { files, options: this.options, againstRegister };
    if (this.wantsJson) this.printJson({ ...jsonReport(run, this.t), ...extra });
    else this.print(terminalReport(run, this.terminal));
    return hasErrors(files) ? EXIT.errors : EXIT.clean;
  }
}
