import { MHZ } from '../../base/frequency.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import type { Translate } from '../../messages/translate.ts';
import type { Aerial } from '../../studies/aerial.ts';
import { patternName } from '../../studies/gain.ts';
import { methodFor } from '../../studies/interference/path-loss.ts';
import type { FinishedStudy } from '../../studies/interference/run.ts';
import type { Party } from '../../studies/interference/sides.ts';
import { gapsOf, rangeKmFor, SKIP_MARGIN_DB } from '../../studies/interference/study.ts';
import { decibelsOf, MOST_LISTED, type Pair, type StudiedPath } from '../../studies/interference/tally.ts';
import type { Sensitivity } from '../../studies/interference/victim.ts';
import { gravityOf } from '../../studies/verdict.ts';
import type { InterferencePair, InterferenceReport, InterferenceSum, LinkBudget, NamedNotice } from './shapes.ts';

const rounded = (value: number, decimals = 2) => Number(value.toFixed(decimals)) + 0;
const degradationAt = (iOverNDb: number) => rounded(decibelsOf(1 + 10 ** (iOverNDb / 10)));

export function namedNotice({ adm, reference, id, isNew, site, frequency, bandwidth }: Party): NamedNotice {
  const [frequencyMHz, bandwidthMHz] = [frequency / MHZ || null, bandwidth / MHZ || null];
  return { adm, reference, id, isNew, site: site ?? null, frequencyMHz, bandwidthMHz };
}

export const labelOf = ({ adm, reference, id }: Pick<NamedNotice, 'adm' | 'reference' | 'id'>): string =>
  `${adm} ${reference ?? id}`.trim();

/** Words a study's results. Most sentences come thousands of times, and are made once. */
class StudyWording {
  private readonly sentences = new Map<string, string>();

  constructor(
    private readonly study: FinishedStudy,
    private readonly t: Translate,
  ) {}

  private readonly say = (message: Phrase): string => {
    const key = JSON.stringify(message);
    return this.sentences.get(key) ?? this.sentences.set(key, this.t(message)).get(key)!;
  };

  private budgetOf({ tx, rx, frequency, result, sensitivity, iOverNDb }: StudiedPath, couplingDb: number): LinkBudget {
    const endOf = (aerial: Aerial, { lon, lat }: Aerial['position'], altitude: number, gainDbi: number) => ({
      name: aerial.name ?? null,
      lon: rounded(lon, 6),
      lat: rounded(lat, 6),
      altitude: Math.round(altitude),
      height: aerial.height,
      pattern: patternName(aerial, frequency, this.study.settings.sideLobes),
      maxGainDbi: rounded(aerial.gainDbi),
      gainDbi: rounded(gainDbi),
    });
    return {
      transmitter: endOf(tx, result.from, result.altitudes[0], result.txGainDbi),
      receiver: endOf(rx, result.to, result.altitudes[1], result.rxGainDbi),
      method: methodFor(frequency),
      mechanism: result.mechanism ?? null,
      hasTerrain: result.hasTerrain,
      eirpDbw: rounded(tx.eirpDbw),
      couplingDb: rounded(couplingDb),
      interferenceDbw: rounded(result.levelDbw + couplingDb),
      noiseDbw: rounded(sensitivity.noiseDbw),
      degradationDb: degradationAt(iOverNDb),
    };
  }

  private assumptionsOf(path: StudiedPath, { coupling }: Pair, tiles: readonly string[]): string[] {
    const { tx, rx, frequency, result, sensitivity } = path;
    const { timePercent, sideLobes, rejections } = this.study.settings;
    const method = methodFor(frequency);
    const ofAerial = (aerial: Aerial, end: string) =>
      [
        phrase('assumed.pattern', { pattern: patternName(aerial, frequency, sideLobes).replace('.', '') }),
        ...aerial.assumptions,
      ].map((text) => phrase('assumed.of-end', { end, text }));
    const all = [
      method === 'P.452' && phrase('assumed.p452', { percent: timePercent, ...result.air! }),
      method === 'P.1546' && phrase('assumed.p1546', { percent: Math.max(1, timePercent) }),
      method === 'free-space' && phrase('assumed.free-space'),
      method !== 'free-space' &&
        !result.hasTerrain &&
        phrase('assumed.no-terrain', { count: tiles.length, tiles: tiles.join(', ') }),
      ...result.notes,
      ...ofAerial(tx, 'tx'),
      ...ofAerial(rx, 'rx'),
      coupling.channel > 0 &&
        phrase('assumed.adjacent', { channel: coupling.channel, db: rejections[coupling.channel - 1]! }),
      ...sensitivity.assumptions(),
    ];
    return all.flatMap((one) => (one ? this.say(one) : []));
  }

