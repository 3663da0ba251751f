import { groupBy } from '../base/lists.ts';
import type { CheckSettings } from '../check/settings.ts';
import { documentOf, type NoticeDocument } from '../notice/format/document.ts';
import { rebuilt } from '../notice/format/tree.ts';
import { cautionOn } from './cautions.ts';
import { tellOfNewTables } from './new-tables.ts';
import { type Plan, Planner, type PlanSettings } from './planner.ts';
import { Remarks } from './remarks.ts';
import { labelOf, type OnRecord } from './states.ts';
import type { Wanted } from './wanted.ts';

export interface Planned extends Plan {
  readonly document: NoticeDocument;
}

/** Plans for the valid notices of a wanted file, and adds its doubts to that file's report. */
export async function planFor(
  wanted: Wanted,
  onRecord: OnRecord,
  asked: PlanSettings,
  settings: CheckSettings,
): Promise<Planned> {
  const made = new Planner(wanted, onRecord, asked, settings).plan();
  tellOfNewTables(made.changes, new Remarks(wanted.report), settings);
  await cautionOn(made, wanted, asked.scope !== undefined);
  const { head } = wanted.document;
  const undated =
    head &&
    rebuilt(
      head,
      head.entries.filter(({ key }) => key.toLowerCase() !== 't_d_sent'),
      head.children,
    );
  return {
    ...made,
    document: documentOf(
      undated,
      made.changes.map(({ notice }) => notice),
    ),
  };
}

export function planSummary({ changes, unchanged, kept, heldBack }: Planned) {
  const byAction = groupBy(changes, ({ action }) => action);
  const count = (action: Parameters<typeof byAction.get>[0]) => byAction.get(action)?.length ?? 0;
  return {
    totals: {
      add: count('ADD'),
      modify: count('MODIFY'),
      suppress: count('SUPPRESS'),
      withdraw: count('WITHDRAW'),
      unchanged,
      kept,
    },
    heldBack,
    changes: changes.map(({ action, subject, differences }) => ({
      action,
      reference: subject.reference,
      label: labelOf(subject),
      differences,
    })),
  };
}
