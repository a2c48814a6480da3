import { isPlainText } from '../catalog/values.js';
import { matchAt } from '../regex/sticky.js';
import { DETECTORS } from './detectors/table.js';
import type { Hit } from './search.js';
import type { Engine } from './watches.js';

const isKept = (hit: Hit): boolean => hit.rule.strategy.action === 'keep';
const isEcho = ({ finder }: Hit): boolean => finder?.isGuess === true;
export const showsNothing = ({ rule: { strategy } }: Hit): boolean =>
  strategy.opaque === true || strategy.action === 'remove';

export const isKnownSecret = ({ rule }: Hit, policy: Engine): boolean =>
  rule === policy.watches.secrets?.finders[0].rule;

const rankOf = (hit: Hit): number => (hit.finder?.isExact && isKept(hit) ? -2 : hit.finder ? hit.rule.index : -1);

/** The built-in sort takes longer to start than an insertion sort takes for a few items. */
export function sortInPlace<Item>(items: Item[], compare: (a: Item, b: Item) => number): void {
  if (items.length > 16) return void items.sort(compare);
  for (let next = 1; next < items.length; next++) {
    const item = items[next];
    let at = next;
    for (; at > 0 && compare(item, items[at - 1]) < 0; at--) items[at] = items[at - 1];
    items[at] = item;
  }
}

function byPlace(a: Hit, b: Hit): number {
  if (a.start !== b.start || a.end !== b.end) return a.start - b.start || b.end - a.end;
  if (a.isGuess !== b.isGuess) return a.isGuess ? 1 : -1;
  // A field's hit sorts before a finder's, as a key's rule comes first in a record. Fields stay in reading order.
  return rankOf(a) - rankOf(b);
}

/** Whether a `keep` hit cancels a hit in it. A kept field is not searched, and a kept span outranks later finders. */
function exempts(kept: Hit, hit: Hit): boolean {
  if (hit.end > kept.end) return false;
  if (hit.isGuess) return true;
  if (kept.finder && kept.rule.index >= hit.rule.index) return false;
  // A span does not undo the user's own rule for a key.
  if (kept.finder && !hit.finder && !hit.rule.kind) return false;
  // A pattern must cover a field's label too. One for all UUIDs would otherwise spare `token=<a UUID>`.
  return hit.finder !== undefined || kept.finder?.isExact === true || (hit.anchor >= kept.start && !kept.detector);
}

function union(group: readonly Hit[], end: number, text: string, policy: Engine): Hit {
  const [{ start }] = group;
  const opaque = group.filter(showsNothing).sort((a, b) => a.rule.index - b.rule.index)[0];
  const chosen = opaque ?? { ...group[0], rule: { ...group[0].rule, strategy: policy.redact } };
  return { ...chosen, start, end, content: text.slice(start, end), type: 'string' };
}

/**
 * Sorts hits and removes overlaps. Of two with the same range, a field wins, and then the first rule. A hit inside
 * another is dropped if the outer one is a field or its strategy shows nothing. All other overlaps merge into one span,
 * which gets the first of their rules whose strategy shows nothing, or else `redact`.
 */
export function resolveOverlaps(hits: Hit[], text: string, policy: Engine): Hit[] {
  const spans: Hit[] = [];
  let group: Hit[] | undefined;
  let end = 0;
  let kept: Hit | undefined;
  sortInPlace(hits, byPlace);
  for (let i = 0; i < hits.length; i++) {
    const hit = hits[i];
    if (isKept(hit)) {
      if (!kept || hit.end > kept.end) kept = hit;
    } else if (kept && exempts(kept, hit) && !isKnownSecret(hit, policy)) continue;
    else if (hit.start >= end) {
      if (group) spans[spans.length - 1] = union(group, end, text, policy);
      spans.push(hit);
      group = undefined;
      end = hit.end;
    } else {
      const outer = spans[spans.length - 1];
      const sameRange = hit.start === outer.start && hit.end === outer.end;
      if (hit.end <= outer.end && (sameRange || (!outer.finder && !outer.isGuess) || showsNothing(outer))) continue;
      group ??= [outer];
      group.push(hit);
      end = Math.max(end, hit.end);
    }
  }
  if (group) spans[spans.length - 1] = union(group, end, text, policy);
  return spans;
}

