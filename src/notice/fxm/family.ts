import type { NoticeFamily } from '../family.ts';
import { fxmIdentity } from './identity.ts';
import { FXM_ITEMS } from './items.ts';
import { FXM_FRAGMENTS, FXM_PROVISIONS } from './provisions.ts';
import { FXM_SECTIONS } from './sections.ts';
import { fxmStation } from './station.ts';
import { naturesOfService } from './symbols.ts';
import { FXM_TRAITS } from './types.ts';

/** Fixed, mobile and other terrestrial stations: Circular Letter CR/118, Annex 4. */
export const FXM: NoticeFamily = {
  name: 'fxm',
  types: FXM_TRAITS,
  fragments: FXM_FRAGMENTS,
  provisions: FXM_PROVISIONS,
  items: FXM_ITEMS,
  sections: FXM_SECTIONS,
  naturesOfService,
  identityOf: fxmIdentity,
  stationOf: fxmStation,
};
