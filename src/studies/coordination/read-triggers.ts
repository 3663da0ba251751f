import { KHZ, MHZ } from '../../base/frequency.ts';
import { LIMITS } from '../../base/limits.ts';
import { numberReadings } from '../../base/number.ts';
import { overLimit, Refusal } from '../../base/refusal.ts';
import { type Phrase, phrase } from '../../messages/phrase.ts';
import { P1546_RANGE } from '../../propagation/p1546/input.ts';
import type { Reference } from '../../reference/reference.ts';
import { figuresOf } from '../../sheets/cells/figures.ts';
import { type Sheet, textOf } from '../../sheets/grid.ts';
import { administrationNamed } from './administrations.ts';
import { BANDWIDTH_RULES, QUANTITIES, type Quantity, SERVICE_GROUPS, type Trigger, UNITS } from './trigger.ts';

const NEEDED = ['f_low_mhz', 'f_high_mhz', 'quantity', 'value'];
// biome-ignore format: a list
const COLUMNS = [
  ...NEEDED, 'source', 'administrations', 'service', 'unit', 'ref_bandwidth_khz', 'bandwidth_rule', 'km_beyond_border',
  'rx_height_m', 'time_pct', 'locations_pct', 'wider_than_khz', 'above_m', 'condition', 'status', 'seen_in',
];
/** Agreements have these too, but they are about receivers. */
const OTHER_QUANTITIES = ['reference_erp', 'threshold_degradation'];
// biome-ignore format: a list
const SERVICES = [
  'fixed', 'maritime mobile', 'aeronautical mobile', 'radiolocation', 'radionavigation', 'maritime radionavigation',
  'aeronautical radionavigation', 'meteorological aids', 'standard frequency and time signal',
];

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const columnOf = (header: string) => header.toLowerCase().replace(/\s+/g, '_');

/** A trigger's own source may start with the same sign. */
const isComment = (cells: readonly string[]) =>
  cells[0]!.startsWith('#') && !cells.some((cell) => QUANTITIES.some((quantity) => quantity === columnOf(cell)));

/** However it is typed: `dBuV/m`, `dB(µV/m)`, `dB(W/m2)`. */
const unitKey = (unit: string) =>
  unit
    .normalize('NFKC')
    .toLowerCase()
    .replace('μ', 'u')
    .replace(/[^a-z\d]/g, '');

class TriggerRow {
  constructor(
    readonly text: (column: string) => string,
    private readonly path: string,
    private readonly row: number,
  ) {}

  refuse(column: string, allowed: string): never {
    const { path, row } = this;
    const value = this.text(column);
    throw new Refusal(value === '' ? 'refusal.trigger-blank' : 'refusal.trigger-cell', {
      path,
      row,
      column,
      value,
      allowed,
    });
  }

  number(column: string, least: number, most: number, ifBlank?: number): number {
    const text = figuresOf(this.text(column)).replace(/^[−–]/, '-');
    if (text === '' && ifBlank !== undefined) return ifBlank;
    // A comma before three digits may be a decimal mark or not, and is refused.
    const readings = text.includes(',') ? numberReadings(text) : [text];
    const value = readings.length === 1 && DECIMAL.test(readings[0]!) ? Number(readings[0]) : Number.NaN;
    return value >= least && value <= most ? value : this.refuse(column, `${least} … ${most}`);
  }

  oneOf<Word extends string>(column: string, allowed: readonly Word[], ifBlank?: Word): Word {
    const word = this.text(column).toLowerCase().replace(/[ -]/g, '_') || ifBlank;
    return allowed.find((one) => one === word) ?? this.refuse(column, allowed.join(', '));
  }
}

/** A service may name a Region in brackets: `mobile (Region 1)`. */
function serviceIn(row: TriggerRow): Pick<Trigger, 'service' | 'region'> {
  const [, service = '', region] = /^(.*?)\s*(?:\([^)]*region ([123])[^)]*\))?$/s.exec(
    row.text('service').toLowerCase(),
  )!;
  if (!SERVICE_GROUPS.has(service) && !SERVICES.includes(service))
    row.refuse('service', [...SERVICE_GROUPS.keys(), ...SERVICES].slice(1).join(', '));
  return { service, region: region === undefined ? undefined : Number(region) };
}

type Measuring = Pick<
  Trigger,
  'value' | 'bandwidthRule' | 'referenceBandwidth' | 'kmBeyondBorder' | 'rxHeight' | 'timePercent' | 'locationPercent'
>;

