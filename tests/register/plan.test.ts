import { expect, test } from 'vitest';
import { read } from '../../src/frontends/library/index.ts';
import { fileOf, modifying, onBothDatabases, removing } from '../support/register.ts';
import { LINKS, LINKS_MAPPING as mapping } from '../support/sheets.ts';
import { answeredRegister } from '../support/year.ts';

onBothDatabases((fresh) => {
  const plannedIn = (register) => async (table, options) => {
    const { report, output } = await register.plan(table, { mapping, ...options });
    return { output, findings: report.files[0].findings, notices: (await read(output)).notices };
  };

  test('a returned notice is held back until it is corrected, and is then marked as export marks it', async () => {
    const { register } = await answeredRegister(fresh);
    const planned = plannedIn(register);
    expect(await planned(LINKS)).toMatchObject({
      notices: [],
      findings: [
        { rule: 'held-back', reference: 'MW-0102', message: expect.stringContaining('2026-06-21 under 11.37') },
        { rule: 'held-back', reference: 'MW-0104' },
      ],
    });
    const corrected = LINKS.replace('474;20;28', '474;20;25').replace('448;18;20', '448;18;19');
    const marks = ({ notices }) => notices.map(({ t_adm_ref_id, t_is_resub }) => [t_adm_ref_id, t_is_resub]);
    for (const asOf of ['2026-12-21', '2026-12-22'])
      expect(marks(await planned(corrected, { asOf }))).toEqual(
        marks(await read((await register.export({ status: 'returned', asOf })).output)),
      );
    const { output, notices } = await planned(corrected);
    expect(notices.map(({ t_is_resub }) => t_is_resub)).toEqual(['TRUE', undefined]);
    await register.submit(output);
    expect((await register.show('MW-0102')).report).toMatchObject({ status: 'in-process', isResubmission: true });
  });

  test.each(['6000-6040', '6050-6070'])(
    'a missing station that is on its way across the edge of %s is named',
    async (band) => {
      const { register } = await answeredRegister(fresh);
      const planned = plannedIn(register);
      await register.submit((await planned(LINKS.replace('6,03415', '6,0638'))).output);
      const { notices, findings } = await planned(LINKS.replace(/MW-0101.*\n/, ''), {
        suppressMissing: true,
        scope: `t_freq_assgn=${band}`,
      });
      expect(notices).toEqual([]);
      expect(findings).toContainEqual(expect.objectContaining({ rule: 'outside-scope', reference: 'MW-0101' }));
    },
  );

  test('what was added by hand to a returned MODIFY stays in its correction', async () => {
    const { register, notices } = await answeredRegister(fresh);
    await register.submit(fileOf([modifying('MW-0101', { ...notices[0], COORD: [{ t_adm: 'E' }] })]));
    await register.return('MW-0101', { provision: '11.37' });
    expect((await plannedIn(register)(LINKS)).notices).toEqual([]);
    expect((await plannedIn(register)(LINKS.replace('302;35;28', '302;35;27'))).notices).toMatchObject([
      { t_is_resub: 'TRUE', COORD: [{ t_adm: 'E' }] },
    ]);
  });

  test('last month’s table does not undo a SUPPRESS unseen, and one that came back is held', async () => {
    const { register } = await answeredRegister(fresh);
    const said = async (...args) =>
      (await plannedIn(register)(...args)).findings.filter(({ reference }) => reference === 'MW-0105');
    await register.submit(fileOf([removing('SUPPRESS', 'MW-0105')]));
    expect(await said(LINKS)).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('SUPPRESS of it is in process') },
    ]);
    await register.return('MW-0105', { provision: '11.31' });
    expect(await said(LINKS.replace(/^MW-0105.*\n/m, ''), { suppressMissing: true })).toMatchObject([
      { rule: 'held-back' },
    ]);
  });

  test('the coordination of a resubmission stays, and a MODIFY that came back is not sent again', async () => {
    const { register, notices } = await answeredRegister(fresh);
    const planned = plannedIn(register);
    await register.submit(fileOf([{ ...notices[1], t_is_resub: 'TRUE', COORD: [{ t_adm: 'E' }] }, notices[3]]));
    await register.record([], { all: true });
    expect(await planned(LINKS)).toMatchObject({
      notices: [],
      findings: [{ rule: 'kept-from-record', reference: 'MW-0102' }],
    });
    const weaker = LINKS.replace('474;20;28', '474;20;25');
    const { output, notices: sent } = await planned(weaker);
    expect(sent).toMatchObject([{ t_action: 'MODIFY', COORD: [{ t_adm: 'E' }] }]);
    await register.submit(output);
    await register.return('MW-0102', { provision: '11.37' });
    expect(await planned(weaker)).toMatchObject({ notices: [], findings: [{ rule: 'held-back' }] });
    expect((await planned(weaker, { set: { t_is_resub: 'TRUE' } })).notices).toMatchObject([
      { t_action: 'MODIFY', t_is_resub: 'TRUE' },
    ]);
  });
});
