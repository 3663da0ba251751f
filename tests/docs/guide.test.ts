import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';

const linesOf = (block) => block.trim().split('\n');
const argumentsOf = (line) => [...line.matchAll(/"([^"]*)"|(\S+)/g)].map(([, quoted, word]) => quoted ?? word).slice(1);

function withExamples() {
  const made = workspace();
  cpSync('examples', made.path('examples'), { recursive: true });
  return made;
}

test('the guide’s commands run in order, and print what it says', { timeout: 180_000 }, () => {
  const guide = readFileSync('docs/guide.md', 'utf8');
  const steps = [...guide.matchAll(/```sh\n([^`]+)```\n```text\n([^`]+)```/g)];
  expect(steps).toHaveLength(guide.split('```sh').length - 1);
  const { run } = withExamples();
  for (const [, commands, expected] of steps) {
    const printed = linesOf(commands).map((command) => {
      const { status, stdout, stderr } = run(argumentsOf(command));
      expect(status, `${command}\n${stderr}`).toBe(0);
      return stdout;
    });
    for (const line of linesOf(expected)) expect(printed.join('')).toContain(line);
  }
});
