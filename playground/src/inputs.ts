import { ConfigEditor } from './config-editor.js';
import { byId, create } from './dom.js';
import { LogEditor } from './log-editor.js';
import { SAMPLES } from './samples.js';

const MOST_UNDONE = 10;

/** The two editors, and the buttons that replace what is in them. Those never discard the user's own work for good. */
export class Inputs {
  readonly log = new LogEditor(
    () => this.changed(),
    () => this.beforeNewLog(),
  );
  readonly config = new ConfigEditor(() => this.changed());
  private readonly samples = new Map(SAMPLES.map((sample) => [create('button', '', sample.name), sample]));
  private readonly undo = byId<HTMLButtonElement>('undo');
  private readonly earlier: { log: string; config: string }[] = [];

  constructor(private readonly onChange: () => void) {
    byId('samples').append(...this.samples.keys());
    for (const [button, { log, config }] of this.samples)
      button.addEventListener('click', () => {
        if (this.hasOwnLog || !this.hasSampleConfig) this.remember();
        this.show(log, config);
      });
    this.undo.addEventListener('click', () => {
      const last = this.earlier.pop();
      if (last) this.show(last.log, last.config);
      if (this.undo.hidden) byId('log').focus();
    });
  }

  show(log: string, config: string): void {
    this.config.set(config);
    this.log.set(log);
  }

  private get hasOwnLog(): boolean {
    return this.log.text !== '' && !SAMPLES.some(({ log }) => log === this.log.text);
  }

  private get hasSampleConfig(): boolean {
    return this.config.text === '' || SAMPLES.some(({ config }) => config === this.config.text);
  }

  /** A sample's rules would otherwise stay in force on the user's log, and win over the user's own. */
  private beforeNewLog(): void {
    if (this.hasOwnLog) this.remember();
    if (this.hasSampleConfig) this.config.set('');
  }

  private remember(): void {
    this.earlier.push({ log: this.log.text, config: this.config.text });
    if (this.earlier.length > MOST_UNDONE) this.earlier.shift();
  }

  private changed(): void {
    for (const [button, { log, config }] of this.samples)
      button.ariaPressed = String(log === this.log.text && config === this.config.text);
    this.undo.hidden = this.earlier.length === 0;
    this.onChange();
  }
}
