import { checkPiece } from '../../../check/check-piece.ts';
import type { Finding } from '../../../check/finding.ts';
import { splitIntoPieces } from '../../../check/pieces.ts';
import type { CheckSettings } from '../../../check/settings.ts';
import type { TypedNotice } from '../../../check/typed-notice.ts';
import type { Translate } from '../../../messages/translate.ts';
import type { Section } from '../../../notice/format/tree.ts';
import { type Block, blockOf } from './block.ts';
import { type Survey, survey } from './survey.ts';

interface State {
  readonly name: string;
  readonly blocks: readonly Block[];
}

export interface NewDocument {
  readonly name: string;
  readonly text: string;
  /** For each notice in turn, where it came from: its row in a spreadsheet. */
  readonly origins?: readonly (string | undefined)[];
}

const STEPS_KEPT = 200;

/** The one document that all the views show, with its past and its undone future. */
export class Workspace {
  /** Counts changes, so that a view knows when to look again. */
  revision = 0;
  /** How many blocks the last change had to check. */
  lastChecked = 0;
  private state: State = { name: '', blocks: [] };
  private past: State[] = [];
  private future: State[] = [];
  private surveyed: Survey | undefined;

  /** Set by `configure`, which is the page's first call. */
  t!: Translate;

  constructor(public options: CheckSettings) {}

  get name(): string {
    return this.state.name;
  }

  get blocks(): readonly Block[] {
    return this.state.blocks;
  }

  get text(): string {
    return this.blocks.map(({ text }) => text).join('');
  }

  get survey(): Survey {
    this.surveyed ??= survey(this.name, this.blocks, this.options);
    return this.surveyed;
  }

  get steps(): { canUndo: boolean; canRedo: boolean } {
    return { canUndo: this.past.length > 0, canRedo: this.future.length > 0 };
  }

  findingsOf(index: number): readonly Finding[] {
    return this.survey.findings.get(index) ?? [];
  }

  /** A block's section and meaning, which are too large to keep for every block. */
  examine(index: number): { section?: Section; notice?: TypedNotice } {
    const { text, settings, administration, isLast } = this.blocks[index]!;
    return checkPiece(text, { settings, administration, isLast });
  }

  configure(options: CheckSettings, t: Translate): void {
    this.t = t;
    if (options.asOf !== this.options.asOf || options.edition !== this.options.edition) this.options = options;
    this.adopt(this.state);
  }

  /** One step that can be undone. A text is checked; a block is kept as it is. */
  change(pieces: readonly (Block | string)[], name = this.name): void {
    const before = this.state;
    this.adopt({ name, blocks: pieces });
    if (
      name === before.name &&
      before.blocks.length === this.blocks.length &&
      before.blocks.every((block, index) => block.text === this.blocks[index]!.text)
    )
      return;
    this.past = [...this.past.slice(1 - STEPS_KEPT), before];
    this.future = [];
  }

  /** Puts a text in the place of some blocks. Those that it holds unchanged are not checked again. */
  splice(start: number, count: number, text: string, name?: string): void {
    const known = new Map(this.blocks.slice(start, start + count).map((block) => [block.text, block]));
    const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
    const pieces = splitIntoPieces(lines === '' || lines.endsWith('\n') ? lines : `${lines}\n`).map(
      (piece) => known.get(piece) ?? piece,
    );
    this.change([...this.blocks.slice(0, start), ...pieces, ...this.blocks.slice(start + count)], name);
  }

  load(name: string, text: string): void {
    this.splice(0, this.blocks.length, text, name);
  }

  step(direction: 'undo' | 'redo'): void {
    const [from, to] = direction === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const state = from.pop();
    if (!state) return;
    to.push(this.state);
    this.adopt(state);
  }

  forgetSteps(): void {
    this.past = [];
    this.future = [];
  }

  private adopt({ name, blocks: pieces }: { name: string; blocks: readonly (Block | string)[] }): void {
    let administration: string | undefined;
    this.lastChecked = 0;
    const blocks = pieces.map((piece, index) => {
      const isLast = index === pieces.length - 1;
      const isCurrent =
        typeof piece !== 'string' &&
        piece.settings === this.options &&
        piece.isLast === isLast &&
        piece.administration === administration;
      if (!isCurrent) this.lastChecked++;
      const block = isCurrent
        ? piece
        : blockOf(typeof piece === 'string' ? piece : piece.text, { settings: this.options, administration, isLast });
      administration = block.nextAdministration;
      return block;
    });
    this.state = { name, blocks };
    this.surveyed = undefined;
    this.revision++;
  }
}
