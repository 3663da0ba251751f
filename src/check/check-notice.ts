import { isRemoval } from '../notice/vocabulary.ts';
import { bind } from './bind.ts';
import type { Context } from './context.ts';
import { article21Band, checkAllocation, checkGe85, checkTypicalStation } from './examination/bands.ts';
import { checkPaths } from './examination/geometry.ts';
import { checkGeostationaryArc, checkPowerLimits } from './examination/power.ts';
import { checkBandwidth, checkGain, checkPowerUnit } from './examination/sense.ts';
import { checkAntenna } from './notice/antennas.ts';
import { checkCoordination, checkProvision, checkResubmission, checkTimeLimit } from './notice/procedure.ts';
import { checkSites } from './notice/sites.ts';
import { checkCallSigns, checkCarrier, checkClassOfStation, checkNatureOfService } from './notice/station.ts';
import { checkPresence } from './presence.ts';

/** Every rule that needs only one notice. A rule that finds a value faulty discards it, so order matters. */
export function checkNotice(c: Context): void {
  bind(c, c.notice);
  if (c.section.broken) return;
  c.deriveFacts();
  checkProvision(c);
  checkPresence(c, c.notice);
  if (!c.understood) return;
  checkResubmission(c);
  checkClassOfStation(c);
  checkGe85(c);
  if (isRemoval(c.action)) return;

  checkTimeLimit(c);
  checkCarrier(c);
  checkCallSigns(c);
  checkNatureOfService(c);
  checkSites(c);
  checkCoordination(c);
  checkAllocation(c);
  checkTypicalStation(c);
  checkBandwidth(c);
  const protectedBand = article21Band(c);
  for (const antenna of c.notice.parts) {
    if (antenna.kind !== 'ANTENNA') continue;
    checkAntenna(c, antenna);
    checkPaths(c, antenna);
    checkGain(c, antenna);
    checkPowerUnit(c, antenna);
    if (!protectedBand) continue;
    checkPowerLimits(c, antenna, protectedBand);
    checkGeostationaryArc(c, antenna, protectedBand);
  }
}
