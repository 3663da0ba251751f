import { groupBy } from '../base/lists.ts';
import type { NoticeType } from './families.ts';
import type { Edition } from './vocabulary.ts';

export interface Provision {
  /** Today's spelling, or the only one that there was. */
  readonly id: string;
  /** An edition that lacks the provision has no spelling. */
  readonly spelling: Partial<Record<Edition, string>>;
  readonly types: readonly NoticeType[];
  readonly fragment?: string;
  /** The one class of station that it is for. */
  readonly stationClass?: string;
}

export interface SpelledProvision {
  readonly provision: Provision;
  readonly text: string;
  /** The edition that the spelling gives away, if it belongs to only one. */
  readonly edition: Edition | undefined;
}

export class ProvisionList {
  private readonly bySpelling = new Map<string, SpelledProvision>();
  private readonly byType = new Map<NoticeType, Provision[]>();

  constructor(readonly provisions: readonly Provision[]) {
    for (const provision of provisions) {
      for (const type of new Set(provision.types)) this.byType.set(type, [...this.ofType(type), provision]);
      const { '1999': old, current } = provision.spelling;
      if (old) this.bySpelling.set(old, { provision, text: old, edition: '1999' });
      if (current) {
        this.bySpelling.set(current, { provision, text: current, edition: current === old ? undefined : 'current' });
      }
    }
  }

  /** A provision that several lists have is the first one's, with the types of all. */
  static unite(lists: readonly ProvisionList[]): ProvisionList {
    const byId = groupBy(
      lists.flatMap(({ provisions }) => provisions),
      ({ id }) => id,
    );
    return new ProvisionList(
      [...byId.values()].map((same) => ({ ...same[0]!, types: same.flatMap(({ types }) => types) })),
    );
  }

  find(text: string): SpelledProvision | undefined {
    return this.bySpelling.get(text) ?? this.bySpelling.get(text.toUpperCase().replace(' (', '('));
  }

  ofType(type: NoticeType): readonly Provision[] {
    return this.byType.get(type) ?? [];
  }

  spellings(edition: Edition, type: NoticeType | undefined): string[] {
    return (type ? this.ofType(type) : this.provisions).flatMap(({ spelling }) => spelling[edition] ?? []);
  }
}
