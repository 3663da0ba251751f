import { phrase } from '../../messages/phrase.ts';
import { canonical } from '../../notice/format/canonical.ts';
import { rebuilt, type Section } from '../../notice/format/tree.ts';
import { TARGET_KEYS } from '../../notice/identity.ts';
import type { Key } from '../../notice/keys.ts';
import { itemIn } from '../../notice/lookup.ts';
import { isRemoval } from '../../notice/vocabulary.ts';
import { AssignmentBuilder } from './assignment.ts';
import { codeOf, textOf, truthOf } from './cells.ts';
import type { Heads } from './heads.ts';
import { typeHas } from './places.ts';
import type { CoordinationRow, IssueRow, RowHead, Target } from './shapes.ts';
import type { TableRow, Tables } from './tables.ts';
import { Values } from './values.ts';

const MEANINGS = new Map<string | undefined, CoordinationRow['meaning']>([
  ['COORD REQUIRED', 'required'],
  ['COORD COMPLETED', 'completed'],
]);

const text = (cell: TableRow[string]) => textOf(cell) ?? '';

/** By its reference, or else by its identifying items. */
function nameTarget(notice: Section, target: Section, type: string): void {
  const reference = target.value('t_adm_ref_id');
  if (reference) notice.add('t_trg_adm_ref_id', reference);
  else
    for (const [key, targetKey] of Object.entries(TARGET_KEYS)) {
      const value = target.value(key as Key);
      if (value && typeHas(type, 'NOTICE', targetKey)) notice.add(targetKey, value);
    }
}

function noticeOf(head: RowHead, assignment: Section, targets: readonly Target[], values: Values): Section {
  const { action, intent, isEntry, type, reference } = head;
  if (isEntry || action === 'ADD') return assignment;
  const removes = isRemoval(action);
  const entries = assignment.entries.filter(
    ({ key, id }) => key !== 't_action' && (!removes || itemIn('NOTICE', id)?.role === 'header'),
  );
  const notice = rebuilt(assignment, entries, removes ? [] : assignment.children);
  if (intent) notice.add('t_action', intent);
  if (!action) {
    values.report(phrase('reading.intent', { value: intent }));
    return canonical(notice);
  }
  const changed = targets.filter((target) => target.action.toUpperCase() !== 'CONFORM');
  if (changed.length === 0) values.report(phrase('reading.no-target'));
  if (changed.length > 1) values.report(phrase('reading.several-targets', { count: changed.length }));
  // A change keeps the reference of its target, and a removal has its values. A MODIFY's own values are the new ones.
  const target = changed.find(({ row }) => row)?.row?.assignment ?? (reference || removes ? assignment : undefined);
  if (target) nameTarget(notice, target, type);
  return canonical(notice);
}

/** One row of the main table, with all that the other tables say of it. */
export function readRow(row: TableRow, head: RowHead, tables: Tables, heads: Heads, isTarget = false): IssueRow {
  const values = new Values();
  const builder = new AssignmentBuilder(row, tables, values);
  if (head.key === undefined) values.unreadable(row, 'terrakey');
  if (head.isEntry ? truthOf(row.is_notice) : truthOf(row.is_notice) === false)
    values.contradict(row, 'is_notice', 'intent');
  const targets = (isTarget ? [] : heads.linksOf(head.key)).map(({ target: key, action }): Target => {
    const target = heads.rowAt(key);
    if (!target && !head.isEntry) values.report(phrase('reading.absent-target', { key: `${key ?? '-'}` }));
    return { key, action, row: target && readRow(target, heads.of(target), tables, heads, true) };
  });
  const remarks = builder
    .rowsIn('fxm_rmks')
    .map((one) => ({ type: text(one.rmk_type), code: text(one.rmk_code), text: text(one.rmk_text) }));
  const coordination = builder.rowsIn('fxm_coord').map((one) => ({
    adm: codeOf(one.adm) ?? '',
    provision: text(one.coord_prov),
    status: text(one.coord_st),
    meaning: MEANINGS.get(codeOf(one.coord_st)),
    date: values.day(one, 'd_coord_st'),
    source: text(one.src_status),
    declaredAffected: text(one.decl_affct),
  }));
  const findings = builder.rowsIn('fxm_fdg').map((one) => ({
    type: text(one.fdg_type),
    status: text(one.fdg_status),
    isFavourable: truthOf(one.is_favorbl),
    favourable: text(one.is_favorbl),
    date: values.day(one, 'd_updated'),
    source: text(one.src_fdg),
  }));
  const assignment = builder.build(remarks, coordination);
  return {
    ...head,
    received: values.day(row, 'd_rcv'),
    notice: noticeOf(head, assignment, targets, isTarget ? new Values() : values),
    assignment,
    targets,
    findings,
    observations: text(row.fdg_observ),
    remarks,
    coordination,
    problems: values.problems,
  };
}
