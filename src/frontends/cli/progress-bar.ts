import { visible } from '../../notice/format/markup.ts';
import type { Progress } from '../../operations/progress.ts';

const WIDTH = 30;
const QUIET_MS = 300;
const REDRAW_MS = 100;

/** Shown on a terminal only, and only once the work has taken long enough to wonder about. */
export class ProgressBar {
  private due = performance.now() + QUIET_MS;
  private isShown = false;

  readonly show = ({ path, done, total }: Progress): void => {
    if (!process.stderr.isTTY || !total || performance.now() < this.due) return;
    const part = Math.min(1, done / total);
    const bar = '#'.repeat(Math.round(part * WIDTH)).padEnd(WIDTH, '.');
    process.stderr.write(`\r[${bar}] ${Math.floor(part * 100)}% ${visible(path).slice(-36)}\x1b[K`);
    this.isShown = true;
    this.due = performance.now() + REDRAW_MS;
  };

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}
