/** A number of the Regulations (`11.37`), or an appendix, article, resolution or agreement with its number. */
const NAMES_A_PROVISION =
  /(?<![\d.])\d{1,2}[.,]\d{1,3}(?![\d])|\b(ap|art|r[eé]?s|ge|st|rj)[\p{L}.]* ?\d|(?<!\p{L})(прил|ст|рез)[\p{L}.]* ?\d|(تذييل|مادة|قرار|附录) ?\d|第\d+(条|号决议)/iu;

export const isProvision = (text: string): boolean => NAMES_A_PROVISION.test(text);

/** A spreadsheet in French or Spanish writes 11.37 with a comma, and Russian, Chinese and Arabic have their own “No.”. */
export const tidyProvision = (text: string): string =>
  text
    .trim()
    .replace(/^(?:п\.?|пункт|№|第|(?:ال)?رقم) ?(\d+[.,]\d+[A-Z]?) ?(?:РР|[款条])?$/i, '$1')
    .replace(/^(\d+),(\d+)$/, '$1.$2');

/** `11.37`, `No. 11.37` and `RR11.37` are one provision, and a spreadsheet drops the zero of 11.30. */
export function isSameProvision(one: string, other: string): boolean {
  const essence = (text: string) => text.toUpperCase().replace(/\b(RR|S|NOS?\.?|N[°º])\s*(?=\d)|\s|(?<=\.\d+)0\b/g, '');
  return essence(one) === essence(other);
}
