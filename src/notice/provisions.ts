import { words } from '../base/text.ts';
import type { Edition, Fragment, NoticeType } from './vocabulary.ts';

export interface Provision {
  /** Today's spelling, or the only one that there was. */
  readonly id: string;
  /** An edition that lacks the provision has no spelling. */
  readonly spelling: Partial<Record<Edition, string>>;
  readonly types: readonly string[];
  readonly fragment?: Fragment;
}

export interface SpelledProvision {
  readonly provision: Provision;
  readonly text: string;
  /** The edition that the spelling gives away, if it belongs to only one. */
  readonly edition: Edition | undefined;
}

function provision(in1999: string, current: string | undefined, types: string, fragment?: Fragment): Provision {
  return { id: current ?? in1999, spelling: { '1999': in1999, current }, types: words(types), fragment };
}

export class ProvisionList {
  private readonly bySpelling = new Map<string, SpelledProvision>();

  constructor(readonly provisions: readonly Provision[]) {
    for (const provision of provisions) {
      const { '1999': old, current } = provision.spelling;
      if (old) this.bySpelling.set(old, { provision, text: old, edition: '1999' });
      if (current) {
        this.bySpelling.set(current, { provision, text: current, edition: current === old ? undefined : 'current' });
      }
    }
  }

  find(text: string): SpelledProvision | undefined {
    return this.bySpelling.get(text) ?? this.bySpelling.get(text.toUpperCase().replace(' (', '('));
  }

  spellings(edition: Edition, type: NoticeType | undefined): string[] {
    return this.provisions
      .filter(({ types }) => type === undefined || types.includes(type))
      .flatMap(({ spelling }) => spelling[edition] ?? []);
  }
}

/** §§ 2.7 and 2.8. A type's usual provision comes first. */
export const NOTICE_PROVISIONS = new ProvisionList([
  provision('S11.2', 'RR11.2', 'T11 T12 T17', 'NTFD_RR'),
  provision('S11.9', 'RR11.9', 'T13', 'NTFD_RR'),
  provision('S11.17', 'RR11.17', 'T14', 'NTFD_RR'),
  provision('S9.21', 'RR9.21', 'T11 T12 T13', 'Req_agrt'),
  provision('APS25/1.1.1', 'AP25/1.1.1', 'T15', 'AP25'),
  provision('APS25/1.1.2', 'AP25/1.1.2', 'T15', 'AP25'),
  provision('APS25/1.25', 'AP25/1.25', 'T15', 'AP25'),
  provision('GE85(R1-MAR)', 'GE85(R1-MAR)', 'T16', 'GE85M'),
  provision('GE85(R1-AER)', 'GE85(R1-AER)', 'T16', 'GE85M'),
  provision('GE85N', 'GE85N', 'T12', 'GE85N'),
  provision('RS300', undefined, 'T12 T13', 'Res_300'),
]);

/** § 2.66 */
export const COORDINATION_PROVISIONS = new ProvisionList([
  provision('S6.7', 'RR6.7', 'T11 T12 T13 T14 T16 T17'),
  provision('S9.16', 'RR9.16', 'T11 T12'),
  provision('S9.18', 'RR9.18', 'T11 T12'),
  provision('S9.19', 'RR9.19', 'T11 T12'),
  provision('APS25/1.4', 'AP25/1.4', 'T15'),
]);

/** The class of station that each GE85 plan is for. */
export const GE85_CLASSES: ReadonlyMap<string, string> = new Map([
  ['GE85(R1-MAR)', 'FC'],
  ['GE85(R1-AER)', 'AL'],
]);
