import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { EXAMPLES, exampleText, FAULTY_EXAMPLE } from '../../src/notice/fxm/examples.ts';
import { latin1 } from '../support/engine.ts';

const base = EXAMPLES['t12-base'];
const ALL = exampleText(Object.values(EXAMPLES));
const ONE = exampleText([base]);
const TWO = exampleText([base, EXAMPLES['t11-link']]);
const RETUNED = exampleText([{ ...base, t_freq_assgn: '168.5' }, EXAMPLES['t11-hf']]);
const crlf = (text) => latin1(text.replaceAll('\n', '\r\n'));

/** Each runs as `check`, and as `convert` to XML and GeoJSON, `fix` and `pack`. `finds` keeps the table honest. */
export const FILES = {
  'every type': { bytes: crlf(ALL), finds: [] },
  'faulty values': {
    bytes: crlf(FAULTY_EXAMPLE),
    finds: ['odd-bandwidth', 'invalid-coordinate', 'invalid-number', 'site-outside-area'],
  },
  'cut short': { bytes: crlf(TWO.slice(0, TWO.indexOf('t_site_alt'))), finds: ['unbalanced-tag'] },
  'two files pasted together': {
    bytes: crlf(ONE + ONE.replace('t_adm=POR', 't_adm=E').replace('t_num_notices=1', 't_num_notices=5')),
    finds: ['file-structure', 'foreign-area', 'notice-count'],
  },
  'a lost end tag': { bytes: crlf(TWO.replace('</ANTENNA>\n', '')), finds: ['unbalanced-tag'] },
  'no HEAD and no TAIL': {
    bytes: crlf(/<NOTICE>.*<\/NOTICE>\n/s.exec(ONE)[0]),
    finds: ['file-structure', 'file-structure'],
  },
  'a notice twice': { bytes: crlf(exampleText([base, base])), finds: ['duplicate-reference'] },
  'prose, indentation and a misprint': {
    bytes: crlf(`Dear colleague,\n${TWO.replaceAll('t_action', '  t_action').replace('t_ctry', 't_etry')}Regards\n`),
    finds: ['outside-text', 'indentation', 'misprint'],
  },
  'a notice of another circular': { bytes: crlf(TWO.replace('T12', 'T03')), finds: ['foreign-notice'] },
  'the 1999 edition': { bytes: crlf(exampleText([base, EXAMPLES['t11-link']], '1999')), finds: ['old-edition'] },
  'today’s spelling under the 1999 edition': { bytes: crlf(ONE), edition: '1999', finds: ['wrong-edition'] },
};

export const PLANS = {
  'an addition, a change and a removal': {
    wanted: crlf(RETUNED),
    against: crlf(TWO),
    writes: /MODIFY.*ADD.*SUPPRESS/s,
  },
  'no administration': { wanted: crlf(RETUNED.replace('t_adm=POR\n', '')), against: crlf(TWO), writes: undefined },
  'a wanted file cut short': { wanted: crlf(RETUNED.slice(0, 300)), against: crlf(TWO), writes: undefined },
  'the 1999 edition against a record of today': {
    wanted: crlf(exampleText([{ ...base, t_freq_assgn: '168.5' }], '1999')),
    against: crlf(TWO),
    edition: '1999',
    writes: /^(?!.*RR11).*S11\.2.*S11\.2.*SUPPRESS/s,
  },
  'a record in a zip': { wanted: crlf(RETUNED), against: zipSync({ 'old.txt': crlf(TWO) }), writes: /SUPPRESS/ },
};

export const SHEET = {
  bytes: readFileSync('examples/links.csv'),
  mapping: readFileSync('examples/links.yaml', 'utf8'),
};
