import { groupBy } from '../base/lists.ts';
import type { CheckSettings } from '../check/settings.ts';
import { tailFor } from '../notice/format/document.ts';
import { rebuilt, type Section } from '../notice/format/tree.ts';
import { cautionOn } from './cautions.ts';
import { tellOfNewTables } from './new-tables.ts';
import { type Plan, Planner, type PlanSettings } from './planner.ts';
import { Remarks } from './remarks.ts';
import { labelOf, type OnRecord } from './states.ts';
import { noticeOf } from './steps.ts';
import type { Wanted } from './wanted.ts';

/** Plans for the valid notices of a wanted file, and adds its doubts to that file's report. */
export async function planFor(
  wanted: Wanted,
  onRecord: OnRecord,
  asked: PlanSettings,
  settings: CheckSettings,
): Promise<Plan> {
  const made = new Planner(wanted, onRecord, asked, settings).plan();
  tellOfNewTables(made.changes, new Remarks(wanted.report), settings);
  await cautionOn(made, wanted, asked.scope !== undefined);
  return made;
}

/** The plan's file. Each notice is made only when it is asked for. */
export function* sectionsOfPlan({ changes }: Plan, { head }: Wanted): Generator<Section> {
  const undated = head?.entries.filter(({ key }) => key.toLowerCase() !== 't_d_sent');
  if (head) yield rebuilt(head, undated!, head.children);
  for (const change of changes) yield noticeOf(change);
  yield tailFor(changes.length);
}

export function planSummary({ changes, unchanged, kept, heldBack }: Plan) {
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
