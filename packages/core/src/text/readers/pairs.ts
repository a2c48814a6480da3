import { standsAt } from '../../detectors/detector.js';
import { keyNamedBy, rulesForPair } from '../../policy/beside.js';
import type { Search } from '../search.js';
import { readPart } from './multipart.js';
import { isQuote, readQuoted } from './quoted.js';
import { type Field, ValueReader, valueStart } from './value.js';

const WORD = /[\w.-]{1,100}/y;
const BRACE_OR_VALUE = /[{}]|<[A-Za-z]|(?<=[:=>] ?)["']/g;

function nameIn(search: Search, text: string, field: Field): string {
  const start = valueStart(text, field);
  if (isQuote(text.charCodeAt(start))) return readQuoted(search, text, start, true).content;
  return standsAt(WORD, text, start) ? text.slice(start, WORD.lastIndex) : '';
}

/** Sorts fields by the braces or the tag that they stand in. The last group is the one that is open at the end. */
function siblings(search: Search, text: string, fields: readonly Field[]): Field[][] {
  const closed: Field[][] = [];
  const open: Field[][] = [[]];
  let placed = 0;
  BRACE_OR_VALUE.lastIndex = 0;
  for (let match = BRACE_OR_VALUE.exec(text); ; match = BRACE_OR_VALUE.exec(text)) {
    const at = match ? match.index : text.length;
    while (placed < fields.length && fields[placed].from <= at) open[open.length - 1].push(fields[placed++]);
    if (!match) return [...closed, ...open];
    const sign = match[0][0];
    if (sign === '"' || sign === "'") {
      // A brace in a value is no structure, unless fields were found in that value too.
      const { next } = readQuoted(search, text, at, true);
      if (placed === fields.length || fields[placed].from > next) BRACE_OR_VALUE.lastIndex = next;
      continue;
    }
    if (sign !== '{') closed.push(open.pop() as Field[]);
    if (sign !== '}' || open.length === 0) open.push([]);
  }
}

/** Masks the values among fields such as `name` and `value`, where the name beside them is a sensitive one. */
export function readPairs(search: Search, text: string, fields: readonly Field[]): void {
  const { keys } = search.pass.policy;
  const names = new Map(
    fields.filter(({ name }) => name.key.pairName).map((field) => [field, nameIn(search, text, field)]),
  );
  let isSensitive = false;
  for (const [field, name] of names) {
    const key = keyNamedBy(keys, name);
    if (!key?.claim) continue;
    isSensitive = true;
    readPart(search, text, field.name.start, key);
  }
  if (!isSensitive) return;

  const groups = siblings(search, text, fields);
  const wanted: { field: Field; beside: Field[] }[] = [];
  for (const group of groups) {
    // Without braces, pairs follow each other, all with the name first or all with the value first.
    const inOrder = group.length > 0 && names.has(group[0]) ? group : group.toReversed();
    const few = group.length <= 3 ? group.filter((field) => names.has(field)) : undefined;
    let beside: Field[] = [];
    for (const field of inOrder) {
      if (names.has(field))
        beside = [...beside.filter(({ name }) => name.key.name !== field.name.key.name).slice(-3), field];
      else
        wanted.push({
          field,
          beside: few && new Set(few.map(({ name }) => name.key)).size === few.length ? few : beside,
        });
    }
  }
  const values = new ValueReader(search, text);
  for (const { field, beside } of wanted.sort((a, b) => a.field.from - b.field.from)) {
    const rules = rulesForPair(
      keys,
      field.name.key,
      beside.map((name) => [name.name.key, names.get(name)]),
    );
    if (rules.length > 0) values.read({ ...field, inProse: false }, { rules, outer: undefined });
  }
  const last = groups.at(-1)?.at(-1);
  if (last && keyNamedBy(keys, names.get(last))?.claim) {
    search.carry ||= `${JSON.stringify(last.name.key.name)}:${JSON.stringify(names.get(last))},`;
  }
}
