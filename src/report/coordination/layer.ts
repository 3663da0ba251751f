import type { Put } from '../../base/output.ts';
import { FeatureWriter, type MapForm, type Properties } from '../../geo/feature-writer.ts';
import type { Translate } from '../../messages/translate.ts';
import { mustAsk } from './report.ts';
import type { CoordinationReport } from './shapes.ts';
import { marginText, nameOf, sourceText, triggerText } from './words.ts';

const withoutNulls = (properties: Record<string, string | number | null | undefined>): Properties =>
  Object.fromEntries(Object.entries(properties).map(([name, value]) => [name, value ?? undefined]));

/** Each site, each neighbour's worst point, and the way to it. Gives how many notices have no position. */
export function writeLayer({ notices }: CoordinationReport, form: MapForm, put: Put, t: Translate): number {
  const writer = new FeatureWriter(form, put, true);
  for (const one of notices) {
    const { notice, reference, position, frequencyMhz, verdict, erpDbw, clearingErpDbw, reason, administrations } = one;
    if (!position) continue;
    const common = { notice, reference, frequencyMhz };
    const toAsk = administrations.flatMap((neighbour) => (mustAsk(neighbour) ? neighbour.adm : [])).join(' ');
    writer.add(
      { shape: 'site', name: one.site ?? nameOf(one), points: [position], verdict },
      withoutNulls({ ...common, verdict, toAsk, erpDbw, clearingErpDbw, reason, note: t('coordination.screening') }),
    );
    for (const neighbour of administrations) {
      const { adm, verdict, marginDb, marginKm, value, trigger, worstPoint, clearingErpDbw } = neighbour;
      if (!worstPoint || !trigger) continue;
      const name = `${adm} ${marginText(neighbour, t)}`;
      const properties = withoutNulls({
        ...{ ...common, adm, verdict, marginDb, marginKm, value, clearingErpDbw, distanceKm: worstPoint.distanceKm },
        trigger: triggerText(trigger, t),
        source: sourceText(trigger, t),
        assumptions: neighbour.assumptions.join(' '),
      });
      writer.add({ shape: 'receiver', name, points: [worstPoint], verdict }, properties);
      writer.add(
        { shape: 'link', name: `${nameOf(one)} - ${adm}`, points: [position, worstPoint], verdict },
        properties,
      );
    }
  }
  writer.end();
  return notices.filter(({ position }) => !position).length;
}
