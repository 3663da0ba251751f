import type { TableCell } from '../base/table-cell.ts';
import type { Translate } from '../messages/translate.ts';
import { htmlText } from './html-page.ts';
import type { StatusTable } from './status.ts';

// Charts in plain markup, with their figures beside them, so that they print and can be read aloud.

export const CHART_STYLE = `
.s0 { background: #1f5f9e } .s1 { background: #e0a030 } .columns .s0, .key.three .s0 { background: #9aa9b8 }
.columns .s1, .key.three .s1 { background: #1f5f9e } .s2 { background: #b3261e }
.s0, .s1, .s2 { print-color-adjust: exact; -webkit-print-color-adjust: exact }
.key { font-size: .85em; color: #566370; margin: .25rem 0 } .key i { display: inline-block; width: .75em; height: .75em; margin-inline: 0 .35em }
.key span { margin-inline-end: 1em }
.bars th, .bars td { border: 0; padding-block: .15rem; vertical-align: middle; white-space: nowrap }
.bars tbody th { font: inherit; color: inherit; width: 1% } .bars td.bar { width: 100% }
.bar div { display: flex } .bar i { height: 1rem; min-width: 2px }
.columns { display: flex; gap: .4rem; margin: .5rem 0; font-size: .72rem; color: #566370; text-align: center }
.columns > div { flex: 1; max-width: 6rem; min-width: 0 }
.columns p { display: flex; align-items: end; gap: 1px; height: 10rem; margin: 0 0 .2rem; border-bottom: 1px solid #9aa9b8 }
.columns p span { flex: 1; min-width: 0; display: flex; flex-direction: column; align-items: center; white-space: nowrap } .columns i { width: 100% }`;

const figuresOf = (row: readonly TableCell[]) => row.slice(1).map(Number);

function keyOf({ header }: StatusTable): string {
  const names = header.slice(1).map((name, index) => `<span><i class="s${index}"></i>${htmlText(name)}</span>`);
  return names.length > 1
    ? `<p class="key${names.length > 2 ? ' three' : ''}" aria-hidden="true">${names.join('')}</p>`
    : '';
}

/** A bar for each row, made of its figures end to end. */
export function barChart(table: StatusTable, t: Translate): string {
  const longest = Math.max(1, ...table.rows.map((row) => figuresOf(row).reduce((sum, figure) => sum + figure)));
  const rows = table.rows.map((row) => {
    const figures = figuresOf(row);
    const bars = figures.map((figure, index) =>
      figure > 0 ? `<i class="s${index}" style="width:${((figure / longest) * 100).toFixed(1)}%"></i>` : '',
    );
    const total = figures
      .filter((figure, index) => figure > 0 || index === 0)
      .map((figure) => figure.toLocaleString(t.locale));
    return `<tr><th scope="row">${htmlText(String(row[0]))}</th><td class="number">${total.join(' + ')}</td><td class="bar"><div>${bars.join('')}</div></td></tr>`;
  });
  return `${keyOf(table)}<table class="bars"><tbody>${rows.join('\n')}</tbody></table>`;
}

/** A group of columns for each row. */
export function columnChart(table: StatusTable, t: Translate): string {
  const highest = Math.max(1, ...table.rows.flatMap(figuresOf));
  const short = new Intl.NumberFormat(t.locale, { notation: 'compact' });
  const groups = table.rows.map((row) => {
    const figures = figuresOf(row);
    const label = `${row[0]}: ${figures.map((figure, index) => `${table.header[index + 1]} ${figure}`).join(', ')}`;
    const columns = figures.map(
      (figure, index) =>
        `<span>${figure > 0 ? short.format(figure) : ''}<i class="s${index}" style="height:${figure > 0 ? Math.max(0.1, (figure / highest) * 8.5).toFixed(2) : 0}rem"></i></span>`,
    );
    return `<div role="img" aria-label="${htmlText(label)}"><p>${columns.join('')}</p>${htmlText(String(row[0]))}</div>`;
  });
  return `${keyOf(table)}<div class="columns">${groups.join('\n')}</div>`;
}
