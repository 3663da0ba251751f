import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setItem } from '../../../src/frontends/web/worker/edits.ts';
import { overviewOf } from '../../../src/frontends/web/worker/overview.ts';
import { Workspace } from '../../../src/frontends/web/worker/workspace.ts';
import { EXAMPLES, exampleText } from '../../../src/notice/fxm/examples.ts';
import { someExamples } from '../../support/arbitraries.ts';
import { brief, options, t, verdicts } from '../../support/engine.ts';

function loaded(text) {
  const w = new Workspace(options);
  w.configure(options, t);
  w.load('a.txt', text);
  return w;
}

test('checked block by block, a file has the findings that the command gives it', async () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom('drop', 'spoil')), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(someExamples, fc.boolean(), damage, async (notices, repeats, faults) => {
      const lines = exampleText(repeats ? [...notices, notices[0]] : notices).split('\n');
      for (const [at, how] of faults)
        lines[at % lines.length] = lines[at % lines.length].replace(
          how === 'drop' ? /^t_.*/ : /=.*/,
          how === 'drop' ? '' : '=9',
        );
      const found = [...loaded(lines.join('\n')).survey.findings.values()].flat();
      expect(brief(found).sort()).toEqual((await verdicts(lines.join('\n'), { maxFindings: 0 })).sort());
    }),
  );
});

test('an edit changes one line, and checks one notice', () => {
  const text = exampleText(Object.values(EXAMPLES)).replace('t_freq_assgn=168.45', 'T_FREQ_ASSGN = 168.45\nlicence=7');
  const w = loaded(text);
  setItem(w, 3, [], 't_freq_assgn', '0,1685 GHz');
  expect(w.text).toBe(text.replace('= 168.45', '= 168.5'));
  expect(overviewOf(w)).toMatchObject({ lastChecked: 1, fine: 12, canUndo: true });
});
