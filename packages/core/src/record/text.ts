import { jsonEdits } from '../json/edits.js';
import { scanScalar } from '../json/scalar.js';
import type { Masking } from '../policy/masking.js';
import { rootScope } from '../policy/scope.js';
import { isMarker } from '../strategies/markers.js';
import { type Edit, NO_EDITS, shifted } from '../text/edit.js';
import { readContainer } from '../text/readers/container.js';
import { Search } from '../text/search.js';
import { asText, editsFor } from '../text/strings.js';
import { withUncovered } from '../text/uncovered.js';

/** What one line of a stream leaves open for the next, such as `"credentials":{`. */
export interface Carry {
  text: string;
}

/** Is told each place that is about to be masked, in the order of the text. */
type MoveTo = (offset: number) => void;

const OPENER = /^\ufeff?[ \t]*(?:\{|\[(?=\s*[{["]))|\{(?=\s*")/gm;
/** Starts at a line's first `{"`, and takes the rest of the line. */
const TAIL = /\{ ?"[^\n]*/g;

/** Paths apply to a record that is cut short or broken too. */
function findInText(search: Search, text: string): void {
  const { policy } = search.masking;
  if (policy.paths) {
    OPENER.lastIndex = search.carried;
    while (OPENER.test(text)) {
      const open = OPENER.lastIndex - 1;
      OPENER.lastIndex = readContainer(
        search,
        text,
        open,
        rootScope(policy),
        undefined,
        open + Number(text[open + 1] === '"'),
      );
    }
    // Keys are read below, as they are without any path.
    search.hits = search.hits.filter(({ rule }) => policy.pathRules.has(rule) || rule.failure !== undefined);
    // The paths of the next line would start from the wrong place, so only keys are carried.
    search.carry = '';
  }
  search.find(text);
}

function searchAfter(carried: string, text: string, masking: Masking): Search {
  const search = new Search(masking, undefined, carried.length + text.length);
  search.carried = carried.length;
  search.guarded(carried + text, () => findInText(search, carried + text));
  return search;
}

function editsOf(search: Search, carried: string, text: string, offset: number, moveTo?: MoveTo): readonly Edit[] {
  if (search.hits.length === 0) return NO_EDITS;
  const hits = withUncovered(search, carried + text).filter((hit) => hit.end > carried.length);
  for (const hit of hits) hit.start = Math.max(hit.start, carried.length);
  const shift = offset - carried.length;
  const whole = carried + text;
  if (!moveTo) return shifted(editsFor(hits, whole, search.masking), shift);
  return hits.flatMap((hit) => {
    moveTo(hit.start + shift);
    return shifted(editsFor([hit], whole, search.masking), shift);
  });
}

function outsideAllow(text: string, masking: Masking): Edit[] {
  const rule = masking.policy.outsideAllow;
  const lines = [...text.matchAll(/\S[^\r\n]*/g)].filter(([line]) => !isMarker(line));
  return lines.flatMap(({ 0: line, index: start }) =>
    rule ? { start, end: start + line.length, text: asText(masking.replace(rule, line, 'string', undefined)) } : [],
  );
}

/**
 * The edits for text that is not one JSON document. With `findsRecords`, a JSON object that ends a line is masked as
 * a record, as it would be without the prefix that Kubernetes or syslog gave it.
 */
export function textEdits(
  text: string,
  masking: Masking,
  findsRecords: boolean,
  carry?: Carry,
  moveTo?: MoveTo,
): readonly Edit[] {
  if (masking.policy.outsideAllow) return outsideAllow(text, masking);
  const parts: (readonly Edit[])[] = [];
  let carried = carry?.text ? `${carry.text}\n` : '';
  let done = 0;
  for (const { 0: tail, index } of findsRecords && text.includes('}') ? text.matchAll(TAIL) : []) {
    if (!tail.trimEnd().endsWith('}') || !scanScalar(tail, 0)) continue;
    const prefix = `${text.slice(done, index)}{`;
    masking.setRecord(undefined);
    const search = searchAfter(carried, prefix, masking);
    // The text before it names the object, as in `credentials: {"a":1}`, so it is a value and no record.
    if (search.carry || search.hits.some(({ end }) => end >= carried.length + prefix.length)) break;
    parts.push(editsOf(search, carried, prefix, done, moveTo));
    moveTo?.(index);
    parts.push(shifted(jsonEdits(tail, masking) ?? [], index));
    carried = '';
    done = index + tail.length;
  }
  masking.setRecord(undefined);
  // A line reads the same with its line end and without.
  const rest = text.slice(done, text.endsWith('\n') ? (text.endsWith('\r\n') ? -2 : -1) : undefined);
  const search = searchAfter(carried, rest, masking);
  if (carry) carry.text = search.carry;
  const last = editsOf(search, carried, rest, done, moveTo);
  return parts.length === 0 ? last : [...parts, last].flat();
}

/** The edits for several lines of a stream. Each finding gets its own line's number, and no line end is taken away. */
export function editsInLines(text: string, masking: Masking, carry?: Carry): readonly Edit[] {
  const first = masking.line;
  let lineEnd = text.indexOf('\n');
  const moveTo = (offset: number): void => {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf('\n', lineEnd + 1))
      masking.line &&= masking.line + 1;
  };
  const edits = textEdits(text, masking, true, carry, moveTo);
  masking.line = first;
  return edits.map((edit) => {
    const ends = text.slice(edit.start, edit.end).match(/\r?\n/g) ?? [];
    return { ...edit, text: edit.text + ends.slice(edit.text.split('\n').length - 1).join('') };
  });
}
