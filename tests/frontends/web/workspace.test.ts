import { expect, test } from 'vitest';
import { RULES } from '../../../src/check/rules/all.ts';
import { removeNotices, setItem, turnInto } from '../../../src/frontends/web/worker/edits.ts';
import { download } from '../../../src/frontends/web/worker/jobs.ts';
import { overviewOf } from '../../../src/frontends/web/worker/overview.ts';
import { setText, stretchAround } from '../../../src/frontends/web/worker/text-window.ts';
import { Workspace } from '../../../src/frontends/web/worker/workspace.ts';
import english from '../../../src/messages/catalogues/en.ts';
import { EXAMPLES, exampleText } from '../../../src/notice/fxm/examples.ts';
import { options, t } from '../../support/engine.ts';

function loaded(text) {
  const w = new Workspace(options);
  w.configure(options, t);
  w.open({ name: 'a.txt', text });
  return w;
}

test('a download that cannot be respelled for the chosen edition says so', async () => {
  const saved = async (site) => {
    const w = loaded(exampleText(Object.values(EXAMPLES)).replace(/t_site_name=.*/, `t_site_name=${site}`));
    w.configure({ ...options, edition: '1999' }, t);
    const { blob, notes } = await download(w, 'txt');
    return [(await blob.text()).includes('t_prov=RR'), notes];
  };
  expect(await saved('LODZ')).toEqual([false, [t('ui.respelled')]]);
  expect(await saved('ŁODZ')).toEqual([true, [t('ui.not-respelled')]]);
});

test('an edit changes one line, and checks one notice', () => {
  const text = exampleText(Object.values(EXAMPLES)).replace('t_freq_assgn=168.45', 'T_FREQ_ASSGN = 168.45\nlicence=7');
  const w = loaded(text);
  setItem(w, 3, [], 't_freq_assgn', '0,1685 GHz');
  expect(w.text).toBe(text.replace('= 168.45', '= 168.5'));
  expect(overviewOf(w)).toMatchObject({ lastChecked: 1, fine: 12, canUndo: true });
});

test('every rule that can fault a document has a heading', () => {
  const own = Object.values(RULES).filter(({ category }) => !['sheets', 'register', 'terrain'].includes(category));
  expect(own.map(({ id }) => `fault.${id}`).sort()).toEqual(
    Object.keys(english)
      .filter((id) => id.startsWith('fault.'))
      .sort(),
  );
});

test('a notice keeps its sheet row through edits, deletions and undo', () => {
  const w = loaded('');
  w.open({ name: 'a', text: exampleText(Object.values(EXAMPLES).slice(0, 3)), origins: ['row 2', 'row 3', 'row 5'] });
  removeNotices(w, [1]);
  setItem(w, 2, [], 't_ctry', 'XXX');
  expect(overviewOf(w).groups[0].items[0].label).toMatch(/^notice 2 .* · row 5 ·/);
  w.step('undo');
  w.step('undo');
  expect(w.marks.flatMap(({ origin }) => origin ?? [])).toEqual(['row 2', 'row 3', 'row 5']);
});

test('text typed for one document never lands in the next, and the first still has its undo', () => {
  const w = loaded(exampleText([EXAMPLES.modify]));
  setItem(w, 1, [], 't_site_name', 'BEJA');
  const [stretch, text] = [stretchAround(w, 0), w.text];
  w.open({ name: 'b.txt', text: exampleText([EXAMPLES.suppress]) });
  expect(() => setText(w, stretch, text)).toThrow(expect.objectContaining({ id: 'refusal.edit-too-late' }));
  expect(w.steps.canUndo).toBe(false);
  w.open({ name: 'a.txt', text });
  expect(w.step('undo')).toEqual([1]);
  expect(w.text).toContain('t_site_name=EVORA');
});

test('the SUPPRESS of a MODIFY names what is on record, and not the new reference', () => {
  const w = loaded(exampleText([{ ...EXAMPLES.modify, t_adm_ref_id: 'NEW-1' }]));
  turnInto(w, 1, 'SUPPRESS');
  expect(w.text.match(/t_(trg_\w+|action)=.*/g)).toEqual(['t_action=SUPPRESS', 't_trg_adm_ref_id=VHF-0007']);
});
