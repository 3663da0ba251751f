import type { FindingId } from '../messages/catalogue.ts';
import { phrase } from '../messages/phrase.ts';
import type { Entry } from '../notice/format/tree.ts';
import type { Identity } from '../notice/identity.ts';
import { KEYS } from '../notice/keys.ts';
import { FRAGMENTS } from '../notice/types.ts';
import type { Claims } from './check-section.ts';
import type { FileReport } from './file-report.ts';
import type { Fix } from './finding.ts';
import { WordMap, type Words } from './word-map.ts';

/** Notices, by the reference and by the identity that they name. */
class Named {
  readonly references = new WordMap();
  readonly identities = new WordMap();

  /** Each of these gives the notice that has the name already, and otherwise notes `notice`, if there is one. */
  byReference(scope: number, reference: Entry | undefined, notice?: number): number | undefined {
    return reference && this.references.word(scope).text(reference.value).claim(notice);
  }

  byIdentity(scope: number, id: Identity | undefined, notice?: number): number | undefined {
    return (
      id &&
      this.identities
        .word(scope)
        .word(id.frequency % 1e9)
        .word(id.frequency / 1e9)
        .word(id.lon)
        .word(id.lat)
        .word(id.from * 2048 + id.to)
        .text(id.stationClass + id.bandwidth + id.emission)
        .text(id.prefix + id.operation + id.area)
        .claim(notice)
    );
  }

  get isEmpty(): boolean {
    return this.references.size + this.identities.size === 0;
  }

  contents(): Names {
    return [this.references.contents(), this.identities.contents()];
  }

  sharesAny([references, identities]: Names): boolean {
    return this.references.sharesAny(references) || this.identities.sharesAny(identities);
  }
}

type Names = [references: Words, identities: Words];

/** §§ 1.6.3 and 2.11: the rules that compare notices. One instance may serve several files in turn. */
export class Duplicates {
  /** An ADD's number is kept as it is, and a MODIFY's is negated. */
  private readonly given = new Named();
  private readonly suppressed = new Named();
  /** Each file seen, and how many notices came before it. */
  private readonly files: { report: FileReport; before: number }[] = [];
  private readonly scopes = new Map<string | undefined, number>();

  /** The notice is the last that the report has counted. */
  check(
    { action, fragment, reference, identity, signal }: Claims,
    administration: string | undefined,
    report: FileReport,
  ): void {
    const { given, suppressed } = this;
    const scope = this.scopeOf(administration) * FRAGMENTS.length + FRAGMENTS.indexOf(fragment);
    const ordinal = this.noticesBefore(report) + report.notices;
    const isSuppress = action === 'SUPPRESS';

    if (isSuppress || (action === 'ADD' && !suppressed.isEmpty)) {
      const others = isSuppress ? given : suppressed;
      const byReference = others.byReference(scope, reference);
      const other = byReference ?? others.byIdentity(scope, identity) ?? 0;
      const id = isSuppress ? 'added-and-suppressed' : 'added-and-suppressed.add';
      if (other > 0) this.flag(id, byReference ? reference! : signal!, other, report);
    }
    const [names, own] = isSuppress ? [suppressed, ordinal] : [given, action === 'ADD' ? ordinal : -ordinal];
    const sameReference = names.byReference(scope, reference, own);
    const sameIdentity = names.byIdentity(scope, identity, own);
    if (isSuppress) return;
    if (sameReference) this.flag('duplicate-reference', reference!, Math.abs(sameReference), report);
    // A notice that is there twice is one fault, already reported on its reference.
    if (sameIdentity && sameIdentity !== sameReference)
      this.flag('duplicate-identity', signal!, Math.abs(sameIdentity), report, { kind: 'merge' });
  }

  contents(): [given: Names, suppressed: Names] {
    return [this.given.contents(), this.suppressed.contents()];
  }

  /** Both must have seen one administration only, and the same. */
  sharesAny([given, suppressed]: [Names, Names]): boolean {
    return this.given.sharesAny(given) || this.given.sharesAny(suppressed) || this.suppressed.sharesAny(given);
  }

  private scopeOf(administration: string | undefined): number {
    if (!this.scopes.has(administration)) this.scopes.set(administration, this.scopes.size);
    return this.scopes.get(administration)!;
  }

  private noticesBefore(file: FileReport): number {
    const last = this.files[this.files.length - 1];
    if (last?.report === file) return last.before;
    const before = last ? last.before + last.report.notices : 0;
    this.files.push({ report: file, before });
    return before;
  }

  private flag(id: FindingId, place: Entry, rival: number, file: FileReport, fix?: Fix): void {
    const args = () => {
      const { report, before } = this.files.findLast((one) => one.before < rival)!;
      const other = phrase(report === file ? 'term.notice' : 'term.notice-of', {
        notice: rival - before,
        path: report.path,
      });
      return { value: place.value, other };
    };
    file.add({ id, place, args, details: { key: KEYS[place.id], fix } });
  }
}
