import { warningIf } from '../conditions.ts';
import type { Given } from '../facts.ts';

// No table of ITU's was seen, so every condition gives a warning.

const isNotified = ({ t_fragment }: Given) => t_fragment?.text === 'NTFD_RR';
const isPlanned = (notice: Given) => notice.t_fragment?.text !== undefined && !isNotified(notice);
const hasIdentifyingItem = (notice: Given) => notice.t_trg_freq_assgn ?? notice.t_trg_long ?? notice.t_trg_lat;
const entryIsAmong = ({ t_plan_entry }: Given, ...codes: string[]) => codes.includes(t_plan_entry?.text ?? '');

export const NOTIFIED = warningIf('when.notified', isNotified);
export const PLANNED = warningIf('when.plan-change', isPlanned);

export const NO_IDENTIFYING_ITEM = warningIf('when.no-identifying-item', (notice) => !hasIdentifyingItem(notice));
export const NO_TARGET_REFERENCE = warningIf(
  'when.no-target-reference',
  (notice) => !notice.t_trg_adm_ref_id && hasIdentifyingItem(notice),
);

export const IN_NETWORK = warningIf('when.in-network', (notice) => entryIsAmong(notice, '2', '4'));
export const TIED_TO_ALLOTMENT = warningIf('when.tied-to-allotment', (notice) => entryIsAmong(notice, '3', '4', '5'));
export const TIED_TO_NETWORK = warningIf('when.tied-to-allotment', (notice) => entryIsAmong(notice, '4'));

export const PLANNED_WITHOUT_VARIANT = warningIf(
  'when.no-system-variant',
  (notice) => isPlanned(notice) && !notice.t_sys_var && !notice.t_rx_mode,
);
export const WITHOUT_CONFIGURATION = warningIf(
  'when.no-configuration',
  (notice) => isNotified(notice) || (!notice.t_ref_plan_cfg && notice.t_rx_mode),
);
export const WITH_VARIANT = warningIf('when.system-variant', (notice) => notice.t_sys_var);

const uses = ({ t_polar }: Given, plane: string) => t_polar?.text === plane || t_polar?.text === 'M';
export const radiating = (plane: 'H' | 'V') =>
  warningIf(plane === 'H' ? 'when.horizontal' : 'when.vertical', (notice) => uses(notice, plane));
export const directionalIn = (plane: 'H' | 'V') =>
  warningIf('when.directional', (notice) => notice.t_ant_dir?.text === 'D' && uses(notice, plane));

const hasSubAreas = ({ t_nb_sub_areas }: Given) => t_nb_sub_areas !== undefined && t_nb_sub_areas.number !== 0;
export const NO_SUB_AREAS = warningIf('when.no-sub-areas', (notice) => !hasSubAreas(notice));
export const WITH_SUB_AREAS = warningIf('when.sub-areas', hasSubAreas);

export const NO_VISION_TWELFTHS = warningIf('when.no-twelfths', (notice) => !notice.t_oset_v_12);
export const NO_SOUND_TWELFTHS = warningIf('when.no-twelfths', (notice) => !notice.t_oset_s_12);
