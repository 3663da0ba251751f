import type { Position } from '../../base/coordinate.ts';
import type { TypedNotice } from '../../check/typed-notice.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import { P1546_RANGE } from '../../propagation/p1546/input.ts';
import type { Refractivity } from '../../terrain/refractivity.ts';
import type { Terrain } from '../../terrain/terrain.ts';
import type { Assumed } from '../aerial.ts';
import { type Equipment, equipmentOf } from '../equipment.ts';
import { gravestOf, gravityOf, type Verdict } from '../verdict.ts';
import type { Borders } from './borders.ts';
import {
  type Check,
  checkDistance,
  checkField,
  fieldThresholdOf,
  isHighEnough,
  LISTED_DISTANCE_FACTOR,
  LISTED_MARGIN_DB,
} from './checks.ts';
import { type Method, type MethodSettings, methodFor } from './methods.ts';
import type { Neighbour } from './neighbour.ts';
import { Radiator } from './radiator.ts';
import { reachOf } from './search.ts';
import { FURTHEST_KM, MAP_DOUBT_KM, type Surroundings, surroundingsOf } from './surroundings.ts';
import { isLimit, type Trigger, triggersFor, triggersTowards } from './trigger.ts';

export interface StudySettings {
  readonly triggers: readonly Trigger[];
  readonly borders: Borders;
  readonly terrain: Terrain;
  readonly refractivity: Refractivity;
  readonly assumed: Assumed;
  /** By default it follows from the latitude. */
  readonly sea?: MethodSettings['sea'];
  readonly usesClearance: boolean;
  pause(): Promise<void> | undefined;
}

export interface NeighbourOutcome {
  readonly adm: string;
  readonly verdict: Verdict;
  /** The one that decides comes first. */
  readonly checks: readonly Check[];
  /** The limits for a coordinated station that it passes. */
  readonly brokenLimits: readonly Check[];
  /** Why a part of it, or all, was not assessed. */
  readonly gap: Phrase | undefined;
  readonly remarks: readonly Phrase[];
}

export interface NoticeOutcome {
  readonly station: Equipment;
  readonly position: Position | undefined;
  readonly verdict: Verdict;
  readonly gap: Phrase | undefined;
  readonly sea: MethodSettings['sea'];
  /** The gravest first. */
  readonly neighbours: readonly NeighbourOutcome[];
  readonly remarks: readonly Phrase[];
}

/** One antenna and one row, with the method where the row is of a field. */
interface Test {
  readonly trigger: Trigger;
  readonly radiator: Radiator;
  readonly method: Method | undefined;
  readonly threshold: number;
  readonly gap: Phrase | undefined;
}

/** The Mediterranean and the Black Sea lie below this latitude, the North Sea and the Baltic above it. */
const WARM_SEAS_LATITUDE = 50;

/** Agreements often repeat one another, and rows with the same terms need only one search. */
const termsOf = ({ trigger, threshold }: Test) =>
  [
    trigger.quantity,
    threshold,
    trigger.kmBeyondBorder,
    trigger.rxHeight,
    trigger.timePercent,
    trigger.locationPercent,
    trigger.above,
  ].join();

const isNotClear = ({ verdict }: Check) => verdict !== 'clear';

/** A field decides before a distance, since it has a margin in dB. The least margin tells what power would clear. */
const byWeight = (a: Check, b: Check) =>
  Number(isNotClear(b)) - Number(isNotClear(a)) ||
  Number(!a.propagation) - Number(!b.propagation) ||
  (a.propagation ? 0 : gravityOf(b.verdict) - gravityOf(a.verdict)) ||
  a.margin - b.margin;

function outcomeOf(adm: string, parts: readonly Omit<NeighbourOutcome, 'adm' | 'verdict'>[]): NeighbourOutcome {
  const checks = parts.flatMap((part) => part.checks).sort(byWeight);
  const gap = parts.find((part) => part.gap)?.gap;
  return {
    adm,
    verdict: gravestOf([...checks.map(({ verdict }) => verdict), ...(gap ? (['not-assessed'] as const) : [])]),
    checks,
    brokenLimits: parts.flatMap((part) => part.brokenLimits),
    gap,
    remarks: parts.flatMap((part) => part.remarks),
  };
}

