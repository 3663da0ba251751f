import type { Item } from './item.ts';

/** How the NOTICE's many items are gathered on a form, on screen and on paper. */
export const GROUPS = ['procedure', 'target', 'signal', 'site', 'station', 'remarks'] as const;
export type Group = (typeof GROUPS)[number];

export function groupOf({ key, role }: Item): Group {
  if (key === 't_remarks') return 'remarks';
  if (role === 'target') return 'target';
  if (role === 'header' || key === 't_adm_ref_id') return 'procedure';
  if (/^t_(freq|band|chan|bdwdth|emi|energy)_/.test(key)) return 'signal';
  return /^t_(site_\w+|ctry|geo_type|zone_id|long|lat|radius)$/.test(key) ? 'site' : 'station';
}
