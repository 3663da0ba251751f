import { describe, expect, test } from 'vitest';
import { seeded } from '../../bench/generate.ts';
import { linkNotice, noticeFile, randomLinks } from '../../bench/links.ts';
import { interference } from '../../src/frontends/library/index.ts';
import { loadReference } from '../../src/node/reference.ts';
import { inputOf } from '../../src/notice/format/input.ts';
import { exampleText } from '../../src/notice/fxm/examples.ts';
import { readForStudy } from '../../src/operations/study-input.ts';
import { runStudy } from '../../src/studies/interference/run.ts';
import { studySettingsOf } from '../../src/studies/interference/settings.ts';
import { Sides } from '../../src/studies/interference/sides.ts';
import { Refractivity } from '../../src/terrain/refractivity.ts';
import { Terrain } from '../../src/terrain/terrain.ts';
import { workspace } from '../support/command.ts';
import { options as checking, t } from '../support/engine.ts';
import { base } from '../support/studies.ts';
import { folderWith, hgt } from '../support/tiles.ts';

const reference = loadReference();
const HILLS = hgt((x, y) => Math.round(300 + 150 * Math.sin(x / 40) * Math.cos(y / 55)));
const ONE_TILE = { west: 6.05, south: 50.05, wide: 0.9, high: 0.9 };
const COASTS = { west: -3, south: 47, wide: 8, high: 5 };

/** All on three channels, so that most pairs share spectrum. */
const links = (prefix, count, region, megahertz) =>
  noticeFile(
    'F',
    [...randomLinks(prefix, count, region, seeded(prefix.length))].map((one, at) =>
      linkNotice({ ...one, megahertz: megahertz + 28 * (at % 3) }),
    ),
  );

function bases(prefix, count, { west, south, wide, high }, megahertz) {
  const random = seeded(prefix.length);
  const one = (_, at) =>
    base(
      { lon: west + wide * random(), lat: south + high * random() },
      { t_adm_ref_id: prefix + at, t_freq_assgn: String(megahertz) },
    );
  return exampleText(Array.from({ length: count }, one));
}

async function verdictsOf(files, options, tiles, skips) {
  const settings = { ...studySettingsOf(options), skips };
  const sides = new Sides(settings);
  const job = { watch: (input) => input, settings: checking, t };
  for (const [at, add] of ['addProposed', 'addExisting'].entries())
    await readForStudy(job, inputOf('a.txt', Buffer.from(files[at], 'latin1')), (one, adm, n) =>
      sides[add](one, adm, `${n}`),
    );
  const terrain = await Terrain.open(tiles && folderWith(tiles), reference.map);
  const refractivity = await Refractivity.from(options);
  const { tally, pairs, proposed } = await runStudy(sides, { settings, reference, terrain, refractivity, pause() {} });
  const sums = [...tally.sums.values()].map((sum) => `${sum.victim.reference} ${tally.verdictOf(sum)}`);
  const verdicts = {
    pairs: pairs.map(({ from, to, verdict }) => `${from.reference} ${to.reference} ${verdict}`).sort(),
    sums: sums.sort(),
    notices: proposed.map((one) => tally.verdicts.get(one)),
  };
  return { verdicts, skipped: tally.skipped };
}

describe('skipping changes no verdict', () => {
  test.each([
    ['links by the sea', links, 6000, COASTS, {}],
    ['links in rare ducts', links, 6000, COASTS, { timePercent: '0.01', deltaN: '70' }],
    ['links at the water line', links, 22_200, COASTS, { sideLobes: 'average', criterion: ['-30'] }],
    ['links beyond P.452', links, 71_000, ONE_TILE, {}],
    ['links in hills', links, 18_000, ONE_TILE, {}, { 'N50E006.hgt': HILLS }],
    ['base stations', bases, 450, { ...COASTS, wide: 12, high: 9 }, {}],
  ])('%s', async (_, make, megahertz, region, options, tiles) => {
    const [few, many] = make === links ? [16, 160] : [4, 40];
    const files = [make('NEW', few, region, megahertz), make('ENTRY', many, region, megahertz)];
    const [quick, whole] = [
      await verdictsOf(files, options, tiles, true),
      await verdictsOf(files, options, tiles, false),
    ];
    expect(quick.verdicts).toEqual(whole.verdicts);
    expect(quick.verdicts.pairs.length).toBeGreaterThan(0);
    expect([quick.skipped > 0, whole.skipped]).toEqual([true, 0]);
  });
});

test('two threads give what one gives', async () => {
  const [ours, against] = [links('NEW', 30, ONE_TILE, 6000), links('ENTRY', 200, ONE_TILE, 6000)];
  const w = workspace({ 'new.txt': ours, 'old.txt': against, 'N50E006.hgt': HILLS });
  const onDisk = w.json('interference new.txt --against old.txt --terrain N50E006.hgt');
  // Tiles that are in memory cannot go to another thread.
  const { report } = await interference(ours, { against, terrain: [{ path: 'N50E006.hgt', source: HILLS }] });
  expect(report.totals.clear).toBeGreaterThan(2000);
  expect([onDisk.pairs, onDisk.totals, onDisk.sums]).toEqual([report.pairs, report.totals, report.sums]);
});
