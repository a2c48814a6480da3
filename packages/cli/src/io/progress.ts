import { type Input, isLive } from './input.js';

const FIRST_AFTER_MS = 500;
const EVERY_MS = 200;

/** One line on a terminal, redrawn as the inputs are read. Short work shows none. */
export class Progress {
  private readonly total: number | undefined;
  private readonly started = performance.now();
  private due = this.started + FIRST_AFTER_MS;
  private done = 0;
  private drawn = false;

  constructor(inputs: readonly Input[]) {
    this.total = inputs.some(isLive) ? undefined : inputs.reduce((sum, { stats }) => sum + Number(stats.size), 0);
  }

  advance(bytes: number): void {
    this.done += bytes;
    const now = performance.now();
    if (now < this.due) return;
    this.due = now + EVERY_MS;
    this.drawn = true;
    // A line that wraps cannot be drawn over.
    const line = this.describe((now - this.started) / 1000, (process.stderr.columns || 80) - 1);
    process.stderr.write(`\r${line}\x1b[K`);
  }

  clear(): void {
    if (this.drawn) process.stderr.write('\r\x1b[K');
    this.drawn = false;
  }

  private describe(seconds: number, width: number): string {
    const { done, total } = this;
    const rate = done / seconds;
    if (total === undefined || done > total) return `${size(done)}  ${size(rate)}/s`.slice(0, width);
    const percent = `${Math.floor((100 * done) / total)}%`.padStart(4);
    const figures = `${percent}  ${size(done)} of ${size(total)}  ${size(rate)}/s  ${time((total - done) / rate)} left`;
    const cells = Math.min(30, width - 56);
    const bar = cells < 8 ? '' : `[${'#'.repeat(Math.round((cells * done) / total)).padEnd(cells, '-')}]`;
    return (bar + figures).slice(0, width);
  }
}

function size(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  const power = Math.max(0, Math.min(units.length - 1, Math.floor(Math.log10(bytes) / 3)));
  const amount = bytes / 1000 ** power;
  return `${amount.toFixed(amount < 10 && power > 0 ? 1 : 0)} ${units[power]}`;
}

function time(exact: number): string {
  const seconds = Math.ceil(exact);
  if (seconds < 60) return `${seconds}s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes}m ${seconds % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}
