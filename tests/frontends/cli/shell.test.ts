import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EXAMPLES, exampleText } from '../../../src/notice/fxm/examples.ts';
import { workspace } from '../../support/command.ts';

const GOOD = exampleText([EXAMPLES['t11-hf']]);

describe('a clean run', () => {
  const fxm = (line) => workspace({ 'a.txt': GOOD }).fxm(line);

  test('says in one line what was not checked', () => {
    expect(fxm('check a.txt').stdout.trimEnd().split('\n')).toEqual([
      'a.txt: 1 notice, no errors, no warnings',
      expect.stringMatching(/^Not checked: the register, .*interference \(see --verbose\)\.$/),
      expect.stringContaining('not made or endorsed by ITU'),
    ]);
  });

  test('tells the rest with --verbose', () => {
    expect(fxm('check a.txt --verbose').stdout).toMatch(/Checked as of .*\nNot checked:\n {2}- whether targets exist/);
  });

  test('still names a rule that was turned off', () => {
    expect(fxm('check a.txt --rule power-sum=off').stdout).toContain('the rules that you turned off: power-sum');
  });
});

describe('wildcards that the shell has left alone', () => {
  const run = (args) => workspace({ 'b.txt': GOOD, 'a.txt': GOOD, 'list [1].txt': GOOD, 'c.xml': '' }).run(args);
  const fxm = (line) => run(line.split(' '));
  const checked = (...names) =>
    JSON.parse(run(['check', ...names, '--format', 'json']).stdout).files.map(({ path }) => path);

  test('stand for their files, in order', () => {
    expect(checked('*.txt')).toEqual(['a.txt', 'b.txt', 'list [1].txt']);
    expect(checked('?.txt')).toEqual(['a.txt', 'b.txt']);
    expect(checked('list [1].*')).toEqual(['list [1].txt']);
  });

  test('are an error if they stand for nothing, or for too much', () => {
    expect(fxm('check *.csv')).toMatchObject({ status: 2, stderr: expect.stringContaining('*.csv') });
    expect(fxm('fix ?.txt -o out.txt')).toMatchObject({
      status: 2,
      stderr: 'fxm: ?.txt stands for 2 files, and this command takes one.\n',
    });
  });
});

describe('completion', () => {
  const script = () => workspace().fxm('completion bash').stdout;

  /** What bash offers when Tab is pressed at the end of a line. */
  function offered(line) {
    const program = `fxm() { "$NODE" "$FXM" "$@"; }\n${script()}\nCOMP_POINT=\${#COMP_LINE}; _fxm; echo "\${COMPREPLY[@]}"`;
    const env = { NODE: process.execPath, FXM: resolve('dist/fxm.js'), COMP_LINE: line };
    return spawnSync('/bin/bash', ['-c', program], { env, encoding: 'utf8' }).stdout.trim();
  }

  test.skipIf(process.platform === 'win32').each([
    ['fxm ch', 'check'],
    ['fxm register sub', 'submit'],
    ['fxm check a.txt --ed', '--edition'],
    ['fxm check a.txt --edition ', '1999 current'],
    ['fxm check --format h', 'html'],
    ['fxm completion p', 'powershell'],
    ['fxm check ', ''],
  ])('“%s” offers “%s”', (line, words) => {
    expect(offered(line)).toBe(words);
  });

  test('names the shells that it knows', () => {
    expect(workspace().fxm('completion tcsh')).toMatchObject({ status: 2, stderr: expect.stringContaining('zsh') });
  });
});
