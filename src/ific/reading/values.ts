import { type Axis, formatCoordinate, fromSexagesimal } from '../../base/coordinate.ts';
import { type Day, formatDate } from '../../base/date.ts';
import { formatBandwidthCode, parseBandwidthCode, significantSymbols } from '../../base/emission.ts';
import { pad } from '../../base/number.ts';
import { parseTime, respellTime } from '../../base/time.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import { dayIn, keyOf, numberOf, textOf, truthOf } from './cells.ts';
import type { TableRow } from './tables.ts';

export type Encoding = 'text' | 'number' | 'date' | 'time' | 'truth' | 'emission';

const POSITION_COLUMNS = { longitude: ['longitude_dms', 'long_dec'], latitude: ['latitude_dms', 'lat_dec'] } as const;

/** In arc-seconds: the rounding of both columns. */
const POSITION_TOLERANCE = 1.5;

/** Turns the cells of one notice into its values, and notes what is wrong with them. */
export class Values {
  readonly problems: Phrase[] = [];

  report(problem: Phrase): void {
    const same = JSON.stringify(problem);
    if (!this.problems.some((other) => JSON.stringify(other) === same)) this.problems.push(problem);
  }

  /** Gives the cell as it is, for the checker to refuse. */
  unreadable(row: TableRow, column: string): string {
    const value = textOf(row[column]) ?? '';
    this.report(phrase('reading.unreadable', { column, value }));
    return value;
  }

  contradict(row: TableRow, column: string, other: string): void {
    const [value, otherValue] = [textOf(row[column]), textOf(row[other])];
    this.report(phrase('reading.contradiction', { column, value, other, otherValue }));
  }

  day(row: TableRow, column: string): Day | undefined {
    const day = dayIn(row[column]);
    if (Number.isNaN(day)) this.unreadable(row, column);
    return day || undefined;
  }

  /** As a notice spells it. */
  read(row: TableRow, column: string, encoding: Encoding): string | undefined {
    const cell = row[column];
    const text = textOf(cell);
    if (text === undefined) return undefined;
    switch (encoding) {
      case 'text':
        return text.replace(/\s*[\r\n]\s*/g, ' ');
      case 'emission':
        return significantSymbols(text) || undefined;
      case 'number':
        return Number.isNaN(numberOf(cell)) ? this.unreadable(row, column) : textOf(numberOf(cell));
      case 'date': {
        const day = dayIn(cell);
        return day ? formatDate(day) : this.unreadable(row, column);
      }
      case 'time': {
        const whole = keyOf(cell);
        const time = respellTime(whole === undefined ? text : pad(whole, 4));
        return time && !Number.isNaN(parseTime(time)) ? time : this.unreadable(row, column);
      }
      case 'truth':
        return truthOf(cell) === undefined ? this.unreadable(row, column) : textOf(truthOf(cell));
    }
  }

  /** The code, or else the kilohertz as a code. */
  bandwidth(row: TableRow): string | undefined {
    const code = textOf(row.bdwdth_cde);
    const hertz = Number(this.read(row, 'bdwdth', 'number')) * 1000;
    if (code === undefined) return formatBandwidthCode(hertz);
    // A code has three digits, and the kilohertz may be kept to the hertz.
    if (hertz > 0 && Math.abs(parseBandwidthCode(code) - hertz) > Math.max(hertz * 0.0051, 0.5))
      this.contradict(row, 'bdwdth_cde', 'bdwdth');
    return code;
  }

  /** Of two columns that disagree neither is taken, since either may be the wrong one. */
  coordinate(row: TableRow, axis: Axis): string | undefined {
    const [packedColumn, decimalColumn] = POSITION_COLUMNS[axis];
    const seconds = (column: string, read: (value: number) => number | string) => {
      const value = numberOf(row[column]);
      const result = value === undefined ? undefined : read(value);
      if (typeof result !== 'string') return result;
      this.unreadable(row, column);
      return undefined;
    };
    const packed = seconds(packedColumn, (value) => {
      const digits = Math.abs(value);
      const parts = [Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100];
      return Number.isInteger(value) ? fromSexagesimal(parts, Math.sign(value), axis) : 'form';
    });
    const decimal = seconds(decimalColumn, (value) => fromSexagesimal([Math.abs(value)], Math.sign(value), axis));
    if (packed === undefined) return decimal === undefined ? undefined : formatCoordinate(decimal, axis);
    if (decimal === undefined || Math.abs(packed - decimal) <= POSITION_TOLERANCE)
      return formatCoordinate(packed, axis);
    const [value, otherValue] = [textOf(row[packedColumn]), textOf(row[decimalColumn])];
    const args = { column: packedColumn, value, other: decimalColumn, otherValue };
    // That the packed form has a sign at all is only inferred.
    const lacksSign = packed > 0 && Math.abs(packed + decimal) <= POSITION_TOLERANCE;
    this.report(phrase(lacksSign ? 'reading.position-sign' : 'reading.position', args));
    return lacksSign ? formatCoordinate(-packed, axis) : undefined;
  }
}
