import { Refusal } from '../base/refusal.ts';
import { checkSection } from '../check/check-section.ts';
import type { Naming } from '../check/duplicates.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { NoticeForm } from '../notice/format/sniff.ts';
import { NoticeWriter } from '../notice/format/write.ts';
import { derivationsIn } from './derived-counts.ts';
import type { Draft } from './draft.ts';
import { gather, headOf, notesIn } from './gather.ts';
import { draftSheets } from './layouts/choose.ts';
import type { Mapping } from './mapping.ts';
import { prepareProjections } from './positions/projection.ts';
import { decodingOf, readSheets } from './read.ts';

// A second thread reads the same table, and makes the notices of every other block of rows. It hands on only those
// about which there is nothing to say, and the first thread makes the rest itself. So no result depends on it.

export interface AheadOrder {
  readonly bytes: Uint8Array;
  readonly mapping: Mapping;
  readonly form: NoticeForm;
}

export interface ReadyNotice extends Naming {
  readonly text: string;
  readonly type: string;
  readonly derivations: string;
}

export interface Block {
  readonly index: number;
  /** By the numbers of their rows. */
  readonly notices: ReadonlyMap<number, ReadyNotice>;
}

export interface Ahead {
  /** Blocks are asked for in order. One is empty if the thread has failed. */
  blockAt(index: number): Promise<Block>;
  close(): void;
}

const ROWS_PER_BLOCK = 512;

export const blockOfRow = (row: number): number => Math.floor(row / ROWS_PER_BLOCK);
export const isMadeAhead = (block: number): boolean => block % 2 === 1;

export async function makeAhead(
  { bytes, mapping, form }: AheadOrder,
  options: CheckSettings,
  send: (block: Block) => void,
): Promise<void> {
  await prepareProjections(mapping);
  const drafted = draftSheets(await readSheets(bytes, decodingOf(mapping)), mapping, options);
  const head = headOf(drafted);
  const { summary: ofHead } = checkSection(head, options, undefined);
  const administration = ofHead.kind === 'HEAD' ? ofHead.administration : undefined;
  const writer = new NoticeWriter(form, () => {});

  function ready({ notice, remarks }: Draft): ReadyNotice | undefined {
    if (remarks?.length || notesIn(notice, false).length > 0) return undefined;
    const { faults, summary } = checkSection(notice, options, administration);
    if (faults.length > 0 || summary.kind !== 'NOTICE' || !summary.claims || summary.oldProvision) return undefined;
    const { action, fragment, reference, identity } = summary.claims;
    try {
      const [text, derivations] = [writer.textOfLater(notice), derivationsIn(notice)];
      return { text, derivations, type: summary.type!, action, fragment, reference: reference?.value, identity };
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  let block = { index: 0, notices: new Map<number, ReadyNotice>() };
  for (const made of gather(drafted, head, mapping, options)) {
    if (!('lone' in made)) continue;
    const index = blockOfRow(made.lone.number);
    if (index !== block.index) {
      send(block);
      block = { index, notices: new Map() };
    }
    const notice = isMadeAhead(index) && ready(made.draft());
    if (notice) block.notices.set(made.lone.number, notice);
  }
  send(block);
}
