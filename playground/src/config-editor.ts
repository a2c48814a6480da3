import type { PresetName } from '../../packages/core/src/config/types.js';
import { lineOf, readConfig, withPresets } from './config-text.js';
import { byId, create } from './dom.js';
import type { Refusal } from './messages.js';

/** Whether each preset is on by default. */
const PRESETS: Readonly<Record<PresetName, boolean>> = {
  secrets: true,
  pii: true,
  payment: true,
  network: false,
  names: false,
  location: false,
  device: false,
  llm: false,
};

/** The core's advice that a page cannot follow, and what to say in its place. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/read a file with.*/, 'write options such as "rules:", and not the name of a file'],
  [/here, pass `await loadConfig.*/, "paste the file's content here"],
  [/a module name works only.*/, 'this page cannot load plugins; take them out to try the rest'],
  [/add "piimask-fake".*/, 'this page cannot load plugins, so choose another strategy'],
  [/set PIIMASK_KEY.*|make one with.*/, 'for a trial, set "key" to any 32 characters'],
  [/the variable .* is not set.*/, 'this page has no environment; give the text as "value"'],
];

/** The box for the configuration, with a button for each preset. The buttons edit the text, so that it can be copied whole. */
export class ConfigEditor {
  private readonly area = byId<HTMLTextAreaElement>('config');
  private readonly presets = byId<HTMLFieldSetElement>('presets');
  private readonly buttons = Object.keys(PRESETS).map((name) => create('button', '', name));

  constructor(private readonly onChange: () => void) {
    this.area.addEventListener('input', () => this.set(this.area.value));
    this.presets.append(...this.buttons);
    for (const button of this.buttons)
      button.addEventListener('click', () => {
        const on = this.buttons.filter((each) => (each.ariaPressed === 'true') !== (each === button));
        const names = on.map(({ textContent }) => textContent);
        this.set(withPresets(this.text, names));
      });
  }

  get text(): string {
    return this.area.value;
  }

  set(text: string): void {
    // Setting the same text again would move the cursor.
    if (this.area.value !== text) this.area.value = text;
    const listed = presetsIn(text);
    this.presets.disabled = listed === undefined;
    for (const button of this.buttons) button.ariaPressed = String(listed?.includes(button.textContent) === true);
    this.onChange();
  }

  showRefusal(refusal: Refusal | undefined): void {
    this.area.ariaInvalid = String(refusal !== undefined);
    byId('config-error').textContent = refusal ? describe(refusal, this.text) : '';
  }
}

/** Undefined if the text cannot be read far enough to tell. */
function presetsIn(text: string): readonly string[] | undefined {
  try {
    const config = readConfig(text);
    const { presets = Object.keys(PRESETS).filter((name) => PRESETS[name as PresetName]) } = config;
    return config.constructor === Object && Array.isArray(presets) ? presets : undefined;
  } catch {
    return undefined;
  }
}

function describe({ place, problem }: Refusal, text: string): string {
  const [, line, column] = /^line:(\d+):(\d+)$/.exec(place) ?? [];
  const where = line ? `Line ${line}, column ${column}` : `Line ${lineOf(text, place)}, ${place}`;
  return `${where}: ${ADVICE.reduce((said, [advice, instead]) => said.replace(advice, instead), problem)}`;
}
