import { formatDate, today } from '../base/date.ts';
import { Refusal } from '../base/refusal.ts';
import { Duplicates } from '../check/duplicates.ts';
import { FileReport } from '../check/file-report.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { Input, WholeInput } from '../notice/format/input.ts';
import { mayBeProvisional } from '../notice/types.ts';
import { isRemoval } from '../notice/vocabulary.ts';
import { AffectedEntries } from './affected-entries.ts';
import { clashes } from './claims.ts';
import { type Copy, keepFile, liveCopyOf, packParts } from './files.ts';
import { type Batch, hasError, type IncomingNotice, isRefused, type Received, receive, sha256Of } from './intake.ts';
import { Journal } from './journal.ts';
import { type Effect, flag, flagClash, type Judged, judge } from './judge.ts';
import { keepOnlyPassedOver } from './passed-over.ts';
import type { Db, NoticeRow } from './schema.ts';
import type { FileReceipt } from './shapes.ts';
import { nextId, type Store } from './store.ts';
import { toStored } from './stored-findings.ts';
import { withoutRepeats } from './unchanged.ts';
import { idText, LIVE } from './vocabulary.ts';

export interface Submitted {
  readonly reports: FileReport[];
  readonly receipt: FileReceipt[];
}

export interface Upload extends WholeInput {
  /** ITU's id for each of its notices in turn, where it was made from an issue of the BR IFIC. */
  readonly ituIds?: readonly (string | undefined)[];
}

export interface Submitter {
  readonly actor: string;
  /** The one administration that it may notify for. */
  readonly only?: string | null;
}

/** A batch's findings in one report, within the listing that was asked for. */
function reportOf({ report: inner, incoming }: Batch, options: CheckSettings): FileReport {
  const report = new FileReport(inner.path, { maxFindings: options.maxFindings });
  for (const finding of inner.findings) report.adopt(finding);
  for (const { findings } of incoming) for (const finding of findings ?? []) report.adopt(finding);
  const { notices, types, foreignNotices, whole, sound } = inner;
  return Object.assign(report, {
    notices,
    types,
    foreignNotices,
    whole,
    sound,
    // A spreadsheet's faulty rows never became incoming notices.
    faultyNotices: notices - foreignNotices - incoming.filter((one) => !hasError(one)).length,
  });
}

function incomingOf(files: readonly Received[]): IncomingNotice[] {
  const batches = files.flatMap((file) => file.batches).filter((batch) => !isRefused(batch));
  return ([] as IncomingNotice[]).concat(...batches.map(({ incoming }) => incoming));
}

/** The checks of a submission, with nothing stored. Each file is judged alone. */
export async function dryRun(store: Store, input: Input, options: CheckSettings): Promise<FileReport[]> {
  const batches = await receive(input, options, { takesSheets: true });
  for (const batch of batches) if (batch.administration) await store.read((db) => judge(db, batch.incoming, options));
  return batches.map((batch) => reportOf(batch, options));
}

function applyEffect({ sent: { row }, entry, replaces }: Effect, journal: Journal): void {
  const subject = replaces ?? entry;
  row.status = row.first_status = row.action === 'WITHDRAW' ? 'applied' : 'in-process';
  row.entry = subject?.entry ?? row.entry;
  if (subject && isRemoval(row.action || undefined)) {
    const { reference, identity, operation, stn_cls, frequency, width, lon, lat } =
      row.action === 'SUPPRESS' ? entry! : subject;
    Object.assign(row, { reference, identity, operation, stn_cls, frequency, width, lon, lat });
  } else row.claims = 1;
  if (replaces) journal.move(replaces, row.action === 'WITHDRAW' ? 'withdrawn' : 'amended', { cause_id: row.id });
  if (row.action === 'MODIFY' && !entry) row.action = 'ADD';
  if (entry && row.action === 'WITHDRAW') journal.restoreNames(entry);
  else if (entry) {
    row.target_id = entry.id;
    journal.yieldNames(entry);
  }
}

function applySubmission({ effects, corrects }: Judged, journal: Journal): void {
  for (const [{ row }, earlier] of corrects) {
    if (row.action === 'ADD') row.entry = earlier[0]!.entry;
    for (const notice of earlier) journal.move(notice, 'resubmitted', { cause_id: row.id });
  }
  for (const effect of effects) applyEffect(effect, journal);
}

/** What was on record before is taken as it is, so its faults are only warnings. */
async function judgeImport(db: Db, incoming: readonly IncomingNotice[]): Promise<IncomingNotice[]> {
  const affected = new AffectedEntries(db);
  await affected.loadNamed(incoming.map(({ row }) => row));
  for (const sent of incoming) {
    const { row, findings } = sent;
    sent.findings = findings
      ?.filter(({ rule }) => !rule.startsWith('duplicate-'))
      .map((finding) =>
        finding.severity === 'error' && finding.rule !== 'unbalanced-tag'
          ? { ...finding, severity: 'warning' }
          : finding,
      );
    if (isRemoval(row.action || undefined) || !row.fragment || !row.type)
      flag(sent, 'not-registrable', row.type ? (row.fragment ? 't_action' : 't_fragment') : 't_notice_type');
  }
  const moves = incoming.filter((sent) => !hasError(sent)).map((sent) => ({ sent, takes: sent.row, frees: undefined }));
  for (const [{ sent }, rival] of clashes(
    moves,
    [...affected.byId.values()].filter(({ status }) => LIVE.includes(status)),
  ))
    flagClash(sent, sent.row, rival);
  const taken = incoming.filter((sent) => !hasError(sent));
  for (const { row } of taken) {
    row.status = row.first_status =
      (row.in_use ?? 0) > row.received && mayBeProvisional(row.fragment) ? 'provisional' : 'recorded';
    Object.assign(row, { action: 'ADD', claims: 1 });
  }
  return taken;
}

