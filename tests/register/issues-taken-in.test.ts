import { expect, onTestFinished, test } from 'vitest';
import { openRegister } from '../../src/frontends/library/index.ts';
import { asOf, at, bytesOf, FINNISH } from '../support/ific-rows.ts';
import { fileOf, onBothDatabases } from '../support/register.ts';

async function registerAt(location) {
  const register = await openRegister(location, { asOf });
  onTestFinished(() => register.close());
  return register;
}

onBothDatabases((fresh) => {
  const entries = async (register) =>
    (await register.list()).report.map((one) => `${one.t_adm_ref_id} ${one.t_freq_assgn} ${one.status} ${one.ituId}`);

  test.each(['new', 'old'])('import takes what is on record in the %s structure, with ITU’s ids', async (structure) => {
    const register = await registerAt(await fresh());
    const issue = bytesOf({ structure });
    await expect(register.import(issue)).rejects.toThrow(/has the rows of FIN, RUS. Say whose/);
    await expect(register.import([issue, issue], { adm: 'RUS' })).rejects.toThrow(/imported by itself/);
    const { report } = await register.import(issue, { adm: 'RUS' });
    const expected = [
      'IN 152 recorded 126000001',
      'ASKED 158 recorded 120000010',
      'CHANGED 159.005 recorded 120000021',
      'GOING 163 recorded 120000030',
    ];
    expect(await entries(register)).toEqual(expected);
    expect(report.notes.slice(1, -1)).toEqual([
      expect.stringMatching(/NOT all that ITU has on record/),
      'Left out: 1 on record of the type 1A1, which the register cannot hold.',
      'Left out: 3 received and not yet recorded (Part I or A).',
      'Left out: 1 returned (Part III).',
      'Left out: 1 of which the file does not say whether they are on record.',
      'Left out: 2 since modified or suppressed.',
      'Left out: 1 SUPPRESS, carried out.',
    ]);
    expect((await register.show('IN')).report.t_site_name).toBe('Ляскеля');
    expect((await register.import(issue, { adm: 'RUS' })).report.receipt[0].outcome).toBe('duplicate');
    expect((await register.log()).report).toMatchObject([{ notices: 4, statuses: { recorded: 4 } }]);

    // An id outlives a later change that is undone, and the import itself can be undone.
    await register.submit(fileOf([at('ASKED', 158.1, { t_action: 'MODIFY', t_trg_adm_ref_id: 'ASKED' })], 'RUS'));
    await register.record([], { all: true });
    expect(await entries(register)).toContain('ASKED 158.1 recorded 120000010');
    for (const _ of ['record', 'submit']) await register.undo(undefined, { last: true, reason: 'test' });
    expect(await entries(register)).toEqual(expected);
    await register.undo(undefined, { last: true, reason: 'test' });
    expect(await entries(register)).toEqual([]);
    expect((await register.verify()).report.problems).toEqual([]);
  });

  test('a suppressed entry is not imported, though the file does not tie it to its SUPPRESS', async () => {
    const register = await registerAt(await fresh());
    await register.import(bytesOf({ without: ['fxm_target'] }), { adm: 'RUS' });
    expect((await entries(register)).map((one) => one.split(' ')[1])).toEqual(['152', '158', '159.005', '163']);
    await expect(register.import(bytesOf({ without: ['fxm_pub_hist'] }), { adm: 'RUS' })).rejects.toThrow(
      /nothing on record to take for RUS.*Left out: 13 of which the file does not say/,
    );
  });

  test('overlaps screens each station of an issue once, and none against itself', async () => {
    const register = await registerAt(await fresh());
    const ours = [151, 153, 158, 159, 163, 164].map((megahertz) => at(`F${megahertz}`, megahertz, FINNISH));
    await register.import(fileOf([...ours, at('OURS', 166, FINNISH)], 'FIN'));
    const { report } = await register.overlaps(bytesOf(), { within: 100 });
    const found = 'notices' in report && report.notices.filter(({ overlaps }) => overlaps.length > 0);
    expect((found || []).map((one) => `${one.t_adm} ${one.t_adm_ref_id} ${one.t_freq_assgn}`)).toEqual([
      'RUS NEW 151',
      'RUS ASKED 158.005',
      'RUS CHANGED 159.005',
      'RUS GOING 163',
    ]);
  });
});
