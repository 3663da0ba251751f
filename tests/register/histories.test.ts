import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '../../src/base/date.ts';
import { addSection, emptyDocument } from '../../src/notice/format/document.ts';
import { inputOf } from '../../src/notice/format/input.ts';
import { writeDocument } from '../../src/notice/format/write.ts';
import { EXAMPLES } from '../../src/notice/fxm/examples.ts';
import { planFor, sectionsOfPlan } from '../../src/plan/plan.ts';
import { scopeFrom } from '../../src/plan/scope.ts';
import { readWanted } from '../../src/plan/wanted.ts';
import { onRecordFor } from '../../src/register/listing.ts';
import { logOf } from '../../src/register/log.ts';
import { undo } from '../../src/register/undo.ts';
import { verifyIn } from '../../src/register/verify.ts';
import { drivenRegister, fileOf, onBothDatabases, removing, station } from '../support/register.ts';
import { Model } from './model.ts';

const RUNS = Number(process.env.HISTORIES ?? 25);
const reference = fc.constantFrom('A', 'B', 'C', 'D');
const megahertz = fc.constantFrom(168.1, 168.2, 168.3, 168.4);
const step = fc.oneof(
  {
    weight: 2,
    arbitrary: fc.record({
      action: fc.constantFrom('ADD', 'ADD', 'MODIFY', 'MODIFY', 'SUPPRESS', 'WITHDRAW'),
      target: fc.oneof(fc.record({ reference }), fc.record({ megahertz })),
      values: fc.record({ reference, megahertz }),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({ ruling: fc.constantFrom('record', 'record', 'record', 'return'), pick: fc.nat() }),
  },
);
const history = fc.array(step, { minLength: 12, maxLength: 40 });

function noticeOf({ action, target, values }, serial) {
  const named = target.reference
    ? removing(action, target.reference)
    : { ...EXAMPLES.suppress, t_action: action, t_trg_freq_assgn: String(target.megahertz) };
  const own = station(values.reference, values.megahertz);
  // The remark keeps two files from being the same bytes.
  return {
    ...(action === 'ADD' ? own : action === 'MODIFY' ? { ...own, ...named } : named),
    t_remarks: String(serial),
  };
}

/** Takes the register and the model through the same steps, a day apart, and gives each day's state. */
async function live(r, steps, around = (change) => change()) {
  const model = new Model();
  const states = new Map();
  for (const [serial, one] of steps.entries()) {
    r.day = addDays(r.day, 1);
    const waiting = model.waiting()[one.pick % model.waiting().length];
    if (one.action) {
      const isAccepted = model.submit(one.action, one.target, one.values);
      await around(
        async () => {
          const { accepted, unchanged } = await r.submit([noticeOf(one, serial)]);
          // A MODIFY that repeats its own earlier copy is passed over, which leaves the same state.
          expect(accepted + (isAccepted ? unchanged : 0)).toBe(Number(isAccepted));
        },
        serial % 3 === 0,
      );
    } else if (waiting) {
      const { id } = (await r.list({ status: 'in-process' })).find(
        (row) =>
          `${row.t_adm_ref_id} ${row.t_freq_assgn}` === waiting.name &&
          (row.t_action === 'SUPPRESS') === waiting.isRemoval,
      );
      const isDone = model.decide(waiting.one, one.ruling);
      await around(
        async () => expect((await r.decide(one.ruling, [id], '11.36'))[0].status !== undefined).toBe(isDone),
        serial % 3 === 0,
      );
    }
    states.set(r.day, model.state());
    expect([await r.state(), await r.state('in-process')]).toEqual(model.state());
  }
  return states;
}

onBothDatabases((fresh) => {
  const withRegister =
    (work) =>
    async (...given) => {
      const r = await drivenRegister(await fresh());
      await work(r, ...given).finally(() => r.store.close());
    };

  test('random histories agree with a simple model, then and in hindsight', async () => {
    const agrees = withRegister(async (r, steps) => {
      for (const [day, state] of await live(r, steps))
        expect([await r.state(undefined, day), await r.state('in-process', day)]).toEqual(state);
    });
    await fc.assert(fc.asyncProperty(history, agrees), { numRuns: RUNS });
  });

  test('a change followed by its undo restores every list, back to the empty register', async () => {
    const restores = withRegister(async (r, steps) => {
      const days = [3, 9, 20, 60].map((count) => addDays(r.day, count));
      const lists = async () => ({
        byDay: await Promise.all(days.map((day) => r.list({ status: 'all' }, day))),
        // What the register would make of the next notice depends on who holds which name.
        claims: (await r.rows({ status: 'all' }, days.at(-1))).map(({ id, claims }) => `${id} ${claims}`),
      });
      const undoLast = () =>
        undo(r.store, { change: undefined, only: [], reason: 'test' }, { actor: 'test', day: r.day });
      const earlier = [];
      await live(r, steps, async (change, isRetried) => {
        const [before, logged] = [await lists(), await r.store.read(logOf)];
        await change();
        const [newest] = await r.store.read((db) => logOf(db, 1));
        if (!newest || newest.id === logged[0]?.id) return;
        earlier.push(before);
        if (!isRetried || newest.notices === 0) return;
        await undoLast();
        expect(await lists()).toEqual(before);
        await change();
      });
      for (const { id, kind, notices, undone } of await r.store.read(logOf)) {
        if (kind === 'undo' || (undone > 0 && undone === notices)) continue;
        if (notices > 0) await undo(r.store, { change: id, only: [], reason: 'test' }, { actor: 'test', day: r.day });
        expect(await lists()).toEqual(earlier.pop());
      }
      expect([earlier, (await r.store.read((db) => verifyIn(r.store, db))).problems]).toEqual([[], []]);
    });
    await fc.assert(fc.asyncProperty(history, restores), { numRuns: RUNS / 2.5 });
  });

  test('from any state, a plan reaches what is wanted within its scope, and touches nothing outside it', async () => {
    const wanted = fc.tuple(
      fc.shuffledSubarray(['A', 'B', 'C', 'D', 'E'], { minLength: 1 }),
      fc.shuffledSubarray([168.1, 168.2, 168.3, 168.4, 168.5], { minLength: 5 }),
    );
    const scopes = fc.constantFrom(
      [[], /./],
      [['t_freq_assgn=168.1-168.3'], /[123]$/],
      [['t_adm_ref_id=A*', 't_adm_ref_id=B', 't_adm_ref_id=E'], /^[ABE]/],
    );
    const reaches = withRegister(async (r, steps, [references, frequencies], [conditions, inScope]) => {
      await live(r, steps);
      const stations = references.map((name, index) => `${name} ${frequencies[index]}`);
      const bytes = fileOf(references.map((name, index) => station(name, frequencies[index])));
      const plan = async () => {
        const read = await readWanted(inputOf('w', bytes), undefined, r.options());
        const onRecord = await r.store.read((db) => onRecordFor(db, 'POR', r.day));
        const planned = await planFor(
          read,
          onRecord,
          { suppressMissing: true, scope: scopeFrom(conditions) },
          r.options(),
        );
        const named = (pattern) =>
          read.report.findings.flatMap(({ id, reference }) => (pattern.test(id) ? reference : []));
        const document = emptyDocument();
        for (const section of sectionsOfPlan(planned, read)) addSection(document, section);
        return { ...planned, document, onRecord, named };
      };
      const isOutside = (one) => !inScope.test(`${one.t_adm_ref_id} ${one.t_freq_assgn}`);
      const outside = async () => (await r.list({ status: 'recorded,in-process' })).filter(isOutside);
      const [untouched, { changes, document, named, onRecord }] = [await outside(), await plan()];
      if (conditions.length === 0) expect(named(/^(outside-scope|plan-blocked)/)).toEqual([]);
      if (changes.length > 0)
        expect(await r.submit(writeDocument(document, 'text'))).toMatchObject({ accepted: changes.length });
      expect(await outside()).toEqual(untouched);
      expect((await plan()).changes).toEqual([]);
      await r.decide('record');

      // Whatever does not end as it is wanted was named in a finding, or lies partly outside the scope.
      const state = await r.state();
      const excused = named(/^(outside-scope|plan-blocked|held-back)/);
      for (const one of stations) if (!excused.includes(one[0])) expect(state).toContain(one);
      const nameOf = (one) => one && `${one.reference} ${one.notice.open().value('t_freq_assgn')}`;
      const pairs = onRecord.states.map(({ recorded, pending }) => [recorded, pending].filter(Boolean).map(nameOf));
      const straddling = pairs.filter((names) => names.some((name) => !inScope.test(name))).flat();
      const isOfExcused = (one) =>
        stations.some(
          (other) => excused.includes(other[0]) && (other[0] === one[0] || other.slice(2) === one.slice(2)),
        );
      expect(state.filter((one) => !stations.includes(one) && !straddling.includes(one) && !isOfExcused(one))).toEqual(
        [],
      );
    });
    await fc.assert(fc.asyncProperty(history, wanted, scopes, reaches), { numRuns: RUNS });
  });
});
