import type { Put } from '../../base/output.ts';
import { FeatureWriter, type MapForm } from '../../geo/feature-writer.ts';
import { linkBetween } from '../../geo/features.ts';
import type { FinishedStudy } from '../../studies/interference/run.ts';
import type { Party } from '../../studies/interference/sides.ts';
import type { MapContent } from '../study-map.ts';
import { labelOf } from './report.ts';
import type { InterferenceReport } from './shapes.ts';

/** The new notices, and the others that are in a listed pair. */
const partiesOf = ({ proposed, pairs }: FinishedStudy) =>
  [...new Set([...proposed, ...pairs.flatMap(({ from, to }) => [from, to])])].filter(({ position }) => position);

const linksOf = ({ position, receivers }: Party) =>
  receivers.flatMap((receiver) => (receiver.kind === 'fixed' ? [[position!, receiver.position]] : []));

export function mapContentOf(study: FinishedStudy, title: string): MapContent {
  const parties = partiesOf(study);
  return {
    title,
    points: parties.map((party) => ({
      position: party.position!,
      tone: study.tally.verdicts.get(party) ?? 'neutral',
      label: party.reference ?? party.site ?? party.id,
    })),
    lines: [
      ...study.pairs.flatMap(({ path, verdict }) =>
        path ? { positions: [path.result.from, path.result.to], tone: verdict } : [],
      ),
      ...parties.flatMap(linksOf).map((positions) => ({ positions, tone: 'neutral' as const })),
    ],
  };
}

/** Each notice with its own links, and a line for each pair, from the transmitter to its victim. */
export function writeStudyMap(study: FinishedStudy, report: InterferenceReport, form: MapForm, put: Put): void {
  const writer = new FeatureWriter(form, put, true);
  for (const party of partiesOf(study)) {
    const { adm, reference, site, isNew, frequency, position } = party;
    const verdict = study.tally.verdicts.get(party);
    const properties = {
      adm,
      reference: reference ?? undefined,
      site,
      side: isNew ? 'new' : 'other',
      frequencyMHz: frequency / 1e6 || undefined,
      verdict,
    };
    writer.add(
      { shape: 'site', name: labelOf(party), points: [position!], verdict },
      { kind: 'station', ...properties },
    );
    for (const [from, to] of linksOf(party))
      writer.add(
        { shape: 'link', name: labelOf(party), points: linkBetween(from!, to!) },
        { kind: 'own-link', ...properties },
      );
  }
  for (const [index, { from, to, path, verdict }] of study.pairs.entries()) {
    const [start, end] = path ? [path.result.from, path.result.to] : [from.position, to.position];
    if (!start || !end) continue;
    const { distanceKm, lossDb, iOverNDb, criterionDb, channel, reason } = report.pairs[index]!;
    const figures = Object.entries({ distanceKm, lossDb, iOverNDb, criterionDb }).filter(([, value]) => value !== null);
    writer.add(
      { shape: 'link', name: `${labelOf(from)} → ${labelOf(to)}`, points: linkBetween(start, end), verdict },
      { kind: 'pair', from: labelOf(from), to: labelOf(to), verdict, channel, ...Object.fromEntries(figures), reason },
    );
  }
  writer.end();
}
