import { Refusal } from '../base/refusal.ts';
import type { CheckSettings } from '../check/settings.ts';
import { isForeignNotice } from '../notice/format/canonical.ts';
import { addSection, emptyDocument } from '../notice/format/document.ts';
import type { Input } from '../notice/format/input.ts';
import type { Section } from '../notice/format/tree.ts';
import { checkInput, onlyFile } from '../sheets/notice-input.ts';
import { administrationOf, assignmentOf, type EntryState, type OnRecord } from './states.ts';

/** A file taken as what is on record. Its faults are no concern: old entries are often incomplete. */
export async function onRecordIn(input: Input, administration: string, options: CheckSettings): Promise<OnRecord> {
  const settings = { ...options, edition: undefined, ground: undefined };
  const envelope = emptyDocument();
  const states: EntryState[] = [];
  let notices = 0;
  let firstUnfit: number | undefined;
  const onSection = (section: Section) => {
    if (section.kind !== 'NOTICE') return addSection(envelope, section);
    notices++;
    if (isForeignNotice(section)) return;
    const recorded = assignmentOf(section, settings);
    if (recorded) states.push({ recorded });
    else firstUnfit ??= notices;
  };
  const report = onlyFile(await checkInput(input, settings, () => ({ onSection })), input);
  const { path } = report;
  if (!report.sound || !envelope.tail || (report.countOf('notice-count') > 0 && notices > 0)) {
    const isOnlyEmpty = report.whole && notices === 0 && envelope.head;
    if (!isOnlyEmpty) throw new Refusal('refusal.plan-damaged', { path });
  }
  const theirs = administrationOf(envelope.head);
  if (administration !== theirs)
    throw new Refusal('refusal.plan-administration', { ours: administration, theirs: theirs || '-' });
  if (firstUnfit) throw new Refusal('refusal.plan-not-a-state', { path, notice: String(firstUnfit) });
  return { states, returned: [] };
}
