import { isUtf8, toText } from '../../packages/core/src/platform/index.js';
import { decodeBytes } from '../../packages/core/src/text/bytes.js';
import { byId, legible } from './dom.js';

/** A browser takes seconds to lay out megabytes in a text area, so a longer log is only previewed there. */
const LONGEST_EDITABLE = 100_000;
const PREVIEW = 5000;
const LARGEST_FILE = 100_000_000;

/** The box for the log, with its ways to get one: typing, pasting, dropping and opening a file. */
export class LogEditor {
  /** Kept beside the text area, which changes line ends. A byte that is not UTF-8 is a lone surrogate, as in the core. */
  text = '';
  private readonly area = byId<HTMLTextAreaElement>('log');
  private readonly note = byId('log-note');

  /** `onReplace` is called before the user replaces all of the log. */
  constructor(
    private readonly onChange: () => void,
    private readonly onReplace: () => void,
  ) {
    const { area } = this;
    const picker = byId<HTMLInputElement>('file');
    area.addEventListener('paste', (event) => this.intercept(event, event.clipboardData?.getData('text/plain') ?? ''));
    area.addEventListener('beforeinput', (event) => {
      if (area.readOnly) return;
      this.intercept(event, event.data ?? '');
      if (!event.defaultPrevented && this.isAllSelected) onReplace();
    });
    area.addEventListener('input', () => {
      const isCrLf = this.text.includes('\r\n') && !/(?<!\r)\n/.test(this.text);
      this.set(isCrLf ? area.value.replaceAll('\n', '\r\n') : area.value);
    });
    // Anywhere on the page: the browser would otherwise leave it to show the file.
    addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
    addEventListener('drop', (event) => {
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
      this.replace('');
      area.focus();
    });
  }

  set(text: string): void {
    const isLong = text.length > LONGEST_EDITABLE;
    const shown = legible(isLong ? text.slice(0, PREVIEW) : text).replace(/\r\n?/g, '\n');
    this.text = text;
    // Setting the same text again would move the cursor.
    if (this.area.value !== shown) this.area.value = shown;
    this.area.readOnly = isLong;
    this.note.textContent = isLong
      ? `This log has ${text.length.toLocaleString('en')} characters, too many to edit. Its start is shown here, and all of it is masked.`
      : '';
    this.onChange();
  }

  private get isAllSelected(): boolean {
    const { readOnly, value, selectionStart, selectionEnd } = this.area;
    return readOnly || selectionEnd - selectionStart === value.length;
  }

  private replace(text: string): void {
    this.onReplace();
    this.set(text);
  }

  /** Takes an insertion before the text area does if that would be slow, or would change a whole log's line ends. */
  private intercept(event: Event, inserted: string): void {
    const { readOnly, value, selectionStart, selectionEnd } = this.area;
    const isWhole = this.isAllSelected && inserted !== '' && (readOnly || (inserted + this.text).includes('\r'));
    if (!isWhole && inserted.length <= LONGEST_EDITABLE) return;
    event.preventDefault();
    if (this.isAllSelected) this.replace(inserted);
    else this.set(value.slice(0, selectionStart) + inserted + value.slice(selectionEnd));
  }

  private async open(file: File): Promise<void> {
    const refuse = (reason: string): void => {
      this.note.textContent = `${file.name} was not opened: ${reason}.`;
    };
    if (file.size > LARGEST_FILE) return refuse('it is over 100 MB; use the piimask command');
    const buffer = await file.arrayBuffer().catch(() => undefined);
    if (buffer === undefined) return refuse('it cannot be read');
    const bytes = new Uint8Array(buffer);
    // In UTF-16 or a packed file no rule would match, and the log would look clean.
    if (bytes.includes(0)) return refuse('it is binary or UTF-16; use the piimask command');
    this.replace(isUtf8(bytes) ? toText(bytes, 'utf8') : decodeBytes(toText(bytes, 'latin1')));
  }
}
