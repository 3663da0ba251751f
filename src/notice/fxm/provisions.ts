import { type Provision, ProvisionList } from '../provisions.ts';
import type { FxmType } from './types.ts';

export const FXM_FRAGMENTS = ['NTFD_RR', 'Req_agrt', 'AP25', 'GE85M', 'GE85N', 'Res_300'] as const;

function provision(
  in1999: string,
  current: string | undefined,
  types: readonly FxmType[],
  fragment?: (typeof FXM_FRAGMENTS)[number],
): Provision {
  return { id: current ?? in1999, spelling: { '1999': in1999, current }, types, fragment };
}

/** §§ 2.7 and 2.8. A type's usual provision comes first. */
export const FXM_PROVISIONS = new ProvisionList([
  provision('S11.2', 'RR11.2', ['T11', 'T12', 'T17'], 'NTFD_RR'),
  provision('S11.9', 'RR11.9', ['T13'], 'NTFD_RR'),
  provision('S11.17', 'RR11.17', ['T14'], 'NTFD_RR'),
  provision('S9.21', 'RR9.21', ['T11', 'T12', 'T13'], 'Req_agrt'),
  provision('APS25/1.1.1', 'AP25/1.1.1', ['T15'], 'AP25'),
  provision('APS25/1.1.2', 'AP25/1.1.2', ['T15'], 'AP25'),
  provision('APS25/1.25', 'AP25/1.25', ['T15'], 'AP25'),
  { ...provision('GE85(R1-MAR)', 'GE85(R1-MAR)', ['T16'], 'GE85M'), stationClass: 'FC' },
  { ...provision('GE85(R1-AER)', 'GE85(R1-AER)', ['T16'], 'GE85M'), stationClass: 'AL' },
  provision('GE85N', 'GE85N', ['T12'], 'GE85N'),
  provision('RS300', undefined, ['T12', 'T13'], 'Res_300'),
]);

/** § 2.66 */
export const COORDINATION_PROVISIONS = new ProvisionList([
  provision('S6.7', 'RR6.7', ['T11', 'T12', 'T13', 'T14', 'T16', 'T17']),
  provision('S9.16', 'RR9.16', ['T11', 'T12']),
  provision('S9.18', 'RR9.18', ['T11', 'T12']),
  provision('S9.19', 'RR9.19', ['T11', 'T12']),
  provision('APS25/1.4', 'AP25/1.4', ['T15']),
]);
