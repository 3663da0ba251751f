import { phrase } from '../messages/phrase.ts';
import type { Entry } from '../notice/format/tree.ts';
import { KEYS } from '../notice/keys.ts';
import { FRAGMENTS } from '../notice/types.ts';
import type { Claims } from './check-section.ts';
import type { FileReport } from './file-report.ts';
import type { Fix } from './finding.ts';
import { WordMap, type Words } from './word-map.ts';

/** §§ 1.6.3 and 2.11: the rules that compare notices. One instance may serve several files in turn. */
export class Duplicates {
  private readonly references = new WordMap();
  private readonly identities = new WordMap();
  /** Each file seen, and how many notices came before it. */
  private readonly files: { report: FileReport; before: number }[] = [];
  private readonly scopes = new Map<string | undefined, number>();

  /** The notice is the last that the report has counted. */
  check(
    { fragment, reference, identity: id, signal }: Claims,
    administration: string | undefined,
    report: FileReport,
  ): void {
    const scope = this.scopeOf(administration) * FRAGMENTS.length + FRAGMENTS.indexOf(fragment);
    const ordinal = this.noticesBefore(report) + report.notices;

    const sameReference = reference && this.references.word(scope).text(reference.value).claim(ordinal);
    if (sameReference !== undefined) this.flag('duplicate-reference', reference!, sameReference, report);

    if (!id) return;
    const { identities } = this;
    identities
      .word(scope)
      .word(id.frequency % 1e9)
      .word(id.frequency / 1e9)
      .word(id.lon)
      .word(id.lat)
      .word(id.from * 2048 + id.to);
    const sameIdentity = identities
      .text(id.stationClass + id.bandwidth + id.emission)
      .text(id.prefix + id.operation + id.area)
      .claim(ordinal);
    // A notice that is there twice is one fault, already reported on its reference.
    if (sameIdentity !== undefined && sameIdentity !== sameReference)
      this.flag('duplicate-identity', signal!, sameIdentity, report, { kind: 'merge' });
  }

  contents(): [references: Words, identities: Words] {
    return [this.references.contents(), this.identities.contents()];
  }

  /** Both must have seen one administration only, and the same. */
  sharesAny([references, identities]: [Words, Words]): boolean {
    return this.references.sharesAny(references) || this.identities.sharesAny(identities);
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

  private flag(
    id: 'duplicate-reference' | 'duplicate-identity',
    place: Entry,
    rival: number,
    file: FileReport,
    fix?: Fix,
  ): void {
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
