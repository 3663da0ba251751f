import type { Translate } from '../../messages/translate.ts';
import { VERDICTS } from '../../studies/verdict.ts';
import type {
  CoordinatedNotice,
  CoordinationReport,
  ReportedCheck,
  ReportedNeighbour,
  ReportedTrigger,
} from './shapes.ts';

export const nameOf = ({ notice, reference }: CoordinatedNotice): string => reference ?? `#${notice}`;

export const figure = (value: number | null, unit: string, t: Translate): string =>
  value === null
    ? ''
    : `${value.toLocaleString(t.locale, { minimumFractionDigits: 1, maximumFractionDigits: 1 })} ${unit}`;

/** It is rounded down, as the power that clears is. */
export const marginText = (
  { marginDb, marginKm }: Pick<ReportedCheck, 'marginDb' | 'marginKm'>,
  t: Translate,
): string =>
  figure(marginDb === null ? null : Math.floor(marginDb * 10 + 1e-9) / 10, 'dB', t) || figure(marginKm, 'km', t);

/** The built-in table's sources and conditions have translations, found by their words. A user's own stay as typed. */
export function triggerWords(text: string, t: Translate): string {
  const id = `trigger-words.${text
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-')}`;
  return t.language !== 'en' && t.has(id) ? t({ id }) : text;
}

export const sourceText = ({ source, unverified }: ReportedTrigger, t: Translate): string =>
  unverified ? t('coordination.unverified', { source: triggerWords(source, t) }) : triggerWords(source, t);

/** Such as `12.0 dB(µV/m) at the border`. */
export function triggerText({ threshold, unit, kmBeyondBorder }: ReportedTrigger, t: Translate): string {
  const amount = figure(threshold, unit, t);
  return kmBeyondBorder === null
    ? t('coordination.within', { amount })
    : t('coordination.on-line', { amount, km: kmBeyondBorder });
}

export const limitWarnings = ({ brokenLimits, adm }: ReportedNeighbour, t: Translate): string[] =>
  brokenLimits.map(({ trigger, marginDb, verdict }) =>
    t('coordination.limit', {
      adm,
      limit: triggerText(trigger, t),
      source: sourceText(trigger, t),
      db: -marginDb!,
      how: verdict === 'exceeds' ? 'surely' : 'perhaps',
    }),
  );

export function countsText({ notices }: CoordinationReport, t: Translate): string {
  const counts = VERDICTS.map((verdict) => [verdict, notices.filter((one) => one.verdict === verdict).length] as const);
  const list = counts.flatMap(([verdict, count]) =>
    count > 0 ? t('coordination.count', { verdict: t(`verdict.${verdict}`), count }) : [],
  );
  return t('coordination.counts', { count: notices.length, list: list.join('; ') });
}

/** Who must be asked, or why nobody is named. */
export function requestLines({ toAsk, notices }: CoordinationReport, t: Translate): string[] {
  if (toAsk.length === 0)
    return [t(notices.every(({ verdict }) => verdict === 'clear') ? 'coordination.nobody' : 'coordination.nobody-yet')];
  return toAsk.map(({ adm, name, notices: places }) => {
    const verdicts = places.map((place) => notices[place - 1]!.administrations.find((one) => one.adm === adm)!.verdict);
    const doubtful = verdicts.filter((verdict) => verdict !== 'exceeds').length;
    return t('coordination.ask', { adm, name, count: places.length, doubtful });
  });
}

/** The list is added outside the message, whose arguments are cut short. */
export const tileLines = (tiles: readonly string[], t: Translate): string[] =>
  tiles.length > 0 ? [`${t('coordination.tiles', { count: tiles.length })} ${tiles.join(' ')}`] : [];
