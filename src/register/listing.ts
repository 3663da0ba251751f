import { type Day, formatDate } from '../base/date.ts';
import type { CheckSettings } from '../check/settings.ts';
import { PackedSection } from '../notice/format/packed.ts';
import type { Section } from '../notice/format/tree.ts';
import { KEYS } from '../notice/keys.ts';
import { familyOf, NOTICE_TYPES } from '../notice/types.ts';
import { matchCode } from '../notice/vocabulary.ts';
import { asAddition, canBeResubmitted, withItems } from '../plan/assignment.ts';
import type { Assignment, EntryState, OnRecord, ReturnedNotice } from '../plan/states.ts';
import { fromBody } from './body.ts';
import { lastDayToConfirm, lastDayToResubmit } from './deadlines.ts';
import { type Found, search } from './query.ts';
import type { Db } from './schema.ts';
import type { Listed } from './shapes.ts';
import { idText, LIVE, ON_RECORD } from './vocabulary.ts';

/** § 2.10: returns for want of coordination, under the provision of the return or of the examination behind it. */
const ALLOWS_RESUBMISSION = /(?<![\d.])(11\.3[2378]|9\.1[689])(?![\dA-Z])/;

/** The last day to confirm a provisional entry, or to resubmit a notice that was returned after examination. */
export function deadlineOf({
  status,
  first_status,
  in_use,
  changed,
}: Pick<Found, 'status' | 'first_status' | 'in_use' | 'changed'>): Day | undefined {
  if (status === 'provisional') return lastDayToConfirm(in_use!);
  return status === 'returned' && first_status === 'in-process' ? lastDayToResubmit(changed) : undefined;
}

export function listed(row: Found): Listed {
  const notice = fromBody(row.body);
  const item = (key: Parameters<Section['value']>[0]) => notice.value(key) ?? null;
  const deadline = deadlineOf(row);
  return {
    id: idText(row.id),
    entry: idText(row.entry),
    status: row.status,
    t_adm: row.adm,
    t_fragment: row.fragment,
    t_notice_type: row.type,
    t_action: row.action,
    t_adm_ref_id: row.reference,
    t_freq_assgn: item('t_freq_assgn') ?? (row.frequency === null ? null : String(row.frequency / 1e6)),
    t_bdwdth_cde: item('t_bdwdth_cde'),
    t_emi_cls: item('t_emi_cls'),
    t_stn_cls: row.stn_cls,
    t_site_name: item('t_site_name'),
    t_long: item('t_long'),
    t_lat: item('t_lat'),
    t_d_inuse: item('t_d_inuse'),
    received: formatDate(row.received),
    changed: formatDate(row.changed),
    deadline: deadline === undefined ? null : formatDate(deadline),
    provision: row.status === 'returned' ? row.provision : null,
    isResubmission: row.is_resub === 1,
    ituId: row.itu_id,
    ...(row.km !== undefined && { km: Number(row.km.toFixed(2)) }),
  };
}

const allowsResubmission = (row: Found, day: Day) =>
  row.status === 'returned' && day <= (deadlineOf(row) ?? 0) && ALLOWS_RESUBMISSION.test(row.provision ?? '');

export function mayResubmit(row: Found, options: CheckSettings): boolean {
  return (
    allowsResubmission(row, options.asOf) && row.action !== 'SUPPRESS' && canBeResubmitted(fromBody(row.body), options)
  );
}

/** An entry as an ADD. A returned notice keeps its action and its target, since it is to be sent again. */
export function noticeOf(row: Found, options: CheckSettings): Section {
  const notice = fromBody(row.body);
  const isSentAgain = row.status === 'returned';
  if (row.action === 'SUPPRESS' || row.action === 'WITHDRAW') return notice;
  if (!isSentAgain) return asAddition(notice, ['t_d_adm_ntc']);
  const wasAmendment = row.action === 'ADD' && notice.value('t_action')?.toUpperCase() === 'MODIFY';
  const base = wasAmendment
    ? asAddition(
        notice,
        KEYS.filter((key) => key === 't_remarks' || key === 't_d_adm_ntc'),
      )
    : notice;
  return withItems(base, { t_is_resub: mayResubmit(row, options) ? 'TRUE' : '' });
}

function assignmentOf({ reference, identity, operation, fragment, type, body }: Found): Assignment {
  const family = familyOf(matchCode(NOTICE_TYPES, type)).name;
  return { reference, identity, operation, fragment, family, notice: new PackedSection(() => fromBody(body)) };
}

async function statesOf(rows: AsyncIterable<Found>): Promise<EntryState[]> {
  const states: EntryState[] = [];
  const recordedAt = new Map<number, number>();
  const changes = new Map<number, Omit<EntryState, 'recorded'>>();
  for await (const row of rows) {
    const { id, status, action, target_id } = row;
    if (ON_RECORD.includes(status)) recordedAt.set(id, states.push({ recorded: assignmentOf(row) }) - 1);
    else if (target_id === null) states.push({ pending: assignmentOf(row) });
    else if (action === 'MODIFY') changes.set(target_id, { pending: assignmentOf(row) });
    else changes.set(target_id, { isBeingSuppressed: action === 'SUPPRESS' });
  }
  for (const [target, change] of changes) {
    const at = recordedAt.get(target);
    if (at !== undefined) states[at] = { ...states[at], ...change };
  }
  return states;
}

/** One administration's entries with the notices in process on them, and those that came back, for a plan. */
export async function onRecordFor(db: Db, adm: string, day: Day): Promise<OnRecord> {
  const states = await statesOf(search(db, { statuses: LIVE, day, adm }));
  const returned: ReturnedNotice[] = [];
  for await (const row of search(db, { statuses: ['returned'], day, adm })) {
    const { action, first_status, changed, provision } = row;
    if (first_status !== 'in-process' || action === '') continue;
    returned.push({
      ...assignmentOf(row),
      action,
      day: changed,
      provision,
      allowsResubmission: allowsResubmission(row, day),
    });
  }
  return { states, returned };
}

/** Goes through every administration's entries and notices in process, without holding them. */
export async function eachLive(
  db: Db,
  day: Day,
  take: (notice: Section, administration: string, id: string) => Promise<void> | undefined,
): Promise<void> {
  for await (const row of search(db, { statuses: LIVE, day })) await take(fromBody(row.body), row.adm, idText(row.id));
}
