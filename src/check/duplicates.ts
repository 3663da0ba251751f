import { phrase } from '../messages/phrase.ts';
import { FRAGMENTS, type Fragment, isRemoval } from '../notice/vocabulary.ts';
import type { Context } from './context.ts';
import { identityOf } from './identity.ts';
import { WordMap, type Words } from './word-map.ts';

/** §§ 1.6.3 and 2.11: the rules that compare notices. One instance may serve several files in turn. */
export class Duplicates {
  private readonly references = new WordMap();
  private readonly identities = new WordMap();
  /** Each file seen, and how many notices came before it. */
  private readonly files: { report: Context['file']; before: number }[] = [];
  private readonly scopes = new Map<string | undefined, number>();

  check(c: Context): void {
    const { t_fragment, t_adm_ref_id } = c.notice;
    if (!c.understood || isRemoval(c.action) || !t_fragment?.text) return;
    const scope = this.scopeOf(c.administration) * FRAGMENTS.length + FRAGMENTS.indexOf(t_fragment.text as Fragment);
    const ordinal = this.noticesBefore(c) + (c.file.notice ?? 0);

    const sameReference = t_adm_ref_id?.text
      ? this.references.word(scope).text(t_adm_ref_id.text).claim(ordinal)
      : undefined;
    if (sameReference !== undefined)
      c.report('duplicate-reference', t_adm_ref_id!, () => ({ other: this.describe(c, sameReference) }));

    const id = identityOf(c);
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
      .text(id.operation + id.area)
      .claim(ordinal);
    if (sameIdentity === undefined) return;
    const signal = c.notice.t_freq_assgn ?? c.notice.t_chan_pref ?? c.notice.t_band_pref;
    // A notice that is there twice is one fault, already reported on its reference.
    if (sameIdentity !== sameReference) {
      c.report('duplicate-identity', signal!, () => ({ other: this.describe(c, sameIdentity) }), {
        fix: { kind: 'merge' },
      });
    }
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

  private noticesBefore({ file }: Context): number {
    const last = this.files[this.files.length - 1];
    if (last?.report === file) return last.before;
    const before = last ? last.before + last.report.notices : 0;
    this.files.push({ report: file, before });
    return before;
  }

  private describe(c: Context, ordinal: number) {
    const { report, before } = this.files.findLast((file) => file.before < ordinal)!;
    return phrase(report === c.file ? 'term.notice' : 'term.notice-of', {
      notice: ordinal - before,
      path: report.path,
    });
  }
}
