import { stderr } from './terminal';

/** Runs that are over sooner than this show no progress, and it is redrawn no more often than the interval. */
const DELAY_MS = 500;
const INTERVAL_MS = 100;

/** A line on the terminal that counts files, and that gets out of the way of anything else printed. */
export class Progress {
  private nextDrawing = Date.now() + DELAY_MS;
  private shown = false;

  constructor(private readonly total: number) {}

  show(done: number): void {
    if (Date.now() < this.nextDrawing || !stderr.isTerminal || process.env.TERM === 'dumb') return;
    this.nextDrawing = Date.now() + INTERVAL_MS;
    this.shown = true;
    stderr.write(`\r${done} of ${this.total} files\x1b[K`);
  }

  clear(): void {
    if (this.shown) stderr.write('\r\x1b[K');
    this.shown = false;
  }
}
