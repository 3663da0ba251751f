import { type Facts, type Given, numberOf, positionOf } from '../facts.ts';
import type { SectionKind } from '../sections.ts';
import type { Antenna, StationLayout, StationPlace } from '../station.ts';

export function locationOf(given: Given): StationPlace {
  return {
    name: given.section.value('t_site_name'),
    position: positionOf(given),
    radiusKm: numberOf(given.t_radius) || 0,
    isPoint: given.t_geo_type?.text === 'POINT',
    outline: partsOfKind(given, 'POINT').map(locationOf),
    section: given.section,
  };
}

const partsOfKind = ({ parts }: Given, kind: SectionKind) => parts.filter((part) => part.kind === kind);

function antennaOf(antenna: Given): Antenna {
  return {
    azimuth: numberOf(antenna.t_azm_max_e),
    beamwidth: numberOf(antenna.t_bmwdth),
    radiatedDbw: numberOf(antenna.t_pwr_dbw),
    receivers: partsOfKind(antenna, 'RX_STATION').map(locationOf),
    transmitters: partsOfKind(antenna, 'TX_STATION').map(locationOf),
    section: antenna.section,
  };
}

export function fxmStation({ notice }: Facts): StationLayout {
  return {
    site: locationOf(notice),
    otherSites: partsOfKind(notice, 'COAST_STATION').map(locationOf),
    antennas: partsOfKind(notice, 'ANTENNA').map(antennaOf),
  };
}