const receiptLine = (row: Pick<NoticeRow, 'id' | 'ordinal' | 'reference' | 'status'>) => ({
  notice: row.ordinal,
  id: idText(row.id),
  reference: row.reference,
  status: row.status,
});

function receiptOf(batch: Batch, sha256: string, fileId: number, day: number): FileReceipt {
  const incoming = isRefused(batch) ? [] : batch.incoming;
  const unchanged = incoming.filter(({ isRepeat }) => isRepeat).length;
  const returned = incoming.filter((one) => hasError(one) && !one.isRepeat).length;
  return {
    path: batch.report.path,
    file: `f${fileId}`,
    sha256,
    outcome: isRefused(batch) ? 'refused' : 'received',
    date: formatDate(day),
    accepted: incoming.length - returned - unchanged,
    returned,
    unchanged,
    foreign: batch.report.foreignNotices,
    notices: incoming.filter(({ row }) => row.id > 0).map(({ row }) => receiptLine(row)),
  };
}

/** Takes in files as one transaction: as notices to process, or as entries that were on record already. */
export async function submit(
  store: Store,
  uploads: readonly Upload[],
  kind: 'submit' | 'import',
  options: CheckSettings,
  { actor, only }: Submitter,
): Promise<Submitted> {
  const received = new Map<string, Received>();
  const duplicates = new Duplicates();
  const packed = uploads.map(({ bytes }) => packParts(bytes));
  const hashes = uploads.map(({ bytes }) => sha256Of(bytes));
  for (const [index, upload] of uploads.entries()) {
    const sha256 = hashes[index]!;
    if (received.has(sha256)) continue;
    // The register keeps the very file that goes to ITU, and a spreadsheet never does.
    const batches = await receive(upload, options, { duplicates, takesSheets: false });
    for (const { row } of upload.ituIds ? batches[0]!.incoming : [])
      row.itu_id = upload.ituIds![row.ordinal - 1] ?? null;
    received.set(sha256, { name: upload.name, bytes: upload.bytes, sha256, batches });
  }
  for (const { row } of only ? incomingOf([...received.values()]) : [])
    if (row.adm !== only) throw new Refusal('refusal.other-administration', { ours: only!, theirs: row.adm });

  return store.write(async (db) => {
    const copies = new Map<string, Copy>();
    for (const [sha256, file] of received) {
      const copy = await liveCopyOf(db, sha256);
      if (copy && !keepOnlyPassedOver(file, copy)) copies.set(sha256, copy);
    }
    const fresh = [...received.values()].filter(({ sha256 }) => !copies.has(sha256));
    const fileIds = new Map<string, number>();
    if (fresh.length > 0) {
      const journal = await Journal.open(store, db, kind, { actor, day: options.asOf });
      const all = incomingOf(fresh).filter(({ isRepeat }) => !isRepeat);
      const judged = kind === 'submit' ? await judge(db, all, options) : undefined;
      const stored = judged ? await withoutRepeats(db, all, judged) : await judgeImport(db, all);
      let id = await nextId(db, 'notices');
      for (const { row } of stored) row.id = row.entry = id++;
      for (const file of fresh) {
        const fileId = await keepFile(store, db, journal, file, await packed[hashes.indexOf(file.sha256)]!);
        fileIds.set(file.sha256, fileId);
        for (const { row } of incomingOf([file])) row.file_id = fileId;
      }
      if (judged) applySubmission(judged, journal);
      for (const sent of stored.filter(hasError)) {
        sent.row.provision = '11.27';
        sent.row.findings = toStored(sent.findings!);
      }
      await journal.flush();
      const rows = stored.map(({ row }) => row);
      const insert = () => store.insert(db, 'notices', rows);
      await (store.database.loadNotices?.(db, rows.length, insert) ?? insert());
      await journal.noteIds(rows);
    }

    const submitted: Submitted = { reports: [], receipt: [] };
    for (const [index, sha256] of hashes.entries()) {
      const { batches } = received.get(sha256)!;
      const copy: Copy | undefined =
        copies.get(sha256) ??
        (hashes.indexOf(sha256) < index ? { id: fileIds.get(sha256)!, day: options.asOf } : undefined);
      for (const batch of batches) {
        const receipt = receiptOf(batch, sha256, copy?.id ?? fileIds.get(sha256)!, copy?.day ?? options.asOf);
        const path = batches.length === 1 && copy ? uploads[index]!.name : receipt.path;
        submitted.receipt.push(
          copy
            ? {
                ...receipt,
                path,
                outcome: 'duplicate',
                accepted: 0,
                returned: copy.notices?.filter(({ status }) => status === 'returned').length ?? 0,
                unchanged: 0,
                notices: [],
                earlier: batch === batches[0] ? copy.notices?.map(receiptLine) : [],
              }
            : receipt,
        );
        submitted.reports.push(
          copy ? Object.assign(new FileReport(path), { notices: batch.report.notices }) : reportOf(batch, options),
        );
      }
    }
    if (fresh.length > 0 && options.asOf > today())
      submitted.reports[0]?.add({ id: 'future-date', args: { date: formatDate(options.asOf) } });
    return submitted;
  });
}
