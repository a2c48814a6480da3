// Lays the default trigger table out again, for speed: the entries of one chain lie together, and the entries of one
// text become one, with all their cues in its group. The result has the same layout and gives the same candidates.

/** `L` has the exports of the core's `scan/layout.ts` and `scan/automata.ts`. */
export function compacted({ bytes, ints }, L) {
  const int = (at) => ints[at >> 2];
  const result = Array.from(ints.subarray(0, L.FIRST_ENTRY >> 2));
  const append = (values) => 4 * (result.push(...values) - values.length);
  const groups = new Map();
  const cuesOf = (group) =>
    Array.from({ length: int(group + L.GROUP_COUNT) }, (_, i) => group + L.GROUP_BYTES + i * L.CUE_BYTES);

  function joined(own) {
    const cues = [...new Map(own.flatMap(cuesOf).map((cue) => [int(cue + L.CUE_ID), cue])).values()];
    if (!groups.has(`${own}`)) {
      if (cues.length > L.MOST_CUES) throw new RangeError('the kernel has a bit for each cue of a group');
      const rows = cues.flatMap((cue) => [
        ...ints.subarray(cue >> 2, (cue + L.CUE_BEFORE_WORD) >> 2),
        ...[L.CUE_BEFORE, L.CUE_AFTER].flatMap((side) => L.symbolsAfterWord(int(cue + side))),
      ]);
      groups.set(`${own}`, append([int(own[0] + L.GROUP_GATE), cues.length, ...rows]));
    }
    return groups.get(`${own}`);
  }

  function chainAt(head) {
    const alike = new Map();
    for (let entry = int(head); entry !== 0; entry = int(entry + L.ENTRY_NEXT)) {
      const fields = ints.slice(entry >> 2, (entry + L.ENTRY_BYTES) >> 2);
      const start = int(entry + L.ENTRY_TEXT);
      const text = bytes.slice(start, start === 0 ? 0 : start + ((int(entry + L.ENTRY_LENGTH) + 3) & ~3));
      const id = `${[L.ENTRY_HASH, L.ENTRY_OFFSET, L.ENTRY_FLAGS].map((field) => int(entry + field))} ${text}`;
      if (!alike.has(id)) alike.set(id, { fields, text, own: [] });
      if (int(entry + L.ENTRY_GROUP) !== 0) alike.get(id).own.push(int(entry + L.ENTRY_GROUP));
    }
    return [...alike.values()];
  }

  const heads = [];
  for (let head = L.SIGN_HEADS; head <= L.RUN_HEAD; head += 4) heads.push(head);
  for (let head = L.HASH_HEADS; head < L.FIRST_ENTRY; head += 4) heads.push(head);
  for (const head of heads) {
    const chain = chainAt(head);
    for (const { fields, own } of chain) fields[L.ENTRY_GROUP >> 2] = own.length === 0 ? 0 : joined(own);
    let link = head;
    for (const { fields, text } of chain) {
      const entry = append([...fields, ...new Int32Array(text.buffer)]);
      result[link >> 2] = entry;
      result[(entry + L.ENTRY_TEXT) >> 2] = entry + L.ENTRY_BYTES;
      link = entry + L.ENTRY_NEXT;
    }
    result[link >> 2] = 0;
  }
  return Buffer.from(Int32Array.from(result).buffer);
}