function measuringIn(row: TriggerRow, quantity: Quantity): Measuring {
  if (row.text('unit') !== '' && unitKey(row.text('unit')) !== unitKey(UNITS[quantity]))
    row.refuse('unit', UNITS[quantity]);
  if (quantity === 'coordination_distance') {
    const unused = { referenceBandwidth: 0, kmBeyondBorder: 0, rxHeight: 0, timePercent: 0, locationPercent: 0 };
    return { value: row.number('value', 0, P1546_RANGE.km), bandwidthRule: 'none', ...unused };
  }
  // A reference bandwidth without its rule could mean any of them, except for a density.
  const implied = row.text('ref_bandwidth_khz') === '' ? 'none' : quantity === 'pfd' ? '10log' : undefined;
  const bandwidthRule = row.oneOf('bandwidth_rule', BANDWIDTH_RULES, implied);
  return {
    value: quantity === 'pfd' ? row.number('value', -300, 0) : row.number('value', -100, 200),
    bandwidthRule,
    referenceBandwidth: bandwidthRule === 'none' ? 0 : row.number('ref_bandwidth_khz', 0.001, 1e7) * KHZ,
    kmBeyondBorder: row.number('km_beyond_border', 0, 500, 0),
    rxHeight: row.number('rx_height_m', 1, 3000),
    timePercent: row.number('time_pct', 0.001, 50),
    locationPercent: row.number('locations_pct', 1, 99, 50),
  };
}

function triggerIn(row: TriggerRow, source: string, isOwn: boolean, { areas }: Reference): Trigger {
  const quantity = row.oneOf('quantity', QUANTITIES);
  const from = row.number('f_low_mhz', 0, 3e6);
  const symbols = row
    .text('administrations')
    .split(/[\s,;/+–-]+/)
    .filter(Boolean);
  return {
    source: row.text('source') || source,
    condition: row.text('condition'),
    isOwn,
    isRecalled: row.text('status').toLowerCase() === 'recalled',
    administrations: symbols.map(
      (symbol) => administrationNamed(symbol, areas) ?? row.refuse('administrations', 'D BEL, F SUI, …'),
    ),
    ...serviceIn(row),
    band: { from: Math.round(from * MHZ), to: Math.round(row.number('f_high_mhz', from, 3e6) * MHZ) },
    widerThan: row.number('wider_than_khz', 0, 1e7, 0) * KHZ,
    above: row.text('above_m') === '' ? undefined : row.number('above_m', -500, 9000),
    quantity,
    ...measuringIn(row, quantity),
  };
}

/** Where the rows start in a table of ours: after its source, its edition and its header. */
const FIRST_ROW = 4;

export function defaultTriggers(reference: Reference): Trigger[] {
  const path = 'border_triggers.csv';
  return reference
    .borderTriggers()
    .map((row, index) =>
      triggerIn(new TriggerRow((column) => row.text(column), path, FIRST_ROW + index), path, false, reference),
    );
}

/** The user's own agreements. A row or a column that is not used is told of. */
export function ownTriggers(
  sheets: readonly Sheet[],
  path: string,
  reference: Reference,
): { triggers: Trigger[]; warnings: Phrase[] } {
  const triggers: Trigger[] = [];
  const warnings: Phrase[] = [];
  const passedOver: number[] = [];
  for (const sheet of sheets) {
    const rows = Array.from(sheet.rows, (cells = [], index) => ({
      number: index + 1,
      cells: Array.from(cells, textOf),
    }));
    const filled = rows.filter(({ cells }) => cells.some(Boolean) && !isComment(cells));
    // A title may stand above the header.
    const start = filled.findIndex(({ cells }) => cells.some((cell) => NEEDED.includes(columnOf(cell))));
    const [header, ...body] = filled.slice(Math.max(0, start));
    if (!header) continue;
    if (body.length > LIMITS.triggerRows) throw overLimit('triggerRows');
    const columns = header.cells.map(columnOf);
    const missing = NEEDED.find((column) => !columns.includes(column));
    if (missing) throw new Refusal('refusal.table-column', { table: `${path} ${sheet.name}`.trim(), column: missing });
    const unused = columns.filter(
      (column, at) => column !== '' && (!COLUMNS.includes(column) || columns.indexOf(column) < at),
    );
    if (unused.length > 0) warnings.push(phrase('coordination.unused-columns', { path, columns: unused.join(', ') }));
    for (const { number, cells } of body) {
      const row = new TriggerRow((column) => cells[columns.indexOf(column)] ?? '', path, number);
      if (OTHER_QUANTITIES.includes(row.text('quantity').toLowerCase())) passedOver.push(number);
      else triggers.push(triggerIn(row, `${path.replace(/^.*[/\\]/, '')}:${number}`, true, reference));
    }
  }
  if (triggers.length === 0) throw new Refusal('refusal.no-triggers', { path });
  if (passedOver.length > 0) warnings.push(phrase('coordination.unused-rows', { path, rows: passedOver.join(', ') }));
  return { triggers, warnings };
}
