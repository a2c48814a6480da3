// A record that is not one JSON document. It is searched as one string, but for the JSON objects that end its lines.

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

/** Paths apply to a record that is cut short or broken too. */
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
    // Keys are read below, as they are without any path.
    search.hits = search.hits.filter(({ rule }) => policy.pathRules.has(rule) || rule.failure !== undefined);
    // The paths of the next line would start from the wrong place, so only keys are carried.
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

/** Under an `allow` list no text is allowed, so each of its lines goes. */
function searchOutsideAllow(text: string, masking: Masking): Search {
  const search = new Search(masking, undefined, text.length);
  const rule = masking.policy.outsideAllow;
  for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g))
    if (rule && !isMarker(line)) search.add(plainValue(text, index, index + line.length), rule, undefined, index);
  return search;
}

/** The findings of a search. `text` starts with what was carried over, and `moveTo` hears each place before it is masked. */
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

/** A value that spans several lines of a stream leaves their line ends behind. */
function keepingLineEnds(edit: Edit, text: string): Edit {
  const ends = text.slice(edit.start, edit.end).match(/\r?\n/g) ?? [];
  return { ...edit, text: edit.text + ends.slice(edit.text.split('\n').length - 1).join('') };
}

export function findInText(text: string, masking: Masking, form: Form, carry?: Carry, kernel?: Kernel): FoundInText {
  const parts: { offset: number; found: FoundInText }[] = [];
  // In several lines of a stream, each finding gets its own line's number.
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
    // An object that ends a line is masked as a record, as it would be without the prefix that Kubernetes or syslog gave it.
    for (const { 0: tail, index } of form !== 'text' && text.includes('}') ? text.matchAll(TAIL) : []) {
      if (!tail.trimEnd().endsWith('}') || !scanScalar(tail, 0)) continue;
      const prefix = `${text.slice(done, index)}{`;
      const search = searchAfter(carried, prefix, masking);
      // The text before it names the object, as in `credentials: {"a":1}`, so it is a value and no record.
      if (search.carry || search.hits.some(({ end }) => end >= carried.length + prefix.length)) break;
      add(done, search, carried + prefix.slice(0, -1));
      parts.push({ offset: index, found: findInJson(tail, masking, kernel) as FoundInText });
      carried = '';
      done = index + tail.length;
    }
    // A line reads the same with its line end and without.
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