  pair(pair: Pair): InterferencePair {
    const { from, to, coupling, path, gap, verdict } = pair;
    const isOpen = path?.verdict === 'not-ruled-out' && methodFor(path.frequency) !== 'free-space';
    const missingTiles = isOpen ? this.study.paths.tilesToSettle(path.result) : [];
    const reason = gap && this.say({ id: gap.reason });
    return {
      from: namedNotice(from),
      to: namedNotice(to),
      channel: coupling.channel,
      distanceKm: path ? rounded(path.result.km, 3) : null,
      lossDb: path ? rounded(path.result.lossDb) : null,
      iOverNDb: path ? rounded(path.iOverNDb) : null,
      criterionDb: path?.sensitivity.criterionDb ?? null,
      verdict,
      ...(reason && { reason: gap.of ? `${labelOf(gap.of)}: ${reason}` : reason }),
      assumptions: path ? this.assumptionsOf(path, pair, missingTiles) : [],
      missingTiles,
      budget: path ? this.budgetOf(path, coupling.db) : null,
    };
  }

  sums(): InterferenceSum[] {
    const { tally, settings } = this.study;
    const sums = [...tally.sums.values()].flatMap((sum) => {
      const { victim, receiver, interferers } = sum;
      const { criterionDb } = sum.sensitivity;
      const verdict = tally.verdictOf(sum);
      if (interferers === 0 || (verdict === 'clear' && !settings.listsClear)) return [];
      const iOverNDb = decibelsOf(sum.sure + sum.worstCase);
      const figures = { iOverNDb: rounded(iOverNDb), criterionDb, degradationDb: degradationAt(iOverNDb) };
      return { victim: namedNotice(victim), receiver: receiver.name ?? null, interferers, ...figures, verdict };
    });
    const excessOf = (sum: InterferenceSum) => sum.iOverNDb - sum.criterionDb;
    return sums
      .sort((a, b) => gravityOf(b.verdict) - gravityOf(a.verdict) || excessOf(b) - excessOf(a))
      .slice(0, MOST_LISTED);
  }

  notAssessed(): InterferenceReport['notAssessed'] {
    const { proposed, tally, sides } = this.study;
    const own = proposed.flatMap((party): (readonly [Party, Phrase])[] => {
      const { sending, receiving } = gapsOf(party);
      if (sending === receiving) return sending ? [[party, { id: sending }] as const] : [];
      const gaps = Object.entries({ sending, receiving });
      return gaps.flatMap(([role, id]) =>
        id ? [[party, phrase('interference.gap-as', { role, text: { id } })] as const] : [],
      );
    });
    const others = [
      ...[...tally.gaps].flatMap(([party, id]) => (party.isNew ? [] : [[party, { id }] as const])),
      ...sides.untuned.map((party) => [party, phrase('gap.frequency')] as const),
    ];
    const crowded = [...tally.crowded].map((party) => [party, phrase('gap.same-site')] as const);
    return [...own, ...crowded, ...others].map(([party, reason]) => ({
      ...namedNotice(party),
      reason: this.say(reason),
    }));
  }

  general(): string[] {
    const { settings, refractivity, tally } = this.study;
    const kinds = new Map<Sensitivity, string>();
    for (const { receiver, sensitivity } of tally.sums.values()) kinds.set(sensitivity, receiver.kind);
    const ofReceivers = [...kinds].flatMap(([sensitivity, kind]) =>
      sensitivity
        .assumptions()
        .flatMap((text) =>
          text.id === 'assumed.noise-temperature' ? [] : this.say(phrase('assumed.of-kind', { kind, text })),
        ),
    );
    const { timePercent, rejections } = settings;
    return [
      phrase('interference.method', { percent: timePercent, km: rangeKmFor(timePercent), db: SKIP_MARGIN_DB }),
      refractivity.source,
      phrase('interference.channels', { count: rejections.length, figures: rejections.join(', ') }),
      phrase('interference.no-losses'),
      phrase('interference.sums-cover'),
    ]
      .map(this.say)
      .concat([...new Set(ofReceivers)].sort());
  }
}

export async function interferenceReport(
  study: FinishedStudy,
  warnings: string[],
  t: Translate,
  pause: () => Promise<void> | undefined,
): Promise<InterferenceReport> {
  const { tally, sides, proposed } = study;
  const wording = new StudyWording(study, t);
  const pairs: InterferencePair[] = [];
  for (const pair of study.pairs) if (pairs.push(wording.pair(pair)) % 100 === 0) await pause();
  return {
    notices: proposed.map((party) => ({ ...namedNotice(party), verdict: tally.verdicts.get(party)! })),
    entries: sides.entries,
    totals: { ...tally.totals, skipped: tally.skipped, unlisted: tally.unlisted },
    pairs,
    sums: wording.sums(),
    notAssessed: wording.notAssessed(),
    replaced: sides.replaced.map(namedNotice),
    missingTiles: [...new Set(pairs.flatMap(({ missingTiles }) => missingTiles))].sort(),
    assumptions: wording.general(),
    warnings,
  };
}
