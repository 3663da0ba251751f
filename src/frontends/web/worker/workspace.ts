import { checkPiece } from '../../../check/check-piece.ts';
import type { Finding } from '../../../check/finding.ts';
import { splitIntoPieces } from '../../../check/pieces.ts';
import type { CheckSettings } from '../../../check/settings.ts';
import type { TypedNotice } from '../../../check/typed-notice.ts';
import type { Translate } from '../../../messages/translate.ts';
import type { Section } from '../../../notice/format/tree.ts';
import { type Block, blockOf } from './block.ts';
import { type Survey, survey } from './survey.ts';

/** What stays with a block while it is edited or moved. */
interface Mark {
  readonly id: number;
  readonly origin?: string;
}

interface State {
  readonly blocks: readonly Block[];
  readonly marks: readonly Mark[];
}

interface History {
  readonly state: State;
  readonly past: State[];
  readonly future: State[];
}

export interface NewDocument {
  readonly name: string;
  readonly text: string;
  /** For each notice in turn, where it came from: its row in a spreadsheet. */
  readonly origins?: readonly (string | undefined)[];
}

const STEPS_KEPT = 200;
const HISTORIES_KEPT = 4;

const textOf = ({ blocks }: State) => blocks.map(({ text }) => text).join('');

function piecesOf(text: string): string[] {
  const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  return splitIntoPieces(lines === '' || lines.endsWith('\n') ? lines : `${lines}\n`);
}

/** The open document, which all the views show, with its past and its undone future. */
export class Workspace {
  /** Counts changes, so that a view knows when to look again. */
  revision = 0;
  /** Counts changes of the text alone, so that the page knows when to keep it. */
  edits = 0;
  /** Counts the documents opened, so that an edit meant for one never lands in the next. */
  opening = 0;
  name = '';
  /** How many blocks the last change had to check. */
  lastChecked = 0;
  private state: State = { blocks: [], marks: [] };
  private past: State[] = [];
  private future: State[] = [];
  /** Those of the documents that were open last. */
  private histories: History[] = [];
  private lastId = 0;
  private surveyed: Survey | undefined;

  /** Set by `configure`, which is the page's first call. */
  t!: Translate;

  constructor(public options: CheckSettings) {}

  get marks(): readonly Mark[] {
    return this.state.marks;
  }

  get blocks(): readonly Block[] {
    return this.state.blocks;
  }

  get text(): string {
    return textOf(this.state);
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
  change(pieces: readonly (Block | string)[]): void {
    const before = this.state;
    this.adopt({ blocks: pieces, marks: this.marksFor(pieces) });
    if (before.blocks.length === pieces.length && this.changedSince(before).length === 0) return;
    this.past = [...this.past.slice(1 - STEPS_KEPT), before];
    this.future = [];
    this.edits++;
  }

  /** Puts a text in the place of some blocks. Those that it holds unchanged are not checked again. */
  splice(start: number, count: number, text: string): void {
    const known = new Map(this.blocks.slice(start, start + count).map((block) => [block.text, block]));
    const pieces = piecesOf(text).map((piece) => known.get(piece) ?? piece);
    this.change([...this.blocks.slice(0, start), ...pieces, ...this.blocks.slice(start + count)]);
  }

  /** Turns to another document. One that was open lately, and is unchanged, has its steps to undo again. */
  open({ name, text, origins = [] }: NewDocument): void {
    const { state, past, future } = this;
    const known = this.histories.find((history) => textOf(history.state) === text);
    const others = this.histories.filter((history) => history !== known);
    this.histories = past.length + future.length > 0 ? [{ state, past, future }, ...others] : others;
    this.histories.splice(HISTORIES_KEPT);
    Object.assign(this, { name, past: known?.past ?? [], future: known?.future ?? [] });
    this.opening++;
    this.adopt(known?.state ?? { blocks: piecesOf(text), marks: [] });
    if (known) return;
    let notices = 0;
    const marks = this.blocks.map(({ kind }) => ({
      id: ++this.lastId,
      origin: kind === 'NOTICE' ? origins[notices++] : undefined,
    }));
    this.state = { blocks: this.blocks, marks };
  }

  /** Leaves no trace of any document. */
  wipe(): void {
    this.open({ name: '', text: '' });
    this.histories = [];
  }

  /** Gives the blocks that now read otherwise, or nothing if there was no step to take. */
  step(direction: 'undo' | 'redo'): number[] | undefined {
    const [from, to] = direction === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const [before, state] = [this.state, from.pop()];
    if (!state) return undefined;
    to.push(before);
    this.adopt(state);
    this.edits++;
    return this.changedSince(before);
  }

  private changedSince({ blocks, marks }: State): number[] {
    const isAligned = blocks.length === this.blocks.length;
    const texts = new Map(isAligned ? [] : marks.map(({ id }, index) => [id, blocks[index]!.text]));
    return this.blocks.flatMap(({ text }, index) =>
      text === (isAligned ? blocks[index]!.text : texts.get(this.marks[index]!.id)) ? [] : index,
    );
  }

  /** A block keeps its mark wherever it goes, and a text takes that of the block that it is written over. */
  private marksFor(pieces: readonly (Block | string)[]): readonly Mark[] {
    const { blocks, marks } = this;
    const isAligned = pieces.length === blocks.length;
    if (isAligned && pieces.every((piece, index) => typeof piece === 'string' || piece === blocks[index])) return marks;
    const free = new Map(blocks.map((block, index) => [block, marks[index]!]));
    const take = (block: Block | string | undefined) => {
      const mark = free.get(block as Block);
      free.delete(block as Block);
      return mark;
    };
    return pieces
      .map(take)
      .map((mark, index) => mark ?? (isAligned ? take(blocks[index]) : undefined) ?? { id: ++this.lastId });
  }

  private adopt({ blocks: pieces, marks }: { blocks: readonly (Block | string)[]; marks: readonly Mark[] }): void {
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
    this.state = { blocks, marks };
    this.surveyed = undefined;
    this.revision++;
  }
}
