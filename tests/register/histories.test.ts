import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '../../src/base/date.ts';
import { inputOf } from '../../src/notice/format/input.ts';
import { writeDocument } from '../../src/notice/format/write.ts';
import { EXAMPLES } from '../../src/notice/fxm/examples.ts';
import { planFor } from '../../src/plan/planning.ts';
import { readWanted } from '../../src/plan/wanted.ts';
import { statesOf } from '../../src/register/listing.ts';
import { drivenRegister, fileOf, onBothDatabases, removing, station } from '../support/register.ts';
import { Model } from './model.ts';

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
async function live(r, steps) {
  const model = new Model();
  const states = new Map();
  for (const [serial, one] of steps.entries()) {
    r.day = addDays(r.day, 1);
    const waiting = model.waiting()[one.pick % model.waiting().length];
    if (one.action)
      expect((await r.submit([noticeOf(one, serial)])).accepted).toBe(
        Number(model.submit(one.action, one.target, one.values)),
      );
    else if (waiting) {
      const { id } = (await r.list({ status: 'in-process' })).find(
        (row) =>
          `${row.t_adm_ref_id} ${row.t_freq_assgn}` === waiting.name &&
          (row.t_action === 'SUPPRESS') === waiting.isRemoval,
      );
      expect((await r.decide(one.ruling, [id], '11.36'))[0].status !== undefined).toBe(
        model.decide(waiting.one, one.ruling),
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
    await fc.assert(fc.asyncProperty(history, agrees), { numRuns: Number(process.env.HISTORIES ?? 25) });
  });

  test('from any state, a plan reaches what is wanted, and the next plan is empty', async () => {
    const wanted = fc.tuple(
      fc.shuffledSubarray(['A', 'B', 'C', 'D', 'E'], { minLength: 1 }),
      fc.shuffledSubarray([168.1, 168.2, 168.3, 168.4, 168.5], { minLength: 5 }),
    );
    const reaches = withRegister(async (r, steps, [references, frequencies]) => {
      await live(r, steps);
      const bytes = fileOf(references.map((name, index) => station(name, frequencies[index])));
      const plan = async () =>
        planFor(
          await readWanted(inputOf('w', bytes), undefined, r.options()),
          await r.store.read((db) => statesOf(db, 'POR', r.day)),
          true,
          r.options(),
        );
      const { changes, document, doubts } = await plan();
      expect(doubts).toEqual([]);
      if (changes.length > 0)
        expect(await r.submit(writeDocument(document, 'text'))).toMatchObject({ accepted: changes.length });
      expect((await plan()).changes).toEqual([]);
      await r.decide('record');
      expect(await r.state()).toEqual(references.map((name, index) => `${name} ${frequencies[index]}`).sort());
      expect((await plan()).changes).toEqual([]);
    });
    await fc.assert(fc.asyncProperty(history, wanted, reaches), { numRuns: Number(process.env.HISTORIES ?? 25) });
  });
});
