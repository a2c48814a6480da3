import { Where } from '../../catalog/spares.js';
import { chainOnMembers, chainWithin, type RuleChain } from '../../policy/rule-chain.js';
import { plainValue, type Search } from '../search.js';
import type { Name } from './name.js';

const HEAD = /(?<=(?:^|\n)([ \t]{0,64}(?:- )?))[^\n:]{1,128}: ?((?:![\w!]{1,30} )?[|>][+-]?)?[ \t]*(?=\r?\n|$)/y;
const LINE = /\r?\n([ \t]*)(- )?(?:([\w.-]{1,128}):(?: +|(?=\r?\n|$)))?([^\r\n]*)/y;

/** Reads the indented lines under a key, as YAML writes them. Returns where they end, or -1 if it starts no block. */
export function readBlock(search: Search, text: string, name: Name, chain: RuleChain): number {
  HEAD.lastIndex = name.start;
  const head = HEAD.exec(text);
  if (!head) return -1;
  const [heading, indent, isScalar] = head;
  let end = HEAD.lastIndex;
  for (LINE.lastIndex = end; end < text.length; LINE.lastIndex = end) {
    const line = LINE.exec(text);
    if (!line || line[1].length + (line[2] ? 1 : 0) <= indent.length) return end;
    const [all, spaces, , member, rest] = line;
    const lineStart = end + all.indexOf('\n') + 1 + spaces.length;
    end += all.length;
    const start = isScalar ? lineStart : end - rest.length;
    const quoted = !isScalar && /^(["']).*\1,?$/.test(rest);
    // Skip the frames of a stack trace, which are indented too, and lone `|` or `>` indicators.
    if (/^(?:at .*:\d+\)?|at .*\)|[|>][+-]?)$/.test(rest)) continue;
    const key = member === undefined || isScalar ? undefined : search.policy.keys.get(member);
    const where = key || isScalar ? Where.BARE : Where.BARE | Where.PROSE | Where.ELEMENT;
    const value = quoted
      ? plainValue(text, start + 1, text.lastIndexOf(rest[0], end - 1))
      : plainValue(text, start, end, where);
    search.offer(
      key ? chainWithin(chainOnMembers(chain), key.rules) : chain,
      key?.name ?? name.key.name,
      name.start,
      value,
    );
  }
  search.carry ||= indent + heading;
  return end;
}