/** Which neighbours must be asked about a notice. */
export class CoordinationStudy {
  /** Notices of one site mostly follow one another. */
  private last: { readonly key: string; readonly surroundings: Surroundings } | undefined;

  constructor(private readonly settings: StudySettings) {}

  async assess(c: TypedNotice, adm: string): Promise<NoticeOutcome> {
    const { assumed, borders, triggers: all, refractivity, usesClearance } = this.settings;
    const station = equipmentOf(c, adm, assumed);
    const { position, area } = c;
    const sea = this.settings.sea ?? (Math.abs(position?.lat ?? 0) < WARM_SEAS_LATITUDE ? 'warm' : 'cold');
    const notAssessed = (gap: Phrase): NoticeOutcome => ({
      station,
      position,
      sea,
      verdict: 'not-assessed',
      gap,
      neighbours: [],
      remarks: [],
    });
    let gap: Phrase | undefined = station.transmitterGap && phrase(station.transmitterGap);
    if (station.transmitters.length === 0) return notAssessed(gap ?? phrase('gap.power'));
    if (!c.reference.areas.get(adm)) return notAssessed(phrase('gap.administration'));
    const triggers = triggersFor(all, station, c.regions);
    const tests = await this.testsOf(station, triggers, { sea, refractivity, usesClearance });
    const deciding = tests.filter(({ trigger }) => !isLimit(trigger));
    if (deciding.every((test) => test.gap)) return notAssessed(deciding[0]?.gap ?? phrase('gap.trigger'));

    // An area that nobody is known to notify for is no neighbour of a station that says it is in it.
    const own = [adm, ...(area && !area.administration ? [area.symbol] : [])];
    const parts = new Map<string, NeighbourOutcome[]>();
    const doubts = new Map<string, Phrase>();
    for (const radiator of new Set(tests.map((test) => test.radiator))) {
      const itsTests = tests.filter((test) => test.radiator === radiator);
      const { reachKm, goesFurther } = reachOfAll(itsTests);
      if (goesFurther) gap ??= phrase('gap.reach');
      const { neighbours, nearerByMap } = this.surroundingsOf(radiator.transmitter.position, reachKm, own);
      for (const [other, km] of nearerByMap)
        doubts.set(other, phrase('coordination.nearer-by-map', { adm: other, km }));
      for (const [index, neighbour] of neighbours.entries()) {
        const towards = triggersTowards(triggers, adm, neighbour.adm);
        const part = await this.towards(
          neighbour,
          itsTests.filter(({ trigger }) => towards.includes(trigger)),
          index === 0,
        );
        const { km } = neighbour.nearest;
        if (km < MAP_DOUBT_KM && (part?.verdict ?? 'clear') === 'clear' && !borders.replaced.includes(neighbour.adm))
          doubts.set(neighbour.adm, phrase('coordination.near-by-map', { adm: neighbour.adm, km }));
        if (part) parts.set(neighbour.adm, [...(parts.get(neighbour.adm) ?? []), part]);
      }
    }
    const neighbours = [...parts].map(([other, itsParts]) => outcomeOf(other, itsParts));
    neighbours.sort(
      (a, b) =>
        gravityOf(b.verdict) - gravityOf(a.verdict) ||
        (a.checks[0] && b.checks[0] ? byWeight(a.checks[0], b.checks[0]) : 0),
    );
    gap ??= neighbours.find((one) => one.verdict === 'not-assessed')?.gap;
    const verdict = gravestOf([...neighbours.map((one) => one.verdict), ...(gap ? (['not-assessed'] as const) : [])]);
    return {
      station,
      position,
      sea,
      verdict,
      gap,
      neighbours,
      remarks: [
        ...doubts.values(),
        ...(neighbours.length === 0 ? [phrase('coordination.alone', { km: P1546_RANGE.km })] : []),
      ],
    };
  }

  private async testsOf(station: Equipment, triggers: readonly Trigger[], settings: MethodSettings): Promise<Test[]> {
    const { terrain } = this.settings;
    const tests: Test[] = [];
    for (const transmitter of station.transmitters) {
      const ground = transmitter.isMobile ? undefined : await terrain.heightAt(transmitter.position);
      const radiator = new Radiator(transmitter, station.frequency, terrain, ground);
      for (const trigger of triggers) {
        if (isHighEnough(trigger, radiator) === false) continue;
        const isField = trigger.quantity !== 'coordination_distance';
        const method = isField ? methodFor(station.frequency, trigger, settings) : undefined;
        const lack = !method ? 'gap.method' : Number.isNaN(transmitter.height) ? 'gap.tx-height' : undefined;
        const gap = isField && lack ? phrase(lack) : undefined;
        tests.push({ trigger, radiator, method, threshold: fieldThresholdOf(trigger, station), gap });
      }
    }
    return tests;
  }

