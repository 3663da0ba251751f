import { COORDINATION_PROVISIONS } from '../fxm/provisions.ts';
import { type Provision, ProvisionList } from '../provisions.ts';
import { GE06_TYPES, type Ge06Type, LIKE } from './types.ts';

export const GE06_LIST = 'GE06L';
export const GE06_FRAGMENTS = [GE06_LIST, 'NTFD_RR'];

const provision = (id: string, types: readonly Ge06Type[], fragment?: string): Provision => ({
  id,
  spelling: { current: id },
  types,
  fragment,
});

/** The Agreement's own procedure comes before a notification, and so is the usual one. */
export const GE06_PROVISIONS = new ProvisionList([
  provision('GE06-4.2', GE06_TYPES, GE06_LIST),
  provision('RR11.2', ['G11', 'G12'], 'NTFD_RR'),
  provision('RR11.9', ['G13'], 'NTFD_RR'),
  provision('RR11.17', ['G14'], 'NTFD_RR'),
]);

/** No coordination provision was seen in such a notice, so none is refused that FXM or the Agreement has. */
export const GE06_COORDINATION = new ProvisionList([
  provision('GE06-4.2', GE06_TYPES),
  ...COORDINATION_PROVISIONS.provisions.map(({ id, types }) =>
    provision(
      id,
      GE06_TYPES.filter((type) => types.includes(LIKE[type])),
    ),
  ),
]);
