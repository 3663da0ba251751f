import { describeBand, describeFrequency } from '../base/frequency.ts';
import { groupBy } from '../base/lists.ts';
import { type BandQuery, type Demand, emissionOf, type StationKind } from '../check/band-demands.ts';
import { restrictionsPhrase, selectorOf, servicePhrase, usesPhrase, withSharingBasis } from '../check/band-phrases.ts';
import type { CheckSettings } from '../check/settings.ts';
import { phrase } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';
import { nameOfArea } from '../reference/areas.ts';
import type { Allocation, Footnote } from '../reference/article5.ts';
import type { Stretch } from '../reference/local-table.ts';
import type { Reference } from '../reference/reference.ts';
import type { Service } from '../reference/services.ts';
import { regionBit } from '../reference/tables.ts';
import { type DemandsWithBasis, demandsAt, reportedBand } from './band-facts.ts';
import type { Explanation } from './explain.ts';

function serviceText({ name, route, except }: Service, t: Translate): string {
  const service = t(servicePhrase(name)) + (route && ` (${route})`);
  return except ? t('band.except', { service, except: servicePhrase(except) }) : service;
}

function allocationText({ service, directions, qualifiers }: Allocation, t: Translate): string {
  const notes = [...qualifiers, ...directions].map((name) =>
    t('band.qualifier', { qualifier: selectorOf(name), name }),
  );
  return serviceText(service, t) + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
}

/** A sentence for the primary services among these, and one for the secondary. */
function byCategory(allocations: readonly Allocation[], t: Translate): string[] {
  return [true, false].flatMap((primary) => {
    const services = allocations.filter((one) => one.primary === primary).map((one) => allocationText(one, t));
    return services.length > 0
      ? t(primary ? 'band.primary' : 'band.secondary', { services: services.join(t('band.separator')) })
      : [];
  });
}

function termsOf(footnote: Footnote, t: Translate): string {
  const { agreement } = footnote;
  const restrictions = restrictionsPhrase([footnote]);
  return (agreement === 'no' ? '' : ` ${t('band.agreement', { agreement })}`) + (restrictions ? t(restrictions) : '');
}

function allocationLines({ inForce, overridden, excepted, conditions }: Stretch, t: Translate): string[] {
  const lines = byCategory(
    inForce.filter(({ footnote }) => !footnote),
    t,
  );
  if (inForce.length === 0) lines.push(t('band.unallocated'));
  for (const [footnote, own] of groupBy(inForce, (one) => one.footnote)) {
    if (!footnote) continue;
    const heading = t('band.footnote', { number: footnote.number, type: selectorOf(footnote.type) });
    lines.push([heading, ...byCategory(own, t)].join(' ') + termsOf(footnote, t));
  }
  if (overridden.length > 0) {
    const services = overridden.map((one) =>
      t('band.in-category', { service: allocationText(one, t), primary: String(one.primary) }),
    );
    lines.push(t('band.overridden', { services: services.join(t('band.separator')) }));
  }
  for (const number of new Set(excepted.map(({ footnote }) => footnote!.number)))
    lines.push(t('band.excepted', { number }));
  for (const condition of conditions) {
    const services = condition.services.map((service) => serviceText(service, t)).join(t('band.separator'));
    const application = condition.application || 'none';
    lines.push(t('band.condition', { number: condition.number, services, application }) + termsOf(condition, t));
  }
  if (inForce.some(({ recalled }) => recalled)) lines.push(t('band.recalled'));
  return [...new Set(lines)];
}

/** The plans and lists, besides Article 5, that the frequency is in. */
function otherLines(query: BandQuery, reference: Reference, t: Translate): string[] {
  const { allocations, article21, plans, receivability } = reference;
  const [emission, regions] = [emissionOf(query), regionBit(query.region)];
  const limited = article21.bandOf(emission, regions, (numbers) =>
    allocations.isNamedBy(numbers, regions, query.area, emission),
  );
  const common = receivability.commonFrequencies.get(query.hertz);
  const planned = plans.overlapping(['AP25', 'AP26', 'AP27', 'ART12', 'GE85M', 'GE85N'], emission, regions);
  return [
    ...planned.map((band) =>
      t('band.planned', { band: describeBand(band), plan: phrase('term.plan', { plan: band.plan }) }),
    ),
    ...(limited
      ? [t('band.article21', { band: describeBand(limited), provisions: limited.provisions.join(', ') })]
      : []),
    ...(common
      ? [t('common-frequency', { frequency: describeFrequency(common.hertz), uses: usesPhrase(common.uses) })]
      : []),
  ];
}

/** An item is named once, and `named` remembers which were. */
function demandLines(
  { stations, items, seconds, doubtfulSharing }: DemandsWithBasis,
  named: Set<string>,
  t: Translate,
): string[] {
  const who = [...groupBy(stations, ({ type }) => type)]
    .map(([type, own]) => `${type} (${own.map(({ stationClass }) => stationClass).join(' ')})`)
    .join(', ');
  const label = ({ name }: Demand) => {
    const id = `item.${name}`;
    if (!t.has(id)) return `<${name}>`;
    if (named.has(name)) return name;
    named.add(name);
    return t('term.item', { key: name, name: { id } });
  };
  return (['error', 'warning'] as const).flatMap((severity) => {
    const asked = items.filter((item) => item.severity === severity).map(label);
    if (seconds === severity) asked.push(t('band.seconds'));
    if (asked.length === 0) return [];
    const heading = phrase(severity === 'error' ? 'band.mandatory' : 'band.expected', { who });
    const qualified = severity === 'warning' && doubtfulSharing ? withSharingBasis(heading, doubtfulSharing) : heading;
    return `${t('band.heading', { heading: qualified })} ${asked.join(', ')}.`;
  });
}

/** What is allocated at a frequency and place, and what that asks of a notice: of any, or `only` of one kind. */
export function explainBand(query: BandQuery, settings: CheckSettings, t: Translate, only?: StationKind): Explanation {
  const { hertz, region, area } = query;
  const local = settings.reference.allocations.localTable(region, area);
  const stretch = local.stretch(local.indexAt(hertz));
  const demands = demandsAt(query, settings, only);
  const emission = emissionOf(query);
  const named = new Set<string>();
  const reachesBeyond = emission.from < stretch.from || emission.to > stretch.to;
  const place = area
    ? t('band.area', { area: `${area.symbol} (${nameOfArea(area, t.language)})`, region })
    : t('band.region', { region });
  return {
    id: [describeFrequency(hertz), area?.symbol].filter(Boolean).join(' '),
    title: `${describeBand(stretch)}, ${place}`,
    lines: [
      ...allocationLines(stretch, t),
      ...(reachesBeyond ? [t('band.beyond', { emission: describeBand(emission) })] : []),
      ...otherLines(query, settings.reference, t),
      ...(demands.length > 0 ? demands.flatMap((one) => demandLines(one, named, t)) : [t('band.nothing-mandatory')]),
      t(area ? 'band.caveat' : 'band.no-area'),
    ],
    band: reportedBand(query, stretch, demands),
  };
}
