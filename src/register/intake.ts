import { createHash } from 'node:crypto';
import type { Duplicates } from '../check/duplicates.ts';
import type { CheckHooks, NoticeOutcome } from '../check/file-checker.ts';
import type { FileReport } from '../check/file-report.ts';
import type { Finding } from '../check/finding.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { TypedNotice } from '../check/typed-notice.ts';
import type { Input } from '../notice/format/input.ts';
import { visible } from '../notice/format/markup.ts';
import { type Place, placeAt } from '../notice/format/tree.ts';
import { isRemoval } from '../notice/vocabulary.ts';
import { type Names, namesFrom, namesOf } from '../plan/assignment.ts';
import { locate, placeOfCell } from '../sheets/cell-entry.ts';
import { checkInput } from '../sheets/notice-input.ts';
import { toBody } from './body.ts';
import { reachOf, spotsOf } from './footprint.ts';
import type { NoticeRow } from './schema.ts';
import { FindingSieve } from './stored-findings.ts';

/** A notice that has been read and checked by itself. */
export interface IncomingNotice {
  readonly row: NoticeRow;
  readonly target: Names | undefined;
  readonly saysResubmitted: boolean;
  readonly place: Place;
  findings: Finding[] | undefined;
  /** The register has had it before, and passes it over. */
  isRepeat?: boolean;
}

/** One file of notices: a plain file, or a member of a zip. */
export interface Batch {
  /** Holds the findings on the file as a whole. */
  readonly report: FileReport;
  readonly incoming: IncomingNotice[];
  administration: string | undefined;
}

export interface Received {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly sha256: string;
  readonly batches: readonly Batch[];
}

export const hasError = ({ findings }: IncomingNotice): boolean =>
  findings?.some(({ severity }) => severity === 'error') ?? false;

/** § 2.71, and any other fault that leaves doubt about what the file holds or who sent it. */
export const isRefused = ({ report }: Batch): boolean =>
  !report.whole || report.findings.some(({ severity }) => severity === 'error');

const LONGEST_REFERENCE = 500;

function rowOf(c: TypedNotice, { ordinal, administration }: NoticeOutcome): NoticeRow {
  const { notice } = c;
  const { reference, identity, operation } = namesOf(c);
  const station = c.station();
  const spots = spotsOf(station);
  // A faulty reference is still what its user will look for.
  const written =
    reference ??
    c.section.value('t_adm_ref_id') ??
    (isRemoval(c.action) ? c.section.value('t_trg_adm_ref_id') : undefined);
  return {
    id: 0,
    entry: 0,
    file_id: 0,
    ordinal,
    adm: administration ?? '',
    fragment: notice.t_fragment?.text ?? '',
    type: c.type ?? '',
    action: c.action ?? '',
    reference: written === undefined ? null : (reference ?? visible(written)).slice(0, LONGEST_REFERENCE),
    identity: identity?.slice(0, LONGEST_REFERENCE) ?? null,
    operation,
    target_id: null,
    claims: null,
    status: 'returned',
    first_status: 'returned',
    received: c.options.asOf,
    changed: c.options.asOf,
    is_resub: 0,
    stn_cls: c.stationClass ?? null,
    frequency: station.frequency || null,
    width: Math.ceil(station.span),
    lon: spots[0] ? Math.round(spots[0].lon * 3600) : null,
    lat: spots[0] ? Math.round(spots[0].lat * 3600) : null,
    reach: reachOf(spots),
    in_use: notice.t_d_inuse?.number || null,
    itu_id: null,
    provision: null,
    findings: null,
    body: toBody(c.section),
  };
}

function incomingNoticeOf(c: TypedNotice, outcome: NoticeOutcome, findings: Finding[] | undefined): IncomingNotice {
  const { t_trg_adm_ref_id, t_is_resub } = c.notice;
  const target = c.action && c.action !== 'ADD' ? namesFrom(t_trg_adm_ref_id?.text, c.targetIdentity()) : undefined;
  return {
    row: rowOf(c, outcome),
    target,
    saysResubmitted: t_is_resub?.text === 'TRUE',
    place: c.section.cell ? placeOfCell(locate(c.section.cell, c.section.line)) : placeAt(c.section.line, '<NOTICE>'),
    findings,
  };
}

export const sha256Of = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex');

/** Takes a notice's own findings out of its file's report, whose last they are. */
function takeFindings({ report: { findings }, ordinal }: NoticeOutcome): Finding[] | undefined {
  let start = findings.length;
  while (start > 0 && findings[start - 1]!.notice === ordinal) start--;
  return start < findings.length ? findings.splice(start) : undefined;
}

/** Reads and checks a file. This needs no register, so it is done before the register is locked. */
export async function receive(
  input: Input,
  options: CheckSettings,
  { duplicates, takesSheets }: { duplicates?: Duplicates; takesSheets: boolean },
): Promise<Batch[]> {
  const batches: Omit<Batch, 'report'>[] = [];
  const shown = options.shown ?? { count: 0 };
  const hooksFor = (): CheckHooks => {
    const sieve = new FindingSieve({ maxFindings: options.maxFindings, shown });
    const batch: Omit<Batch, 'report'> = { incoming: [], administration: undefined };
    batches.push(batch);
    return {
      duplicates,
      onNotice(c, outcome) {
        batch.administration = outcome.administration;
        const found = takeFindings(outcome);
        const own = found && sieve.thin(found);
        if (!outcome.isForeign) batch.incoming.push(incomingNoticeOf(c, outcome, own));
        // What is not ours to register cannot spoil the file for the rest.
        else {
          if (outcome.hasError) outcome.report.foreignNotices++;
          for (const one of own ?? [])
            outcome.report.findings.push(one.severity === 'error' ? { ...one, severity: 'warning' } : one);
        }
      },
    };
  };
  const reports = await checkInput(
    input,
    { ...options, maxFindings: 0, shown: undefined, sparesForeign: true },
    hooksFor,
    takesSheets ? 'valid' : 'refused',
  );
  return reports.map((report, index) => ({ ...batches[index]!, report }));
}
