import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkInHalves } from '../../src/node/halves/check.ts';
import { exampleText } from '../../src/notice/fxm/examples.ts';
import { reportedFile } from '../../src/report/json.ts';
import { workspace } from '../support/command.ts';
import { checked, options, t } from '../support/engine.ts';
import { station } from '../support/register.ts';

// biome-ignore format: one line for each slip
const SLIPS = [
  [/t_lat=.*/, 't_lat=+386000'], [/t_addr_code=.*\n/, ''], [/t_adm_ref_id=.*/, 't_adm_ref_id=SAME'], [/t_freq_assgn=.*/, 't_freq_assgn=170'],
  ['RR11.2', 'S11.2'], ['t_action', '  t_action'], ['EVORA', 'ÉVORA'], ['</ANTENNA>\n', ''], ['</NOTICE>\n', ''], ['T12', 'T01'], ['</NOTICE>\n', '</NOTICE>\nown=1\n'],
];

test('two threads find exactly what one finds', async () => {
  const { put, path } = workspace();
  const blocks = exampleText(Array.from({ length: 24 }, (_, n) => station(`S-${n}`, 160 + n / 10))).split(
    /(?=<NOTICE>)/,
  );
  const slip = fc.tuple(
    fc.noBias(fc.integer({ min: 1, max: 24 })),
    fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...SLIPS.slice(0, 7)) }, fc.constantFrom(...SLIPS)),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(slip, { minLength: 3, maxLength: 12 }),
      fc.constantFrom(0, 2),
      async (slips, maxFindings) => {
        const changed = [...blocks];
        for (const [at, [from, to]] of slips) changed[at] = changed[at].replace(from, to);
        put('a.txt', changed.join(''));
        const report = await checkInHalves(path('a.txt'), { ...options, maxFindings }, undefined, undefined, 0);
        expect(reportedFile(report, t)).toEqual(
          await checked(Buffer.from(changed.join('')), { maxFindings, path: path('a.txt') }),
        );
      },
    ),
    { numRuns: 40 },
  );
});
