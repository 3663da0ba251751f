import { type Day, formatDate } from '../../base/date.ts';
import { MHZ } from '../../base/frequency.ts';
import type { Translate } from '../../messages/translate.ts';
import type { Station } from '../../notice/station.ts';
import { differences } from '../../plan/compare.ts';
import type { IssueRow } from '../reading/shapes.ts';
import type { DigestNotice } from './shapes.ts';

export const dateOrNull = (day: Day | undefined): string | null => (day ? formatDate(day) : null);

const degrees = (value: number | undefined) => (value === undefined ? null : Number(value.toFixed(6)));

function changesIn({ targets, assignment }: IssueRow): DigestNotice['changes'] {
  const before = targets.find(({ action, row }) => row && action.toUpperCase() !== 'CONFORM')?.row;
  return before ? differences(before.assignment, assignment) : null;
}

/** What the digest says of any row. */
export function described(row: IssueRow, station: Station, issue: number | undefined, t: Translate): DigestNotice {
  const { assignment, publication } = row;
  return {
    adm: row.adm,
    reference: row.reference || null,
    type: row.type,
    action: row.action ?? row.intent,
    ituId: row.ituId ?? null,
    part: publication?.part ?? null,
    prefix: publication?.prefix ?? null,
    issue: issue ?? null,
    fragment: row.fragment,
    received: dateOrNull(row.received),
    site: assignment.value('t_site_name') ?? assignment.value('t_zone_id') ?? null,
    stationClass: assignment.value('t_stn_cls') ?? null,
    frequencyMHz: station.frequency / MHZ || null,
    bandwidth: assignment.value('t_bdwdth_cde') ?? null,
    lon: degrees(station.site.position?.lon),
    lat: degrees(station.site.position?.lat),
    findings: row.findings.map(({ type, status, favourable }) => ({ type, status, favourable })),
    observations: row.observations || null,
    remarks: row.remarks.map(({ type, code, text }) => [type, code, text].filter(Boolean).join(' ')),
    ...(row.action === 'MODIFY' && { changes: changesIn(row) }),
    problems: row.problems.map((problem) => t(problem)),
  };
}
