import { numberOf } from '../../../notice/facts.ts';
import type { BandCondition, Footnote } from '../../../reference/article5.ts';
import type { Context } from '../../context.ts';
import { hasCode } from '../../reading/part.ts';

/** The nature of service by which a notice shows each application. */
const NATURES: Readonly<Record<string, string>> = { IMT: 'IM', HAPS: 'HP', HIBS: 'HP', troposcatter: 'ST' };

function concerns({ application, aboveDbw }: BandCondition, { notice }: Context): boolean {
  if (application !== '' && !hasCode(notice.t_nat_srv, NATURES[application] ?? application)) return false;
  if (Number.isNaN(aboveDbw)) return true;
  return notice.parts.some((part) => part.kind === 'ANTENNA' && !(numberOf(part.t_pwr_ant) <= aboveDbw));
}

/** The footnotes that put a station under No. 9.21: those that allocate its band, or else those that set a condition. */
export function agreementFootnotesOf(c: Context): readonly Footnote[] {
  const { underAgreement, conditions } = c.band;
  return underAgreement.length > 0 || conditions.length === 0
    ? underAgreement
    : conditions.filter((one) => concerns(one, c));
}

/** Agreement that is owed only to certain neighbours may not be needed at this site. */
export const isAlwaysUnderAgreement = (footnotes: readonly Footnote[]): boolean =>
  footnotes.some(({ agreement, restrictions }) => agreement === 'yes' && !restrictions.includes('towards'));
