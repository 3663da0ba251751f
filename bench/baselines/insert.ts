import { DatabaseSync } from '@photostructure/sqlite';

// Copies a register's rows into a table with no index, in one transaction. It prints the seconds that the inserts alone took.

const rows = new DatabaseSync(process.argv[2]!).prepare('select * from notices').all() as Record<string, unknown>[];
const columns = Object.keys(rows[0]!);
const values = rows.map((row) => Object.values(row));
const started = performance.now();
const target = new DatabaseSync(process.argv[3]!);
target.exec(`create table notices (${columns}); begin`);
const insert = target.prepare(`insert into notices values (${columns.map(() => '?')})`);
for (const row of values) insert.run(...row);
target.exec('commit');
console.log((performance.now() - started) / 1000);
