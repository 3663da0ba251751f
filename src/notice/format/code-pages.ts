import { words } from '../../base/text.ts';
import { decodeWindows1252, encodeLatin1 } from './encoding.ts';

// A file that is not UTF-8 does not say what its bytes mean. Windows-1252 is assumed, unless they speak against it.

interface CodePage {
  readonly name: string;
  /** The administrations whose computers use it. */
  readonly users: readonly string[];
  /** For a script other than Latin: its commonest letters. */
  readonly letters?: RegExp;
  /** The commoner code page of the same script, whose users may have this one too. */
  readonly rivalOf?: string;
}

const CYRILLIC_LETTERS = /[оеаинтсрвлкмдпуягі]|(?<!\p{L})[А-Я](?=[а-я])/gu;

/** Those of places, and of tables about stations. */
const CHINESE_LETTERS =
  /[站山市县区东西南北中大村镇河江海台基京州新频率经纬度发射功天线高名称号日期编收接带宽增益方位角极化结果论合格登记退回参考]/gu;

// biome-ignore format: one line for each code page
const CODE_PAGES: readonly CodePage[] = [
  { name: 'windows-1251', users: words('RUS UKR BLR BUL MKD KAZ KGZ TJK MNG UZB'), letters: CYRILLIC_LETTERS },
  { name: 'koi8-r', users: [], letters: CYRILLIC_LETTERS, rivalOf: 'windows-1251' },
  { name: 'windows-1256', users: words('ALG ARS BHR COM DJI EGY IRN IRQ JOR KWT LBN LBY MRC MTN OMA QAT SDN SOM SYR TUN UAE YEM AFG PAK'), letters: /[الينمورتبةعدسهقحفك]/gu },
  { name: 'windows-1253', users: words('GRC CYP'), letters: /[αοιετσνηρκλπάίόήέςυμ]|(?<!\p{L})[Α-Ω](?=[α-ω])/gu },
  { name: 'windows-1255', users: ['ISR'], letters: /[יוהלארתבמשנ]/gu },
  { name: 'windows-874', users: ['THA'], letters: /[านรอกเงมยลวดทส่้ัีิบ]/gu },
  { name: 'gb18030', users: ['CHN'], letters: CHINESE_LETTERS },
  { name: 'shift_jis', users: ['J'], letters: /[ぁ-ヺ山市町村東西南北中大川局京]/gu },
  { name: 'euc-kr', users: ['KOR', 'KRE'], letters: /[산동시구서대성리천남기국]/gu },
  { name: 'windows-1250', users: words('POL CZE SVK HNG SVN HRV BIH SRB MNE ROU MDA ALB') },
  { name: 'windows-1254', users: words('TUR AZE') },
  { name: 'windows-1257', users: words('LTU LVA EST') },
  { name: 'windows-1258', users: ['VTN'] },
];

export const CODE_PAGE_NAMES = CODE_PAGES.map(({ name }) => name);

const BY_USER = new Map(CODE_PAGES.flatMap((page) => page.users.map((user) => [user, page] as const)));

/** The patterns below are for text that has one character for each byte. */
const WORD = /[A-Za-z\x80-\x9f\xa1-\xff]+/g;
const HIGH = /[\x80-\xff]/;
/** A sign in the middle of a word, as `ó³k` for `ółk`; or a capital there, as `SÆo` for `São`. */
const SIGN_AS_LETTER =
  /[a-z\xe0-\xff][\xa1-\xa8\xaf\xb1\xb3\xb6\xb8\xb9\xbc-\xbf][a-z\xe0-\xff]|[\xa3\xa5\xa6\xaf][a-z\xe0-\xff]{2}|[A-Za-z][\xc0-\xd6\xd8-\xde][a-z]/;

const isOfOtherScript = (word: string, least: number) =>
  !/[A-Za-z]/.test(word) && word.length >= least && new Set(word.match(/[\xc0-\xff]/g)).size >= 2;

function decoded(text: string, name: string): string {
  try {
    return new TextDecoder(name).decode(encodeLatin1(text));
  } catch {
    // A runtime may be built without the code pages.
    return text;
  }
}

