import { formatDate } from '../../base/date.ts';
import type { Issue, IssueRow, RowHead, RowState } from '../../ific/reading/shapes.ts';
import type { Translate } from '../../messages/translate.ts';

const LISTED_PROBLEMS = 1000;

export const labelOfRow = ({ adm, reference, ituId, key }: RowHead): string =>
  `${adm} ${reference || ituId || `terrakey ${key ?? '?'}`}`.trim();

/** What a job says of the issue that it read: which it was, what was left out, and what is wrong in it. */
export class IssueNotes {
  private readonly leftOut = new Map<RowState, number>();
  private readonly problems: string[] = [];
  private unlisted = 0;

  constructor(
    private readonly issue: Issue,
    private readonly t: Translate,
    private readonly mostProblems = LISTED_PROBLEMS,
  ) {}

  /** False, so that a filter can end with it. */
  leave({ state }: RowHead): false {
    this.leftOut.set(state, (this.leftOut.get(state) ?? 0) + 1);
    return false;
  }

  take(row: IssueRow): void {
    for (const problem of row.problems)
      if (this.problems.length < this.mostProblems) this.problems.push(`${labelOfRow(row)}: ${this.t(problem)}`);
      else this.unlisted++;
  }

  /** Facts, which cast no doubt on the result. */
  notes(...more: string[]): string[] {
    const { t, issue } = this;
    const { name: path, number = '?', date, extent, broadcasting } = issue;
    return [
      t('issue.read', { path, number: String(number), date: date ? formatDate(date) : '?', extent }),
      ...more,
      ...[...this.leftOut].map(([state, count]) => t('issue.left-out', { state, count })),
      ...(broadcasting.rows > 0 ? [t('issue.broadcasting', { count: broadcasting.rows })] : []),
    ];
  }

  warnings(): string[] {
    const { t, issue, unlisted } = this;
    return [
      ...issue.warnings.map((warning) => `${issue.name}: ${t(warning)}`),
      ...this.problems,
      ...(unlisted > 0 ? [t('issue.more-problems', { count: unlisted })] : []),
    ];
  }
}
