// Joins the editors, the worker and the result.
import { Comparison } from './comparison.js';
import { byId, create } from './dom.js';
import { LogEditor } from './log-editor.js';
import type { Reply, Request, Result, View } from './messages.js';
import { SAMPLES } from './samples.js';

/** The build puts the worker's code here, so that the page is one file. */
declare const WORKER_SOURCE: string;

const TYPING_PAUSE_MS = 120;

const worker = new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' })));
const config = byId<HTMLTextAreaElement>('config');
const save = byId<HTMLButtonElement>('save');
const log = new LogEditor(maskSoon);
const comparison = new Comparison();
const view: View = { page: 0, onlyChanged: false };

let latest = 0;
let pages = 1;
let sentLog: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

const send = (request: Request): void => worker.postMessage(request);
const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function maskSoon(): void {
  const id = ++latest;
  save.disabled = true;
  byId('result').ariaBusy = 'true';
  for (const [button, sample] of sampleButtons) button.ariaPressed = String(sample.log === log.text);
  clearTimeout(timer);
  timer = setTimeout(() => {
    const isNew = log.text !== sentLog;
    sentLog = log.text;
    if (isNew) view.page = 0;
    send({ type: 'mask', id, log: isNew ? sentLog : undefined, config: config.value, view });
  }, TYPING_PAUSE_MS);
}

function changeView(change: Partial<View>): void {
  send({ type: 'view', view: Object.assign(view, { page: 0 }, change) });
}

function showProblem(message: string): void {
  byId('config-error').textContent = message.replace(/^line:(\d+):(\d+)/, 'Line $1, column $2');
  config.ariaInvalid = String(message !== '');
  byId('result').classList.toggle('stale', message !== '');
}

function summaryOf({ progress, lines, rules }: Result): string {
  if (progress < 1) return `Masking ${counted(lines, 'line')}… ${Math.floor(progress * 100)}%`;
  if (lines === 0) return 'Paste a log above, or pick a sample';
  const spans = rules.reduce((sum, [, count]) => sum + count, 0);
  return `${spans === 0 ? 'Nothing' : counted(spans, 'span')} hidden in ${counted(lines, 'line')}`;
}

function showRules({ rules }: Result): void {
  const list = byId('rules');
  const focused = list.querySelector<HTMLButtonElement>(':focus')?.value;
  const buttons = rules.map(([rule, count]) => {
    const button = create('button', '', `${rule} `, create('b', '', count.toLocaleString('en')));
    button.value = rule;
    button.ariaPressed = String(rule === view.rule);
    button.addEventListener('click', () => changeView({ rule: rule === view.rule ? undefined : rule }));
    return button;
  });
  list.replaceChildren(...buttons);
  buttons.find(({ value }) => value === focused)?.focus({ preventScroll: true });
}

function showResult(result: Result): void {
  const isDone = result.progress === 1;
  if (isDone && !result.rules.some(([rule]) => rule === view.rule)) view.rule = undefined;
  [view.page, pages] = [result.page, result.pages];
  showProblem('');
  showRules(result);
  comparison.show(result.rows);
  byId('summary').textContent = summaryOf(result);
  byId('result').ariaBusy = String(!isDone);
  save.disabled = !isDone || result.lines === 0;
  byId('pages').hidden = pages === 1;
  byId('page').textContent = `Page ${view.page + 1} of ${pages.toLocaleString('en')}`;
  // A button that is really disabled would drop the keyboard's focus.
  byId('previous').ariaDisabled = String(view.page === 0);
  byId('next').ariaDisabled = String(view.page === pages - 1);
}

function turnPage(by: number): void {
  const page = view.page + by;
  if (page < 0 || page >= pages) return;
  changeView({ page });
  byId('result').scrollIntoView();
}

function download(file: Blob): void {
  const link = Object.assign(create('a', ''), { href: URL.createObjectURL(file), download: 'masked.log' });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
  if (data.type === 'saved') download(data.file);
  else if (data.id !== latest) return;
  else if (data.type === 'result') showResult(data);
  else {
    showProblem(data.message);
    byId('summary').textContent = 'Not masked: the configuration has an error';
    byId('result').ariaBusy = 'false';
  }
});
worker.addEventListener('error', () => {
  byId('summary').textContent = 'The masking failed. Try a shorter log, or a newer browser.';
  byId('result').classList.add('stale');
  byId('result').ariaBusy = 'false';
});

const sampleButtons = new Map(SAMPLES.map((sample) => [create('button', '', sample.name), sample]));
for (const [button, sample] of sampleButtons) {
  button.addEventListener('click', () => {
    // A configuration that the user wrote is kept, to be tried on the sample.
    if (config.value.trim() === '' || SAMPLES.some((each) => each.config === config.value))
      config.value = sample.config;
    log.set(sample.log);
  });
}
byId('samples').append(...sampleButtons.keys());

config.addEventListener('input', maskSoon);
save.addEventListener('click', () => send({ type: 'save' }));
byId('changed').addEventListener('change', () =>
  changeView({ onlyChanged: byId<HTMLInputElement>('changed').checked }),
);
byId('previous').addEventListener('click', () => turnPage(-1));
byId('next').addEventListener('click', () => turnPage(1));
[...sampleButtons.keys()][0].click();
