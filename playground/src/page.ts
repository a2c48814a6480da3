// Joins the editors, the worker and the result.
import { Comparison } from './comparison.js';
import { byId, create } from './dom.js';
import { Inputs } from './inputs.js';
import { Masker } from './masker.js';
import type { Reply, Result, View } from './messages.js';
import { SAMPLES } from './samples.js';

const TYPING_PAUSE_MS = 120;

const masker = new Masker(hear, () => showStopped('The masking failed. Try a shorter log, or a newer browser.'));
const inputs = new Inputs(maskSoon);
const comparison = new Comparison();
const save = byId<HTMLButtonElement>('save');
const pageNumber = byId<HTMLInputElement>('page');
const view: View = { page: 0, onlyChanged: false };

let latest = 0;
let pages = 1;
let shownLog = '';
let timer: ReturnType<typeof setTimeout> | undefined;

/** The page that each button leads to. */
const TURNS: Readonly<Record<string, () => number>> = {
  first: () => 0,
  previous: () => view.page - 1,
  next: () => view.page + 1,
  last: () => pages - 1,
};

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function maskSoon(): void {
  const request = { type: 'mask', id: ++latest, log: inputs.log.text, config: inputs.config.text, view } as const;
  if (request.log !== shownLog) Object.assign(view, { page: 0, rule: undefined });
  shownLog = request.log;
  showState({ isBusy: true, isStale: true });
  clearTimeout(timer);
  timer = setTimeout(() => {
    byId('summary').textContent = 'Masking…';
    masker.send(request);
  }, TYPING_PAUSE_MS);
}

function changeView(change: Partial<View>): void {
  masker.send({ type: 'view', view: Object.assign(view, { page: 0 }, change) });
}

/** Stale rows are those of an earlier log or configuration. They are dimmed, and their controls are off. */
function showState({ isBusy, isStale }: { isBusy: boolean; isStale: boolean }): void {
  byId('result').ariaBusy = String(isBusy);
  byId('result').classList.toggle('stale', isStale);
  byId('rows').inert = isStale;
  for (const id of ['changed', 'rules', 'pages']) byId<HTMLFieldSetElement>(id).disabled = isStale;
  save.disabled = isBusy || isStale || shownLog === '';
}

function showStopped(summary: string): void {
  byId('summary').textContent = summary;
  showState({ isBusy: false, isStale: true });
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
  showRules(result);
  comparison.show(result.rows);
  byId('summary').textContent = summaryOf(result);
  showState({ isBusy: !isDone, isStale: false });
  byId('pages').hidden = pages === 1;
  byId('page-count').textContent = `of ${pages.toLocaleString('en')}`;
  if (document.activeElement !== pageNumber || isDone) pageNumber.value = String(view.page + 1);
  // A button that is really disabled would drop the keyboard's focus.
  for (const [id, target] of Object.entries(TURNS)) byId(id).ariaDisabled = String(within(target()) === view.page);
}

const within = (page: number): number => Math.max(0, Math.min(pages - 1, page));

function turnTo(page: number): void {
  changeView({ page: within(page) });
  byId('result').scrollIntoView();
}

function download(file: Blob): void {
  const link = Object.assign(create('a', ''), { href: URL.createObjectURL(file), download: 'masked.log' });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function hear(reply: Reply): void {
  if (reply.type === 'saved') return void download(reply.file);
  if (reply.id !== latest) return;
  inputs.config.showRefusal(reply.type === 'refused' ? reply : undefined);
  if (reply.type === 'result') showResult(reply);
  else showStopped('Not masked: the configuration has an error');
}

save.addEventListener('click', () => masker.send({ type: 'save' }));
byId('changed').addEventListener('change', () =>
  changeView({ onlyChanged: byId<HTMLInputElement>('changed').checked }),
);
for (const [id, target] of Object.entries(TURNS))
  byId(id).addEventListener('click', () => within(target()) === view.page || turnTo(target()));
pageNumber.addEventListener('change', () => turnTo(Math.floor(pageNumber.valueAsNumber || view.page + 1) - 1));
inputs.show(SAMPLES[0].log, SAMPLES[0].config);
