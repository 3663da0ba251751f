import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { RULE_IDS } from '../../src/check/rules/all.ts';
import { workspace } from '../support/command.ts';
import { startServer } from '../support/register.ts';
import { fieldsOf, optionsIn, routesIn, send } from './surface.ts';

// What a release offered must still be there. The lists are frozen: more may be offered, but never less.

const lacking = (released, offered) => released.filter((one) => !offered.includes(one));

describe.each(['1.0', '1.1'])('as in release %s', (release) => {
  const released = JSON.parse(readFileSync(`tests/fixtures/${release}/interface.json`, 'utf8'));

  test('the library exports its functions and types', async () => {
    expect(lacking(released.exports, Object.keys(await import('../../dist/index.js')))).toEqual([]);
    const declared = readFileSync(JSON.parse(readFileSync('package.json', 'utf8')).exports['.'].types, 'utf8');
    expect(lacking(released.types, declared.match(/(?<=[{,] (?:type )?)\w+/g))).toEqual([]);
  });

  test('every rule keeps its id', () => {
    expect(lacking(released.rules, RULE_IDS)).toEqual([]);
  });

  test.each(Object.entries(released.commands))('fxm %s keeps its arguments and flags', (command, options) => {
    expect(lacking(options, optionsIn(workspace().fxm(`${command} --help`).stdout))).toEqual([]);
  });

  test('the commands keep their exit statuses and the fields of their JSON', () => {
    const { run } = workspace();
    for (const [line, fields] of Object.entries(released.printed)) {
      const { status, stdout } = run(line.split(' ').map((word) => (word.includes('/') ? resolve(word) : word)));
      expect.soft(lacking(fields, [`status ${status}`, ...fieldsOf(JSON.parse(stdout))]), line).toEqual([]);
    }
  });

  test('the server keeps its routes, their parameters and the fields of their answers', async () => {
    const { fxm, path } = workspace();
    const token = fxm('token create desk --role examiner --db r.db').stdout.trim();
    const { url } = await startServer(path('r.db'));
    expect(lacking(released.routes, routesIn(await (await fetch(`${url}/openapi.json`)).json()))).toEqual([]);
    for (const request of released.requests)
      expect.soft(lacking(request.answer, await send(url, token, request)), request.path).toEqual([]);
  });
});
