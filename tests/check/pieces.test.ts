import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkPiece, foldPieces } from '../../src/check/check-piece.ts';
import { splitIntoPieces } from '../../src/check/pieces.ts';
import { exampleText } from '../../src/notice/fxm/examples.ts';
import { reportedFile } from '../../src/report/json.ts';
import { someExamples } from '../support/arbitraries.ts';
import { checked, options, t } from '../support/engine.ts';

function inPieces(text) {
  const texts = splitIntoPieces(text);
  let administration = '';
  const pieces = texts.map((one, index) => {
    const isLast = index === texts.length - 1;
    const { piece } = checkPiece(one, { settings: options, administration: administration || undefined, isLast });
    administration = piece.nextAdministration;
    return piece;
  });
  return reportedFile(foldPieces('-', pieces, options), t);
}

const HARM = {
  drop: () => [],
  twice: (line) => [line, line],
  spoil: (line) => [line.replace(/=.*/, '=9')],
  indent: (line) => [`  ${line}`],
  spaced: (line) => [line.replace('<', '< ')],
  old: (line) => [line.replace('RR11', 'S11')],
  prose: (line) => ['Dear colleague,', line],
  markup: (line) => ['<br>', line],
  separator: (line) => [`${line}\u2028<NOTICE>`],
  tail: (line) => ['<TAIL>', 't_num_notices=2', '</TAIL>', line],
  head: (line) => ['<HEAD>', 't_adm=E', '</HEAD>', line],
};

test('checked in pieces, a damaged file has exactly the findings that it has when read whole', async () => {
  const harm = fc.array(fc.tuple(fc.nat(), fc.boolean(), fc.constantFrom(...Object.keys(HARM))), { maxLength: 5 });
  const cut = fc.option(fc.integer({ min: 4, max: 300 }), { freq: 2 });
  await fc.assert(
    fc.asyncProperty(someExamples, fc.boolean(), harm, cut, async (notices, isPasted, faults, end) => {
      const lines = exampleText(notices)
        .repeat(isPasted ? 2 : 1)
        .trimEnd()
        .split('\n');
      for (const [at, isOnTag, how] of faults) {
        const places = [...lines.keys()].filter((index) => !isOnTag || lines[index].startsWith('<'));
        const index = places[at % places.length];
        lines.splice(index, 1, ...HARM[how](lines[index]));
      }
      const text = `${lines.slice(0, end ?? undefined).join('\n')}\n`;
      fc.pre(/^\s*<\s*(HEAD|NOTICE)>$/m.test(text));
      expect(inPieces(text)).toEqual(await checked(text, { maxFindings: 0 }));
    }),
    { numRuns: 600 },
  );
});
