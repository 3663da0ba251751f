import { groupBy } from '../../base/lists.ts';
import { readAsWritten, readNotice } from '../../check/read-notice.ts';
import type { CheckSettings } from '../../check/settings.ts';
import type { Translate } from '../../messages/translate.ts';
import { placesOf, type Station } from '../../notice/station.ts';
import { isRemoval } from '../../notice/vocabulary.ts';
import { namesOf } from '../../plan/assignment.ts';
import type { Party, Sides } from '../../studies/interference/sides.ts';
import { lastOutcome } from '../reading/publications.ts';
import type { Issue, IssueRow } from '../reading/shapes.ts';
import { described } from './describe.ts';
import { basesOf, type Pairable } from './mobiles.ts';
import { namingNotice } from './naming.ts';
import type { OwnStations, Sharing } from './own-stations.ts';
import type { OwnRow } from './register-side.ts';
import type { DigestNotice, NamingNotice } from './shapes.ts';
import type { Territory } from './territory.ts';

export interface Screen {
  readonly adm: string;
  readonly territory: Territory;
  /** Without them, nearness to our land is enough. */
  readonly stations: OwnStations | undefined;
  /** Takes the notices that are near, for the study. */
  readonly sides: Sides | undefined;
  /** Those near our land are kept, whether or not they share spectrum. */
  readonly keepsAll: boolean;
  readonly settings: CheckSettings;
  readonly t: Translate;
}

/** What is held of each of the others' notices, until it is known which are wanted. */
interface Sighting extends Pairable {
  /** Among the issue's published rows. */
  readonly ordinal: number;
  readonly borderKm: number;
  readonly sharing: Sharing | undefined;
  readonly finding: 'near' | 'not-sharing' | 'unplaced' | 'apart';
}

export interface NearRow extends Pick<Sighting, 'borderKm' | 'sharing' | 'isRemoval'> {
  readonly notice: DigestNotice;
  readonly party: Party | undefined;
}

export interface Screened {
  readonly ours: OwnRow[];
  readonly naming: NamingNotice[];
  /** Each is one notice, or a base station and then its mobiles. */
  readonly groups: NearRow[][];
  readonly unplaced: DigestNotice[];
  readonly notSharing: number;
}

function ownRow(row: IssueRow, notice: DigestNotice, station: Station, { settings }: Screen): OwnRow {
  const here = row.publications.filter(({ isInThisIssue }) => isInThisIssue);
  return {
    notice,
    action: row.isEntry ? 'entry' : row.action,
    outcome: lastOutcome(here, row.fragment),
    isSupplement: here.some(({ addendum, corrigendum }) => addendum || corrigendum),
    received: row.received,
    identity: namesOf(readNotice(row.assignment, settings)).identity,
    frequency: station.frequency,
    assignment: row.assignment,
  };
}

function sighted(row: IssueRow, station: Station, ordinal: number, screen: Screen): Sighting {
  const { territory, stations, keepsAll } = screen;
  const { assignment, adm, reference, type } = row;
  const { frequency, span, site } = station;
  const circles = placesOf(station).flatMap(({ position, radiusKm }) =>
    position ? { position, radiusKm: radiusKm || 0 } : [],
  );
  const borderKm = circles.reduce(
    (least, { position, radiusKm }) => Math.min(least, territory.kmFrom(position, radiusKm)),
    Number.POSITIVE_INFINITY,
  );
  const sharing = frequency > 0 ? stations?.sharing(frequency, span, circles) : undefined;
  const mayShare = keepsAll || sharing?.count !== 0;
  const findingOf = (): Sighting['finding'] => {
    if (sharing?.isNear) return 'near';
    if (Number.isFinite(borderKm)) return mayShare ? 'near' : 'not-sharing';
    const area = assignment.value('t_ctry') ?? assignment.value('t_zone_id') ?? adm;
    return !site.position && mayShare && territory.mayBeNear(area.toUpperCase()) ? 'unplaced' : 'apart';
  };
  return {
    ...{ ordinal, adm, reference, type, frequency, borderKm, sharing },
    stationClass: assignment.value('t_stn_cls') ?? '',
    isRemoval: isRemoval(row.action),
    position: site.position,
    finding: findingOf(),
  };
}

/** Goes through an issue twice, so that it holds only the rows that concern us. */
export async function screenIssue(issue: Issue, screen: Screen): Promise<Screened> {
  const { adm, settings, sides, t } = screen;
  const stationOf = (row: IssueRow) => readAsWritten(row.assignment, settings).station();
  const [ours, naming, sightings]: [OwnRow[], NamingNotice[], Sighting[]] = [[], [], []];
  let ordinal = 0;
  for await (const row of issue.rows({ only: 'published' })) {
    ordinal++;
    const station = stationOf(row);
    const named = row.coordination.filter((one) => one.adm === adm);
    const notice = () => described(row, station, issue.number, t);
    if (row.adm === adm) ours.push(ownRow(row, notice(), station, screen));
    else if (named.length > 0)
      naming.push(namingNotice(notice(), row, named, issue.date, settings.reference.timeLimits));
    else sightings.push(sighted(row, station, ordinal, screen));
  }

  const bases = basesOf(sightings);
  const groups = [...groupBy(sightings, (one) => bases.get(one) ?? one)]
    .filter(([, members]) => members.some(({ finding }) => finding === 'near'))
    .map(([base, members]) => [base, ...members.filter((one) => one !== base)]);
  const shown = new Set(groups.flat());
  const wanted = sightings.filter((one) => shown.has(one) || one.finding === 'unplaced');
  const ordinals = new Set(wanted.map((one) => one.ordinal));
  const [near, unplaced] = [new Map<Sighting, NearRow>(), [] as DigestNotice[]];
  ordinal = 0;
  for await (const row of issue.rows({ only: 'published', where: () => ordinals.has(++ordinal) })) {
    const sighting = wanted[near.size + unplaced.length]!;
    const notice = described(row, stationOf(row), issue.number, t);
    if (!shown.has(sighting)) unplaced.push(notice);
    else {
      const { borderKm, sharing, isRemoval } = sighting;
      const id = `#${issue.number ?? issue.name}.${ordinal}`;
      const party = isRemoval ? undefined : sides?.addProposed(readNotice(row.assignment, settings), row.adm, id);
      near.set(sighting, { notice, borderKm, sharing, isRemoval, party });
    }
  }
  return {
    ours,
    naming,
    groups: groups.map((members) => members.map((one) => near.get(one)!)),
    unplaced,
    notSharing: sightings.filter((one) => one.finding === 'not-sharing' && !shown.has(one)).length,
  };
}
