import { readDate } from '../../base/date.ts';
import { parseBandwidthCode, splitDesignator } from '../../base/emission.ts';
import { typeThat } from '../../notice/types.ts';
import { polarizationOf } from '../cells/code-words.ts';
import { dateText, isHijri } from '../cells/moments.ts';
import { withLatinLookAlikes } from '../scripts.ts';

// What single cells look like.

const EMISSION_CLASS = /^[NAHRJBCFGDPKLMQVWX][0-37-9X][NABCDEFWX][A-Z-]{0,2}$/;

export const isDate = (text: string): boolean =>
  !isHijri(text) &&
  (/^(\d\d?[./ -](\d\d?|\p{L}{3,9})[./ -]\d\d|(19|20)\d\d[01]\d[0-3]\d)$/u.test(text) ||
    Object.values(readDate(/^\d+$/.test(text) ? text : dateText(text))).some((day) => !Number.isNaN(day)));
export const isEmissionClass = (text: string): boolean => EMISSION_CLASS.test(withLatinLookAlikes(text).toUpperCase());
export const isDesignator = (text: string): boolean =>
  isEmissionClass(splitDesignator(withLatinLookAlikes(text))?.emission ?? '');
export const isBandwidthCode = (text: string): boolean => !Number.isNaN(parseBandwidthCode(withLatinLookAlikes(text)));
export const isStationClass = (text: string): boolean =>
  typeThat(({ stationClasses }) => stationClasses.includes(withLatinLookAlikes(text))) !== undefined;
export const isPolarization = (text: string): boolean => /^[HV]$/.test(polarizationOf(text) ?? '');
export const isAmateurCallSign = (text: string): boolean =>
  /^([A-Z]{1,2}|\d[A-Z]|[A-Z]\d)\d[A-Z]{2,4}([/-]\w+)*$/.test(text) && !isEmissionClass(text);
/** Has a word in it, as a code or a number has not. */
export const isWords = (text: string): boolean => /\p{L}{3}|[^\p{sc=Latin}\P{L}]{2}/u.test(text);
export const isReference = (text: string): boolean => /^[A-Z\d()/-]{1,20}$/i.test(text);
export const isOrganisation = (text: string): boolean =>
  /\b(ltda?|inc|llc|plc|corp|gmbh|s\.?a|sarl|srl|spa|pty|b\.?v|oy|club|r[aá]dio|telecom\w*|fm|tv)\b/i.test(text);