/** Six or more digits, perhaps in groups and with a few letters, that touch a hit or are joined to it by one sign. */
const NUMBER = String.raw`[A-Za-z]{0,4}\+?\d(?:[ ().-]{0,2}\d|[A-Z]){5,64}`;
/** The rest of a token or a hash. */
const RUN = String.raw`[\w$][\w$+/=.,-]{10,1024}\w`;
const GLUED_AFTER = new RegExp(String.raw`[-._+]?${NUMBER}\w{0,64}|(${RUN})`, 'y');
const GLUED_BEFORE = new RegExp(
  String.raw`(?<=[\w-])(?<=(?<![\w+])(?:(\+?${NUMBER}[-_]?)|([\w-]{11,512}[A-Za-z\d])))`,
  'y',
);

const mayBeGlued = (text: string, at: number): boolean =>
  at >= 0 && at < text.length && !' "\',:;&<>@'.includes(text[at]);

/** Widens a hit, within `from` and `to`, over a number or token glued to it, which has no boundary to be found by. */
function widened(hit: Hit, from: number, to: number, text: string, policy: Engine): Hit {
  // Widen only the hits of built-in detectors and phrasings: a user's detector, pattern or literal gives exact spans.
  if (hit.by !== 'form' && hit.by !== 'phrasings') return hit;
  if (!mayBeGlued(text, hit.start - 1) && !mayBeGlued(text, hit.end)) return hit;
  if (hit.by === 'form' && !Object.hasOwn(DETECTORS, hit.detector ?? '')) return hit;
  const [, number, runBefore] = (hit.by === 'form' && matchAt(GLUED_BEFORE, text, hit.start)) || [];
  const [after = '', runAfter] = matchAt(GLUED_AFTER, text, hit.end) ?? [];
  const before = number ?? (runBefore === undefined || isPlainText(runBefore) ? '' : runBefore);
  const start = Math.max(from, hit.start - before.length);
  const end = runAfter !== undefined && isPlainText(runAfter) ? hit.end : Math.min(hit.end + after.length, to);
  // Ignore a gain of one or two characters: a lone sign between two hits is not a value.
  return end - start <= hit.end - hit.start + 2 ? hit : union([{ ...hit, start }], end, text, policy);
}

/** The spans to replace in a text, in order. An echo counts only where no other span covers it. */
export function settleHits(hits: Hit[], text: string, policy: Engine): Hit[] {
  const hasEchoes = hits.some(isEcho);
  const own = hasEchoes ? hits.filter((hit) => !isEcho(hit)) : hits;
  const found = own.length === 1 && !isKept(own[0]) ? own : resolveOverlaps(own, text, policy);
  let wide: Hit[] | undefined;
  for (let i = 0; i < found.length; i++) {
    const to = i + 1 < found.length ? found[i + 1].start : text.length;
    const hit = widened(found[i], i > 0 ? found[i - 1].end : 0, to, text, policy);
    if (hit === found[i]) continue;
    wide ??= [...found];
    wide[i] = hit;
  }
  const spans = wide ? resolveOverlaps(wide, text, policy) : found;
  if (!hasEchoes) return spans;
  let next = 0;
  const isUncovered = ({ start, end }: Hit): boolean => {
    while (next < spans.length && spans[next].end <= start) next++;
    return !(next < spans.length && spans[next].start <= start && end <= spans[next].end);
  };
  const echoes = hits.filter(isEcho).sort(byPlace).filter(isUncovered);
  return echoes.length === 0 ? spans : resolveOverlaps([...hits.filter(isKept), ...spans, ...echoes], text, policy);
}
