import { digitsAt, pad } from './number.ts';

export const END_OF_DAY = 24 * 60;

/** `hh:mm` from 00:00 to 24:00, in minutes, or NaN. */
export function parseTime(text: string): number {
  if (text.length !== 5 || text.charCodeAt(2) !== 58) return Number.NaN;
  const minutes = digitsAt(text, 3, 5);
  const total = digitsAt(text, 0, 2) * 60 + minutes;
  return minutes < 60 && total <= END_OF_DAY ? total : Number.NaN;
}

export function formatTime(minutes: number): string {
  return `${pad(Math.floor(minutes / 60), 2)}:${pad(minutes % 60, 2)}`;
}

/** `8:00`, `0800`, `08:00:00`, `8h00` or `8:00 PM` as `hh:mm`. Seconds other than zero have no place in it. */
export function respellTime(text: string): string | undefined {
  const [, hours, minutes, half] =
    /^(\d{1,2})[:h](\d\d)(?::00(?:\.0+)?)?\s?(?:([AP])\.? ?M\.?)?$/i.exec(text) ?? /^(\d\d)(\d\d)$/.exec(text) ?? [];
  if (hours === undefined || (half && Number(hours) > 12)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === 'P' ? 12 : 0) : Number(hours);
  const respelled = `${pad(hour, 2)}:${minutes}`;
  return Number.isNaN(parseTime(respelled)) ? undefined : respelled;
}
