/** The first that we have among a locale such as `es_MX.UTF-8`, a list of them, or an `Accept-Language`; or else English. */
export function languageOf(wanted: string | undefined, languages: readonly string[]): string {
  const weighed = (wanted ?? '')
    .toLowerCase()
    .split(/[,:]/)
    .map((one) => ({
      language: /^\s*([a-z]+)\s*(?:$|[-_.@;])/.exec(one)?.[1] ?? '',
      weight: Number(/;\s*q\s*=\s*([\d.]+)/.exec(one)?.[1] ?? 1),
    }));
  const known = weighed.filter(({ language, weight }) => weight > 0 && languages.includes(language));
  return known.sort((a, b) => b.weight - a.weight)[0]?.language ?? 'en';
}

/** The fonts that every PDF reader has hold no other script. */
export const hasLatinScript = (language: string): boolean =>
  language === 'en' || new Intl.Locale(language).maximize().script === 'Latn';
