import { extname } from 'node:path';
import { choice } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import { DEFAULT_MAX_FINDINGS } from '../../check/file-report.ts';
import { type CheckRun, hasErrors } from '../../check/wording.ts';
import type { MessageId } from '../../messages/catalogue.ts';
import type { ArgsFor } from '../../messages/phrase.ts';
import type { Translate } from '../../messages/translate.ts';
import { STANDARD_STREAM } from '../../node/files.ts';
import { writeToStandardOutput } from '../../node/output.ts';
import { encodeUtf8 } from '../../notice/format/encoding.ts';
import { visible } from '../../notice/format/markup.ts';
import type { Checked } from '../../operations/result.ts';
import { inChunks, jsonPieces, LazyList, type Pieces } from '../../report/pieces.ts';
import { type Terminal, type Tone, terminalReport } from '../../report/terminal.ts';
import type { Flags } from './flags.ts';
import { ProgressBar } from './progress-bar.ts';

export const EXIT = { clean: 0, errors: 1, refused: 2 } as const;

const COLOURS: Record<Tone, string> = { error: '1;31', warning: '1;33', info: '1;34', good: '32', bold: '1', dim: '2' };

/** One run of a command: its flags, its language and its streams. */
export class Session {
  readonly terminal: Terminal;
  readonly progress = new ProgressBar();
  /** Where results go: standard error when the output file itself takes standard output. */
  private readonly stream: NodeJS.WriteStream;

  constructor(
    readonly t: Translate,
    readonly flags: Flags,
  ) {
    this.stream = flags.output === STANDARD_STREAM ? process.stderr : process.stdout;
    const coloured = this.stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    this.terminal = {
      t,
      paint: (tone, text) => (coloured ? `\x1b[${COLOURS[tone]}m${text}\x1b[0m` : text),
      showAll: flags.maxFindings !== undefined,
      isVerbose: flags.verbose,
    };
  }

  get wantsJson(): boolean {
    return this.flags.format === 'json';
  }

  get output(): string {
    if (this.flags.output === undefined) throw new Refusal('refusal.needs', { option: '-o' });
    return this.flags.output;
  }

  /** The form that `--to` names, or else the output's extension. */
  namedForm<Form extends string>(forms: readonly Form[]): Form | undefined {
    const extension = extname(this.output).slice(1).toLowerCase();
    return choice('--to', this.flags.to, forms) ?? forms.find((one) => one === extension);
  }

  /** The same, where a form is needed. A name without an extension takes the first. */
  outputForm<Form extends string>(forms: readonly Form[]): Form {
    const form = this.namedForm(forms) ?? (extname(this.output).length <= 1 ? forms[0] : undefined);
    if (form) return form;
    throw new Refusal('refusal.extension', { path: this.output, allowed: forms.map((one) => `.${one}`).join(' ') });
  }

  print(text: string | Uint8Array): void {
    if (this.stream === process.stdout) writeToStandardOutput(text);
    else this.stream.write(text);
  }

  /** As bytes, which wait for a slow reader outside the heap. */
  printPieces(pieces: Pieces): void {
    for (const chunk of inChunks(pieces)) this.print(encodeUtf8(chunk));
  }

  /** For the person at the terminal, whatever the output is for. */
  remark(text: string): void {
    this.progress.clear();
    process.stderr.write(`fxm: ${visible(text)}\n`);
  }

  printLines(lines: Iterable<string>): void {
    this.printPieces(new LazyList(lines, (line) => `${visible(line)}\n`));
  }

  printJson(value: unknown): void {
    this.printPieces(jsonPieces(value));
  }

  /** Lines for people, left out of JSON output. */
  sayLines(lines: readonly string[]): void {
    if (!this.wantsJson) this.printLines(lines);
  }

  say<Id extends MessageId>(id: Id, ...args: ArgsFor<Id>): void {
    this.sayLines([this.t(id, ...args)]);
  }

  /** As many members of a list as findings are listed, and how many more there are. */
  sayFirst<T>(members: readonly T[], { options }: CheckRun, linesOf: (member: T) => string[]): void {
    const shown = members.slice(0, (options.maxFindings ?? DEFAULT_MAX_FINDINGS) || undefined);
    this.sayLines(shown.flatMap(linesOf));
    if (shown.length < members.length) this.say('plan.more', { count: members.length - shown.length });
  }

  complain(refusal: Refusal, path?: string): void {
    const where = path && refusal.id.startsWith('limit.') ? `${path}: ` : '';
    this.remark(where + this.t(refusal.phrase));
  }

  /** Prints the findings, and gives the exit status. */
  report(result: Checked<unknown>): number {
    if (this.wantsJson) this.printJson(result.lazyReport());
    else this.printPieces(terminalReport(result.run, this.terminal));
    return hasErrors(result.run.files) || result.isStopped ? EXIT.errors : EXIT.clean;
  }
}
