import { expect, test } from 'vitest';
import { writeNotices } from '../../bench/generate.ts';
import { workspace } from '../support/command.ts';
import { fileOf, station } from '../support/register.ts';

test('a submission that more than doubles a SQLite register leaves it whole, with its names still unique', () => {
  const { fxm, json, path, get, put } = workspace({ 'few.txt': fileOf([station('A', 168.1)]) });
  writeNotices(path('many.txt'), 10_000, 0);
  fxm('register submit few.txt --db r.db');
  expect(json('register submit many.txt --db r.db').receipt).toMatchObject([{ accepted: 10_000 }]);
  expect(json('register verify --db r.db')).toMatchObject({ ok: true });
  put('again.txt', Buffer.from(get('few.txt').replace('168.1', '168.2'), 'latin1'));
  expect(json('register submit again.txt --db r.db').receipt).toMatchObject([{ accepted: 0, returned: 1 }]);
});
