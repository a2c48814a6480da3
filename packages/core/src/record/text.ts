// Searches a record that is not one JSON document as one string, except for the JSON objects that end its lines.

import { rootScope } from '../policy/scope.js';
import { scanScalar } from '../scan/json.js';
import { isMarker } from '../strategies/markers.js';
import { type Edit, shifted } from '../text/edit.js';
import { settleHits } from '../text/overlap.js';
import { readContainer } from '../text/readers/container.js';
import { type Hit, plainValue, Search } from '../text/search.js';
import { hitsOfFinders } from '../text/strings.js';
import type { FoundInText } from './findings.js';
import { findInJson } from './json.js';
import type { Kernel } from './kernel.js';
import type { Masking } from './masking.js';
import type { Form } from './record.js';

/** What one line of a stream leaves open for the next, such as `"credentials":{`. */
export interface Carry {
  text: string;
}

const OPENER = /^\ufeff?[ \t]*(?:\{|\[(?=\s*[{["]))|\{(?=\s*")/gm;
/** Starts at a line's first `{"`, and takes the rest of the line. */
const TAIL = /\{ ?"[^\n]*/g;

/** Searches a text, and first applies path rules to any JSON in it, so that they work on truncated or broken JSON. */
function searchWithPaths(search: Search, text: string): void {
  const { policy } = search;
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
    // Keep only failures and the hits of path rules. The search below applies key rules, as it does without paths.
    search.hits = search.hits.filter(({ rule }) => policy.pathRules.has(rule) || rule.failure !== undefined);
    // Drop what this read left open: paths on the next line would start from the wrong root. Only keys are carried.
    search.carry = '';
  }
  search.find(text, policy.watches.placesIn(text, true));
}

function searchAfter(carried: string, text: string, masking: Masking): Search {
  const search = new Search(masking, undefined, carried.length + text.length);
  search.carried = carried.length;
  masking.setRecord(undefined);
  search.guarded(carried + text, () => searchWithPaths(search, carried + text));
  return search;
}

/** An `allow` list allows no plain text, so this hides each line of it. */
function searchOutsideAllow(text: string, masking: Masking): Search {
  const search = new Search(masking, undefined, text.length);
  const rule = masking.policy.outsideAllow;
  for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g))
    if (rule && !isMarker(line)) search.add(plainValue(text, index, index + line.length), rule, undefined, index);
  return search;
}

/** Wraps a search's findings. `text` starts with the carried text. `moveTo` gets each hit's offset before masking. */
function foundBy(search: Search, text: string, masking: Masking, moveTo: (offset: number) => void): FoundInText {
  const { carried } = search;
  let { hits } = search;
  const settled = (): Hit[] => settleHits(hits, text, masking.policy).filter(({ end }) => end > carried);
  if (hits.length > 0) for (const hit of settled()) masking.note(hit);
  return {
    findAlso(finders): void {
      masking.setRecord(undefined);
      hits = [...hits, ...hitsOfFinders(text, masking, undefined, finders)];
    },
    edits: () =>
      (hits.length === 0 ? [] : settled()).flatMap((hit) => {
        const start = Math.max(hit.start, carried);
        moveTo(start - carried);
        return shifted(masking.editsFor([{ ...hit, start }], text), -carried);
      }),
  };
}

export function movedBy(offset: number, found: FoundInText): FoundInText {
  return { findAlso: (finders) => found.findAlso(finders), edits: () => shifted(found.edits(), offset) };
}

/** Appends the line ends that an edit would remove, so that masking a multi-line value keeps the count of lines. */
function keepingLineEnds(edit: Edit, text: string): Edit {
  const ends = text.slice(edit.start, edit.end).match(/\r?\n/g) ?? [];
  return { ...edit, text: edit.text + ends.slice(edit.text.split('\n').length - 1).join('') };
}

export function findInText(text: string, masking: Masking, form: Form, carry?: Carry, kernel?: Kernel): FoundInText {
  const parts: { offset: number; found: FoundInText }[] = [];
  // For `lines`, advance `masking.line` with the offset, so that each finding reports its own line number.
  let lineEnd = form === 'lines' ? text.indexOf('\n') : -1;
  const moveTo = (offset: number): void => {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf('\n', lineEnd + 1))
      masking.line &&= masking.line + 1;
  };
  const add = (offset: number, search: Search, searched: string): void =>
    void parts.push({ offset, found: foundBy(search, searched, masking, (at) => moveTo(offset + at)) });

  if (masking.policy.outsideAllow) add(0, searchOutsideAllow(text, masking), text);
  else {
    let carried = carry?.text ? `${carry.text}\n` : '';
    let done = 0;
    // Mask an object that ends a line as a record, as it would be without its prefix from Kubernetes or syslog.
    for (const { 0: tail, index } of form !== 'text' && text.includes('}') ? text.matchAll(TAIL) : []) {
      if (!tail.trimEnd().endsWith('}') || !scanScalar(tail, 0)) continue;
      const prefix = `${text.slice(done, index)}{`;
      const search = searchAfter(carried, prefix, masking);
      // Stop if the prefix names the object, as in `credentials: {"a":1}`: the object is then a value, not a record.
      if (search.carry || search.hits.some(({ end }) => end >= carried.length + prefix.length)) break;
      add(done, search, carried + prefix.slice(0, -1));
      parts.push({ offset: index, found: findInJson(tail, masking, kernel) as FoundInText });
      carried = '';
      done = index + tail.length;
    }
    // Leave out the final line end, so that a line is masked the same with and without it.
    const rest = text.slice(done, text.endsWith('\n') ? (text.endsWith('\r\n') ? -2 : -1) : undefined);
    const search = searchAfter(carried, rest, masking);
    if (carry) carry.text = search.carry;
    add(done, search, carried + rest);
  }
  return {
    findAlso(finders): void {
      for (const { found } of parts) found.findAlso(finders);
    },
    edits(): readonly Edit[] {
      const edits = parts.flatMap(({ offset, found }) => {
        moveTo(offset);
        return shifted(found.edits(), offset);
      });
      return form === 'lines' ? edits.map((edit) => keepingLineEnds(edit, text)) : edits;
    },
  };
}
