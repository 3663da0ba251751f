import { parentPort, workerData } from 'node:worker_threads';
import { Section } from '../../notice/format/tree.ts';
import { loadReference } from '../reference.ts';
import type { Order } from './check.ts';
import { type Half, PartChecker, shifted } from './part.ts';

const { cuts, options, tables } = workerData as Order;
const part = new PartChecker(cuts.path, { ...options, reference: loadReference(tables) });
const { report } = part.checker;
part.read(0, cuts.first);
const isHeadClean = report.byRule.size === 0 || [...report.byRule.keys()].join() === 'file-encoding';
const headLines = part.reader.line;
part.otherSections = 0;
part.read(cuts.middle, cuts.tail);

const { byRule, types, notices, foreignNotices, faultyNotices } = report;
const findings = report.findings.map((finding) => {
  // A report shows only a section's tag, and its contents would be slow to send.
  const { place } = finding;
  const bare = place instanceof Section ? { ...place, entries: [], children: [] } : place;
  return shifted({ ...finding, place: bare }, -headLines, 0);
});
const names = part.duplicates.contents();
const half: Half = {
  findings,
  byRule,
  types,
  notices,
  foreignNotices,
  faultyNotices,
  names,
  lines: part.reader.line - headLines,
};
const isPlain = isHeadClean && report.sound && part.otherSections === 0 && part.reader.tags.isBetweenSections;
parentPort!.postMessage(
  isPlain ? half : undefined,
  names.flat().flatMap(({ slots, pages }) => [slots, ...pages].map(({ buffer }) => buffer as ArrayBuffer)),
);
