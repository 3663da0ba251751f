import type { Rule } from '../../rule.ts';
import { SITE_ALTITUDE } from '../terrain.ts';
import { ALLOCATION_RULES } from './allocation.ts';
import { ANTENNA_RULES } from './antennas.ts';
import { ARTICLE_21_RULES } from './article21.ts';
import { COORDINATION_RULES } from './coordination.ts';
import { GE85_RULES } from './ge85.ts';
import { PATH_RULES } from './paths.ts';
import { PLAUSIBILITY_RULES } from './plausibility.ts';
import { PROCEDURE_RULES } from './procedure.ts';
import { RECEIVABILITY_RULES } from './receivability.ts';
import { SERVICE_RULES } from './service.ts';
import { SIGNAL_RULES } from './signal.ts';
import { SITE_RULES } from './sites.ts';
import { TYPICAL_STATION_RULES } from './typical.ts';

export const FXM_RULES: readonly Rule[] = [
  ...PROCEDURE_RULES,
  ...SIGNAL_RULES,
  ...SITE_RULES,
  SITE_ALTITUDE,
  ...SERVICE_RULES,
  ...ANTENNA_RULES,
  ...COORDINATION_RULES,
  ...RECEIVABILITY_RULES,
  ...ALLOCATION_RULES,
  ...ARTICLE_21_RULES,
  ...TYPICAL_STATION_RULES,
  ...GE85_RULES,
  ...PATH_RULES,
  ...PLAUSIBILITY_RULES,
];
