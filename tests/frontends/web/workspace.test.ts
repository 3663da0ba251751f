import { expect, test } from 'vitest';
import { setItem } from '../../../src/frontends/web/worker/edits.ts';
import { download } from '../../../src/frontends/web/worker/jobs.ts';
import { overviewOf } from '../../../src/frontends/web/worker/overview.ts';
import { Workspace } from '../../../src/frontends/web/worker/workspace.ts';
import { EXAMPLES, exampleText } from '../../../src/notice/fxm/examples.ts';
import { options, t } from '../../support/engine.ts';

function loaded(text) {
  const w = new Workspace(options);
  w.configure(options, t);
  w.load('a.txt', text);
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