  private surroundingsOf(site: Position, reachKm: number, own: readonly string[]): Surroundings {
    const key = [site.lon, site.lat, reachKm, own].join();
    if (this.last?.key !== key)
      this.last = { key, surroundings: surroundingsOf(site, reachKm, this.settings.borders, own) };
    return this.last.surroundings;
  }

  /** Undefined for a neighbour that is far from every trigger. */
  private async towards(
    neighbour: Neighbour,
    tests: readonly Test[],
    isNearest: boolean,
  ): Promise<NeighbourOutcome | undefined> {
    const remarks: Phrase[] = [];
    const run = async ({ trigger, radiator, method, threshold }: Test, interestDb: number) => {
      if (!method) return checkDistance(trigger, radiator, neighbour);
      const search = { radiator, method, threshold, floor: threshold - interestDb, pause: this.settings.pause };
      const leastKm = neighbour.holdsSite ? 0 : Math.min(FURTHEST_KM, neighbour.nearest.km + trigger.kmBeyondBorder);
      if (radiator.ceiling(leastKm, method) < search.floor) return undefined;
      const line = neighbour.line(trigger.kmBeyondBorder).filter(({ km }) => km <= FURTHEST_KM);
      if (line.length === 0 && !isLimit(trigger))
        remarks.push(phrase('coordination.no-line', { km: trigger.kmBeyondBorder }));
      return checkField(trigger, line, search);
    };
    const runAll = async (chosen: readonly Test[], interestDb: number) => {
      const checks: Check[] = [];
      const searched = new Map<string, Check | undefined>();
      for (const test of chosen) {
        if (test.gap) continue;
        const key = termsOf(test);
        if (!searched.has(key)) searched.set(key, await run(test, interestDb));
        const check = searched.get(key);
        if (check) checks.push({ ...check, trigger: test.trigger });
      }
      return checks;
    };

    const deciding = tests.filter(({ trigger }) => !isLimit(trigger));
    const checks = await runAll(deciding, isNearest ? Number.POSITIVE_INFINITY : LISTED_MARGIN_DB);
    let gap = deciding.length === 0 ? phrase('gap.trigger') : deciding.find((test) => test.gap)?.gap;
    if (checks.length === 0) gap ??= remarks[0];
    const isNear = ({ propagation, margin, value, threshold }: Check) =>
      propagation ? margin < LISTED_MARGIN_DB : value < threshold * LISTED_DISTANCE_FACTOR;
    if (!isNearest && !gap && !checks.some(isNear)) return undefined;

    if (neighbour.holdsSite) remarks.push(phrase('coordination.site-abroad', { adm: neighbour.adm }));
    if (this.settings.borders.replaced.includes(neighbour.adm)) remarks.push(phrase('coordination.own-border'));
    const limits = checks.some(isNotClear) ? tests.filter(({ trigger }) => isLimit(trigger)) : [];
    const brokenLimits = (await runAll(limits, 0)).filter(isNotClear);
    return outcomeOf(neighbour.adm, [{ checks, brokenLimits, gap, remarks }]);
  }
}

function reachOfAll(tests: readonly Test[]): { reachKm: number; goesFurther: boolean } {
  let [reachKm, goesFurther] = [1, false];
  for (const { trigger, radiator, method, threshold, gap } of tests) {
    if (gap || isLimit(trigger)) continue;
    const km = method
      ? reachOf(radiator, method, threshold - LISTED_MARGIN_DB, FURTHEST_KM)
      : trigger.value * LISTED_DISTANCE_FACTOR + radiator.transmitter.radiusKm;
    reachKm = Math.min(FURTHEST_KM, Math.max(reachKm, km));
    if (method && km === FURTHEST_KM) goesFurther ||= radiator.ceiling(km, method) > threshold;
  }
  return { reachKm, goesFurther };
}
