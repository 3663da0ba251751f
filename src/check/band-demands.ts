import { type Band, formatMegahertz } from '../base/frequency.ts';
import type { Condition, Objection } from '../notice/facts.ts';
import type { NoticeType } from '../notice/families.ts';
import { fromObject } from '../notice/format/json-form.ts';
import type { Key } from '../notice/keys.ts';
import type { SectionKind } from '../notice/sections.ts';
import type { Area } from '../reference/areas.ts';
import { regionBit } from '../reference/tables.ts';
import { readNotice } from './read-notice.ts';
import type { CheckSettings } from './settings.ts';
import type { TypedNotice } from './typed-notice.ts';

/** A frequency at a place. */
export interface BandQuery {
  readonly hertz: number;
  /** Where the width of an emission is known. */
  readonly emission?: Band;
  readonly region: number;
  readonly area: Area | undefined;
}

export interface StationKind {
  readonly type: NoticeType;
  readonly stationClass: string;
}

export interface Demand {
  readonly name: Key | SectionKind;
  /** What its absence is. */
  readonly severity: Exclude<Objection, false>;
}

export const emissionOf = ({ hertz, emission }: BandQuery): Band => emission ?? { from: hertz, to: hertz + 1 };

/** It has both powers, since the need for each depends on the other. */
function sampleNotice({ type, stationClass }: StationKind, megahertz: string, settings: CheckSettings): TypedNotice {
  const notice = {
    t_notice_type: type,
    t_action: 'ADD',
    t_stn_cls: stationClass,
    t_freq_assgn: megahertz,
    ANTENNA: [{ t_pwr_ant: '+0', t_pwr_dbw: '+0' }],
  };
  return readNotice(fromObject('NOTICE', notice), settings);
}

/** What the item table asks of a station because of its band: by conditions that fail if the frequency is unreadable. */
export function demandsOfBand(query: BandQuery, kind: StationKind, settings: CheckSettings) {
  const inBand = sampleNotice(kind, formatMegahertz(query.hertz), settings);
  inBand.area = query.area;
  inBand.regions = regionBit(query.region);
  inBand.emission = emissionOf(query);
  inBand.consultArticle5();
  const anywhere = sampleNotice(kind, '?', settings);
  const partsOf = ({ notice }: TypedNotice) => [notice, ...notice.parts];
  const demands = partsOf(inBand).flatMap((part, index) => {
    const demand = (name: Demand['name'], needed: readonly Condition[]): Demand[] => {
      const ofBand = needed.filter((one) => !one.test(partsOf(anywhere)[index]!, anywhere));
      const objections = ofBand.map((one) => one.test(part, inBand));
      return objections.some(Boolean) ? [{ name, severity: objections.includes('error') ? 'error' : 'warning' }] : [];
    };
    return [
      ...part.use.items.flatMap(({ item, needed }) => demand(item.key, needed)),
      ...part.use.children.flatMap((child) => demand(child.kind, child.needed)),
    ];
  });
  return { demands, notice: inBand };
}
