import { read as readWorkbook, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { check, write } from '../../src/frontends/library/index.ts';
import { EXAMPLES } from '../../src/notice/fxm/examples.ts';
import { workspace } from '../support/command.ts';
import { fileOf, onBothDatabases, station } from '../support/register.ts';
import { answeredRegister, emptyRegister } from '../support/year.ts';

const rowsOf = (bytes, sheet) => {
  const { Sheets, SheetNames } = readWorkbook(bytes, { cellDates: true, UTC: true });
  return utils.sheet_to_json(Sheets[sheet ?? SheetNames[0]], { UTC: true });
};

onBothDatabases((fresh) => {
  test('status counts the register, and lists what falls due, as of any day', async () => {
    const { register } = await answeredRegister(fresh);
    const more = [station('SOON', 30, { t_d_inuse: '2026-07-20', t_site_name: '<b>=1' }), station('OLD', 168.2)];
    await register.import(fileOf(more), { asOf: '2026-07-01' });
    await register.submit(fileOf([station('BAD', 168.3, { t_lat: 'north' })]), { asOf: '2026-07-02' });
    const { report } = await register.status();
    expect(report).toMatchObject({
      byStatus: { 'in-process': 1, recorded: 4, provisional: 1, returned: 3 },
      byType: { T11: { onRecord: 3, inProcess: 1 }, T12: { onRecord: 2, inProcess: 0 } },
      byBand: { HF: { onRecord: 1 }, VHF: { onRecord: 1 }, SHF: { onRecord: 3, inProcess: 1 } },
      byMonth: { '2026-05': { submitted: 6 }, '2026-06': { recorded: 3, returned: 2 }, '2026-07': { submitted: 1 } },
      returns: { decided: 5, returned: 2, rate: 0.4, byProvision: { '11.31': 1, '11.37': 1 }, incomplete: 1 },
      daysToOutcome: { median: 50, longest: 51 },
      due: {
        resubmissions: [
          { t_adm_ref_id: 'MW-0104', daysLeft: 110 },
          { daysLeft: 111 },
          { t_adm_ref_id: 'BAD', daysLeft: null },
        ],
        confirmations: [{ t_adm_ref_id: 'SOON', deadline: '2026-08-19', daysLeft: -13 }],
        unanswered: [{ t_adm_ref_id: 'MW-0106', daysWaiting: 123 }],
      },
    });
    expect((await register.status({ asOf: '2026-06-20' })).report.returns).toMatchObject({ decided: 4, returned: 1 });
    expect((await register.status({ adm: 'E' })).report).toMatchObject({
      returns: { rate: null },
      daysToOutcome: null,
    });

    const page = new TextDecoder().decode((await register.status({ to: 'html' })).output);
    for (const text of [
      '<b>40%</b>',
      '1 deadline has passed',
      '&lt;b&gt;=1',
      '2026-06: Submitted 0, Recorded 3, Returned 2',
    ])
      expect(page).toContain(text);
    expect(rowsOf((await register.status({ to: 'xlsx' })).output, 'Provisional, to confirm')).toMatchObject([
      { Site: '<b>=1', 'Frequency (MHz)': 30, Deadline: new Date('2026-08-19'), 'Days left': -13 },
    ]);

    await register.undo('c2', { reason: 'a slip', only: 'MW-0104' });
    expect((await register.status()).report.returns).toMatchObject({ decided: 4, returned: 1 });
  });

  test('list finds a site by part of its name, and its workbook is for people', async () => {
    const { register, statuses } = await answeredRegister(fresh);
    expect(await statuses({ site: 'cacem' })).toEqual(['MW-0106 in-process']);
    expect(await statuses({ site: '%' })).toEqual([]);
    const [first] = rowsOf((await register.list({ to: 'xlsx', lang: 'fr' })).output);
    expect(first).toMatchObject({
      État: 'inscrite',
      'Fréquence (MHz)': 6034.15,
      'Latitude (°)': 38.571389,
      'État depuis': new Date('2026-06-20'),
      'Id de l’UIT': '126001',
    });
  });

  test('a returned notice that text cannot hold does not stop the export of the others', async () => {
    const { register } = await emptyRegister(fresh);
    const notices = [
      station('A', 168.1, { t_site_name: 'Łódź' }),
      station('B', 168.2, { t_site_name: 'TWO\nLINES' }),
      station('C', 168.3, { t_site_name: 'ÉVORA', t_lat: 'north' }),
    ];
    await register.submit(write({ head: { t_adm: 'POR' }, notices }, { format: 'json' }));
    const { report, output } = await register.export({ status: 'returned' });
    expect(report).toMatchObject({
      notices: 2,
      losses: [expect.stringMatching(/^A has .*Łódź/), expect.stringMatching(/^B is LEFT OUT/)],
    });
    const [{ notices: count, findings }] = (await check(output)).files;
    expect([
      count,
      findings.filter(({ severity }) => severity === 'error').map(({ rule, reference }) => `${reference} ${rule}`),
    ]).toEqual([2, ['A character-set', 'C invalid-coordinate']]);
  });

  test('overlaps tells of faults in the file and in our own entries', async () => {
    const { register } = await emptyRegister(fresh);
    const adaptive = Object.values(EXAMPLES).find(({ t_freq_rng_u }) => t_freq_rng_u);
    await register.import(
      fileOf([station('COMMA', '163,5'), station('SIGN', 163.5, { t_lat: '-383417', ANTENNA: [] }), adaptive]),
    );
    const moved = { ...adaptive, t_freq_assgn: (Number(adaptive.t_freq_assgn) + 0.05).toFixed(4) };
    const file = Buffer.from(fileOf([station('E1', 163.5), moved], 'E'))
      .toString('latin1')
      .replace('notices=2', 'notices=3');
    expect((await register.overlaps(file, { within: 50 })).report).toMatchObject({
      warnings: [expect.stringContaining('The file is at fault'), expect.stringContaining('n1 (COMMA)')],
      notices: [{ overlaps: [], doubtfulEntries: ['n2 (SIGN)'] }, { overlaps: [{ id: 'n3' }] }],
    });
    expect((await register.overlaps(file, { within: 50, adm: 'PRO' })).report.warnings[1]).toContain(
      'No entry was screened',
    );
  });

  test('overlaps says which ends it measured, screens any type, and calls nothing doubtful clear', async () => {
    const { db, register, notices } = await answeredRegister(fresh);
    const theirs = {
      ...notices[0],
      t_ctry: 'E',
      t_site_name: 'BADAJOZ',
      t_long: '-0065812',
      t_lat: '+385244',
      ANTENNA: [],
    };
    const screen = async (notice) =>
      (await register.overlaps(fileOf([notice], 'E'), { within: 100 })).report.notices[0];
    const between = {
      notice: { role: 'site', name: 'BADAJOZ' },
      entry: { role: 'far-end', name: 'Évoramonte', t_lat: '+384619' },
    };
    expect(await screen({ ...theirs, t_notice_type: 'G11' })).toMatchObject({
      warnings: [{ rule: 'outside-bands' }],
      overlaps: [{ id: 'n1', between }],
    });
    for (const t_notice_type of ['T11', 'T18', 'T99']) {
      expect(await screen({ ...theirs, t_notice_type })).toMatchObject({
        lacks: null,
        warnings: [],
        overlaps: [{ id: 'n1', between }],
      });
      expect(await screen({ ...theirs, t_notice_type, t_long: '+0065812' })).toMatchObject({
        overlaps: [],
        warnings: [{ rule: 'site-outside-area', message: expect.stringContaining('-0065812') }],
      });
    }
    const { stdout } = workspace({ 'e.txt': fileOf([{ ...theirs, t_long: '+0065812' }], 'E') }).fxm(
      `register overlaps e.txt --within 100 --db ${db}`,
    );
    expect(stdout).toMatch(/NOT known to be clear.*sign flipped/s);
  });
});
