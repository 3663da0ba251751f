import { gapsAmong } from '../../ific/digest/gaps.ts';
import type { IssueToSettle, OwnRow, Settled, SettleRequest } from '../../ific/digest/register-side.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import { summariesById } from '../affected-entries.ts';
import { type Decision, decideOn } from '../decide.ts';
import { Journal, type Published } from '../journal.ts';
import type { Db } from '../schema.ts';
import type { Store } from '../store.ts';
import { changeIdText } from '../vocabulary.ts';
import { Candidates } from './candidates.ts';
import { type Matched, matchIssue } from './match.ts';
import { type RememberedIssue, readIssueOf, remember, rememberedIssues, requestsIn } from './memory.ts';
import { unseenNotices } from './unseen.ts';

const publishedIn = ({ number }: IssueToSettle, { notice, received }: OwnRow): Published => ({
  issue: number!,
  part: notice.part,
  itu_received: received ?? null,
});

/** The Bureau's words on a return. No provision is made of them, since where it keeps one is not known. */
function reasonsIn({ notice: { findings, observations, remarks } }: OwnRow): string {
  const found = findings.map(({ type, status, favourable }) => `${type} ${status} is_favorbl=${favourable}`);
  return [...found, observations, ...remarks].filter(Boolean).join('; ');
}

/** Enters one issue's sure matches, and puts in their place what came of each. */
async function enter(db: Db, journal: Journal, adm: string, issue: IssueToSettle, matches: Map<OwnRow, Matched>) {
  const entering = (what: Matched['enters']) => [...matches].filter(([, { enters }]) => enters === what);
  const publications = entering('publication');
  // An earlier issue of this change may have moved them.
  const now = await summariesById(
    db,
    publications.map(([, { notice }]) => notice!.id),
  );
  const byId = new Map(now.map((notice) => [notice.id, notice]));
  for (const [row, matched] of publications) {
    const notice = byId.get(matched.notice!.id)!;
    journal.annotate(notice, { ...publishedIn(issue, row), itu_id: notice.itu_id ? null : row.notice.ituId });
    if (matched.match === 'due') matches.set(row, { ...matched, match: 'applied' });
  }
  await journal.flush();

  const decisions = entering('outcome').map(([row, matched]) => {
    const isReturn = row.outcome === 'returned';
    const decision: Decision = {
      id: matched.id!,
      ruling: isReturn ? 'return' : 'record',
      ituId: row.notice.ituId ?? undefined,
      note: isReturn ? reasonsIn(row) : undefined,
      published: publishedIn(issue, row),
    };
    return { row, matched, decision };
  });
  const asked = decisions.map(({ decision }) => decision);
  const results = await decideOn(db, journal, asked, issue.date!, { adm });
  for (const { row, matched, decision } of decisions) {
    const { problem, warning } = results.get(decision)!;
    const reason = problem ? phrase('match.refused', { problem }) : warning;
    matches.set(row, { ...matched, match: problem ? 'doubtful' : 'applied', reason });
  }
}

/** An issue's requests are remembered once, so those of another file with its number would be lost unseen. */
async function otherRequests(db: Db, issues: readonly IssueToSettle[], remembered: readonly RememberedIssue[]) {
  const warnings: Phrase[] = [];
  for (const { number, naming } of issues) {
    const earlier = remembered.find((one) => one.number === number);
    if (earlier && (await requestsIn(db, [earlier])).length !== naming.length)
      warnings.push(
        phrase('digest.other-requests', { number: String(number), change: changeIdText(earlier.change_id) }),
      );
  }
  return warnings;
}

/** Matches the rows in our name with the register's notices. Applied, all the issues enter as one change. */
export function settleIssues(store: Store, request: SettleRequest, actor: string): Promise<Settled> {
  const { adm, day, issues, applies } = request;
  async function settle(db: Db): Promise<Settled> {
    const remembered = await rememberedIssues(db, adm);
    const rows = issues.flatMap(({ ours }) => ours);
    const candidates = await Candidates.load(db, rows, adm);
    const journal = applies ? await Journal.open(store, db, 'decide', { actor, day }) : undefined;
    const matches = new Map<OwnRow, Matched>();
    for (const issue of issues) {
      const own = matchIssue(issue, candidates);
      if (journal) await enter(db, journal, adm, issue, own);
      for (const [row, matched] of own) matches.set(row, matched);
      if (!journal || remembered.some(({ number }) => number === issue.number)) continue;
      const unmatched = [...own].flatMap(([{ notice }, { match }]) =>
        match === 'doubtful' || match === 'lacking' ? (notice.reference?.toUpperCase() ?? []) : [],
      );
      await remember(store, db, journal, adm, issue, unmatched);
    }
    const mentioned = [...matches].flatMap(([{ notice }, { id, match }]) =>
      match === 'doubtful' ? [id, notice.reference?.toUpperCase()] : id,
    );
    const later = remembered.filter((one) => issues.some(({ number }) => number && number < one.number));
    return {
      matches,
      unseen: await unseenNotices(db, request, remembered, new Set(mentioned)),
      readBefore: remembered.map(readIssueOf),
      completed: (await requestsIn(db, later)).filter(({ coordination }) => coordination === 'completed'),
      gaps: gapsAmong([...remembered, ...issues].flatMap(({ number }) => number ?? [])),
      warnings: await otherRequests(db, issues, remembered),
      change: journal?.isInLog ? changeIdText(journal.changeId) : undefined,
    };
  }
  return applies ? store.write(settle) : store.read(settle);
}
