import { byId, create, legible } from './dom.js';
import type { Result, Span } from './messages.js';

const HINT = 'Choose a marked span, by mouse or with Tab and the arrow keys, to see why it is hidden.';
const STEPS: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

interface Marks {
  span: Span;
  before: HTMLElement;
  after: HTMLElement;
}

/** The table of lines before and after. All its spans share one stop of the Tab key. */
export class Comparison {
  private readonly body = byId('rows');
  private readonly detail = byId('detail');
  private marks: Marks[] = [];
  private chosen = 0;
  private shown = '';

  constructor() {
    const choose = ({ target }: Event): void => {
      const index = this.marks.findIndex(({ before, after }) => before === target || after === target);
      if (index >= 0) this.choose(index);
    };
    this.body.addEventListener('click', choose);
    this.body.addEventListener('focusin', choose);
    this.body.addEventListener('keydown', (event) => {
      const step = STEPS[event.key];
      if (step === undefined || event.altKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.marks[Math.max(0, Math.min(this.marks.length - 1, this.chosen + step))].after.focus();
    });
  }

  show(rows: Result['rows']): void {
    // While a long log is masked, the same page comes again and again, and the focus should stay where it is.
    const key = JSON.stringify(rows);
    if (key === this.shown) return;
    [this.shown, this.marks, this.chosen] = [key, [], 0];
    this.body.replaceChildren(...rows.map((row) => this.draw(row)));
    this.marks[0]?.after.setAttribute('tabindex', '0');
    this.detail.textContent = this.marks.length > 0 ? HINT : '';
  }

  private draw({ line, pieces, cut }: Result['rows'][number]): HTMLElement {
    const [before, after] = [create('td', 'before'), create('td', 'after')];
    for (const piece of pieces) {
      const marks = typeof piece === 'string' ? { before: legible(piece), after: legible(piece) } : this.mark(piece);
      before.append(marks.before);
      after.append(marks.after);
    }
    for (const cell of cut ? [before, after] : []) {
      cell.append(create('span', 'cut', 'The rest is not shown. It is masked, and is in the saved log.'));
    }
    const number = create('th', '', String(line));
    number.scope = 'row';
    const isChanged = cut || pieces.some((piece) => typeof piece !== 'string');
    return create('tr', isChanged ? '' : 'unchanged', number, before, after);
  }

  private mark(span: Span): Marks {
    const marks = { span, before: create('mark', '', span.before), after: create('mark', '', span.after) };
    marks.before.title = span.rule;
    marks.after.dataset.rule = span.rule;
    marks.after.tabIndex = -1;
    this.marks.push(marks);
    return marks;
  }

  private choose(index: number): void {
    for (const [at, isChosen] of [
      [this.chosen, false],
      [index, true],
    ] as const) {
      const { before, after } = this.marks[at];
      before.classList.toggle('chosen', isChosen);
      after.classList.toggle('chosen', isChosen);
      after.tabIndex = isChosen ? 0 : -1;
    }
    this.chosen = index;
    const { rule, kind, strategy, path, reason } = this.marks[index].span;
    const facts = Object.entries({
      Rule: rule,
      Kind: kind,
      Strategy: strategy,
      Path: path === '$' ? undefined : path,
      Reason: reason,
    }).filter((fact): fact is [string, string] => Boolean(fact[1]));
    this.detail.replaceChildren(
      ...facts.flatMap(([name, value]) => [create('span', '', `${name} `, create('code', '', value)), ' ']),
    );
    // A small screen has no room for a footer that stays in view, and shows this under the span.
    this.marks[index].after.dataset.facts = facts.map((fact) => fact.join(': ')).join('\n');
  }
}