/** Words of two-byte characters that are the common ones of Chinese. Korean has none that start above C8, and Cyrillic none below C0. */
function isInChinesePairs(text: string): boolean {
  const all = [...new Set(text.split(' '))];
  const fitting = all.filter((word) => /^([\xa1-\xd7][\xa1-\xfe])+$/.test(word));
  const has = (lead: RegExp) => fitting.some((word) => lead.test(word));
  return fitting.length >= Math.max(6, all.length * 0.8) && has(/^(..)*[\xb0-\xbf]/) && has(/^(..)*[\xcf-\xd7]/);
}

/** By how much a rare code page must fit better than its rival. */
const RIVAL_LEAD = 0.12;

/** Among those of the script of `usual`, if that is given. */
function likeliestScript(text: string, usual?: CodePage): CodePage {
  const scoreOf = ({ name, letters }: CodePage) => {
    const read = decoded(text, name).replaceAll(' ', '\n');
    const slips = read.match(/\p{Ll}\p{Lu}|\ufffd/gu)?.length ?? 0;
    const plain = read === read.toUpperCase() && read !== read.toLowerCase() ? read.toLowerCase() : read;
    if (!letters) return Number.NEGATIVE_INFINITY;
    return ((plain.match(letters)?.length ?? 0) - 2 * slips) / read.length;
  };
  if (!usual && isInChinesePairs(text)) return BY_USER.get('CHN')!;
  const pages = CODE_PAGES.filter((page) => !usual || page === usual || page.rivalOf === usual.name);
  const best = pages.reduce((one, other) => (scoreOf(other) > scoreOf(one) ? other : one));
  const rival = pages.find(({ name }) => name === best.rivalOf);
  return rival && scoreOf(rival) + RIVAL_LEAD > scoreOf(best) ? rival : best;
}

const SAMPLED_WORDS = 2000;

/** The code page that some text is more likely in than Windows-1252, if there is one. */
export function likelyCodePage(bytewise: string, administration: string | undefined): string | undefined {
  const found: string[] = [];
  for (const [word] of bytewise.matchAll(WORD)) if (HIGH.test(word) && found.push(word) >= SAMPLED_WORDS) break;
  const page = BY_USER.get(administration ?? '');
  const latin = found.filter((word) => /[A-Za-z]{2}/.test(word));
  // Icelandic has short words of accented letters alone.
  const least = page?.letters ? 2 : administration === 'ISL' ? 5 : 3;
  const foreign = found.filter((word) => isOfOtherScript(word, least));
  if (page?.letters && found.some((word) => word.match(/[\x80-\xff]/g)!.length > 2) && found.length > 2 * latin.length)
    return likeliestScript(found.join(' '), page).name;
  if (foreign.length > latin.length) return likeliestScript(foreign.join(' '), page?.letters && page).name;
  if (!page || page.letters) return undefined;
  const isOther = (word: string) =>
    /[A-Za-z]/.test(word) && decoded(word, page.name) !== decodeWindows1252(encodeLatin1(word));
  return found.some(isOther) ? page.name : undefined;
}

/** What a name in ISO-8859-1 would be if it was saved in another code page: empty if that cannot be told, and undefined if it seems right. */
export function misreadName(
  name: string,
  administration: string | undefined,
): { page: string; text: string } | undefined {
  if (!HIGH.test(name)) return undefined;
  const page = (name.match(WORD) ?? []).map((word) => likelyCodePage(word, administration)).find(Boolean);
  if (page) return { page, text: decoded(name, page) };
  return SIGN_AS_LETTER.test(name) ? { page: 'none', text: '' } : undefined;
}

/** The standard name of an encoding, such as `windows-1251` for `cp1251`. Undefined if it is not known. */
export function encodingNamed(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  for (const candidate of [
    name,
    name.replace(/^(?:cp|win|windows)?-?(\d+)$/, 'windows-$1'),
    name.replace('latin-', 'latin'),
  ])
    try {
      // GB18030 holds all of GBK, and Node's decoder of that lacks the rest.
      return new TextDecoder(candidate.replace(/^windows-936$/, 'gbk')).encoding.replace('gbk', 'gb18030');
    } catch {}
  return undefined;
}
