import { Refusal } from '../../base/refusal.ts';
import { userName } from '../../node/user.ts';
import type { Input } from '../../notice/format/input.ts';
import { check } from '../../operations/check.ts';
import { definitionOf, type OperationName } from '../../operations/definitions.ts';
import type { Job } from '../../operations/job.ts';
import { plan } from '../../operations/plan.ts';
import { backUp, verify } from '../../operations/register/backup.ts';
import { enterOutcomes, enterRuling, expireEntries } from '../../operations/register/decide.ts';
import { exportEntries } from '../../operations/register/export.ts';
import { listEntries } from '../../operations/register/list.ts';
import { screenOverlaps } from '../../operations/register/overlaps.ts';
import { showEntry, showHistory, writeKeptFile } from '../../operations/register/show.ts';
import { showStatus } from '../../operations/register/status.ts';
import { takeIn } from '../../operations/register/take-in.ts';
import { showLog, undoChange } from '../../operations/register/undo.ts';
import { plain, type Result } from '../../operations/result.ts';
import { RegisterConnection } from '../../register/connection.ts';
import type { OverlapReport } from '../../register/shapes.ts';
import type { Report } from '../../report/shapes.ts';
import type { Authored, Register, RegisterOptions } from './register.ts';
import { COMMON, definedIn, NO_SOURCE, publicError, runForProgram } from './run.ts';
import type { CommonOptions, JobResult, Sources } from './types.ts';

export async function connect(location: string, defaults: RegisterOptions): Promise<Register> {
  const connection = new RegisterConnection(location);
  let isClosed = false;
  const running = new Set<Promise<unknown>>();
  await connection.store().then(
    (store) => store.hold(),
    (error) => {
      if (!(error instanceof Refusal && error.id === 'refusal.no-register')) throw publicError(error, defaults);
    },
  );

  function run<Name extends OperationName, Json>(
    name: Name,
    sources: Sources | typeof NO_SOURCE,
    given: CommonOptions & Authored = {},
    operation: (job: Job<Name>, ...inputs: [Input, ...Input[]]) => Promise<Result<Json>>,
  ): Promise<JobResult<Json>> {
    const names = [...COMMON, 'by', 'to', ...definitionOf(name).options];
    const options: CommonOptions & Authored = { ...definedIn(defaults, names), ...definedIn(given, names) };
    if (isClosed) return Promise.reject(publicError(new Refusal('refusal.closed'), options));
    const result = runForProgram(name, sources, options, operation, {
      own: name === 'backup' ? ['by', 'force'] : ['by'],
      register: connection.accessFor(options.by ?? userName()),
      takesSeveral: name === 'submit' || name === 'import' || name === 'ific',
    }).finally(() => running.delete(result));
    running.add(result);
    return result;
  }

  const takingIn =
    (kind: 'submit' | 'import'): Register['submit'] =>
    (sources, options) =>
      run(kind, sources, options, (job, ...inputs) => takeIn(job, kind, inputs));
  // One id by itself is taken as a list of one, and not as its letters.
  const ruling =
    (name: 'record' | 'return' | 'confirm'): Register['record'] =>
    (ids, options) =>
      run(name, NO_SOURCE, options, (job) =>
        enterRuling(
          job,
          name,
          [ids].flat().map((id) => needed(id, 'ids')),
        ),
      );

  return {
    submit: takingIn('submit'),
    import: takingIn('import'),
    check: (source, options) => run('check', source, options, (job, input) => check(job, [input])),
    plan: (source, options) => run('plan', source, options, plan),
    record: ruling('record'),
    return: ruling('return'),
    confirm: ruling('confirm'),
    expire: (options) => run('expire', NO_SOURCE, options, expireEntries),
    outcomes: (source, options) => run('outcomes', source, options, enterOutcomes),
    list: (options) => run('list', NO_SOURCE, options, listEntries),
    export: (options) => run('export', NO_SOURCE, options, exportEntries),
    show: (id, options) => run('show', NO_SOURCE, options, (job) => showEntry(job, needed(id, 'id'))),
    file: (id, options) =>
      run('show', NO_SOURCE, options, (job) => writeKeptFile(job, needed(id, 'id')).then(() => plain(undefined))),
    history: (id, options) => run('history', NO_SOURCE, options, (job) => showHistory(job, needed(id, 'id'))),
    overlaps: (source, options) => run<'overlaps', OverlapReport | Report>('overlaps', source, options, screenOverlaps),
    interference: (source, options) =>
      run('interference', source, options, async (job, input) =>
        (await import('../../operations/interference.ts')).interference(job, input),
      ),
    readIfic: (sources, options) =>
      run('ific', sources, options, async (job, ...inputs) =>
        (await import('../../operations/ific.ts')).ific(job, inputs),
      ),
    backup: (destination, options) =>
      run('backup', NO_SOURCE, options, (job) => backUp(job, needed(destination, 'destination'), options?.force)),
    status: (options) => run('status', NO_SOURCE, options, showStatus),
    verify: (options) => run('verify', NO_SOURCE, options, verify),
    log: (options) => run('log', NO_SOURCE, options, showLog),
    undo: (change, options) => run('undo', NO_SOURCE, options, (job) => undoChange(job, change)),
    async close() {
      isClosed = true;
      await Promise.allSettled(running);
      await connection.close();
    },
  };
}

/** A program in JavaScript has no types to tell it of a missing argument. */
function needed(text: unknown, option: string): string {
  if (typeof text !== 'string') throw new Refusal('refusal.needs', { option });
  return text;
}
