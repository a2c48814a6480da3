import { byId } from './dom.js';

/** A browser takes seconds to lay out megabytes in a text area, so a longer log is kept beside it. */
const LONGEST_EDITABLE = 100_000;
const PREVIEW = 5000;
const LARGEST_FILE = 100_000_000;

/** The box for the log, with its ways to get one: typing, pasting, dropping and opening a file. */
export class LogEditor {
  private readonly area = byId<HTMLTextAreaElement>('log');
  private readonly note = byId('log-note');
  private readonly onChange: () => void;
  private long: string | undefined;

  constructor(onChange: () => void) {
    this.onChange = onChange;
    const { area } = this;
    const picker = byId<HTMLInputElement>('file');
    area.addEventListener('paste', (event) => this.intercept(event, event.clipboardData?.getData('text/plain') ?? ''));
    area.addEventListener('beforeinput', (event) => area.readOnly || this.intercept(event, event.data ?? ''));
    area.addEventListener('input', () => this.set(area.value));
    area.addEventListener('dragover', (event) => event.preventDefault());
    area.addEventListener('drop', (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      this.open(file);
    });
    byId('open').addEventListener('click', () => picker.click());
    picker.addEventListener('change', async () => {
      if (picker.files?.[0]) await this.open(picker.files[0]);
      picker.value = '';
    });
    byId('clear').addEventListener('click', () => {
      this.set('');
      area.focus();
    });
  }

  get text(): string {
    return this.long ?? this.area.value;
  }

  set(text: string): void {
    const isLong = text.length > LONGEST_EDITABLE;
    const shown = isLong ? text.slice(0, PREVIEW) : text;
    this.long = isLong ? text : undefined;
    // Setting the same text again would move the cursor.
    if (this.area.value !== shown) this.area.value = shown;
    this.area.readOnly = isLong;
    this.note.textContent = isLong
      ? `This log has ${text.length.toLocaleString('en')} characters, too many to edit. Its start is shown here, and all of it is masked.`
      : '';
    this.onChange();
  }

  /** Takes a long insertion before the text area does. An insertion into a long log replaces it. */
  private intercept(event: Event, inserted: string): void {
    if (inserted === '' || (this.long === undefined && inserted.length <= LONGEST_EDITABLE)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.area;
    this.set(
      this.long === undefined ? value.slice(0, selectionStart) + inserted + value.slice(selectionEnd) : inserted,
    );
  }

  private async open(file: File): Promise<void> {
    const refuse = (reason: string): void => {
      this.note.textContent = `${file.name} was not opened: ${reason}.`;
    };
    if (file.size > LARGEST_FILE) return refuse('it is over 100 MB; use the piimask command');
    const text = await file.text().catch(() => undefined);
    if (text === undefined) return refuse('it cannot be read');
    // In UTF-16 or a packed file no rule would match, and the log would look clean.
    if (text.slice(0, PREVIEW).includes('\0')) return refuse('it is not UTF-8 text; use the piimask command');
    this.set(text);
  }
}
