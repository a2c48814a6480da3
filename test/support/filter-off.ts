import { compilePolicy } from '../../packages/core/src/compile/policy.js';
import { Masking } from '../../packages/core/src/record/masking.js';
import { maskRecord } from '../../packages/core/src/record/record.js';
import { Tally } from '../../packages/core/src/record/tally.js';
import * as L from '../../packages/core/src/scan/layout.js';
import { TriggerTable } from '../../packages/core/src/scan/table.js';

/** A copy of a table in which every trigger is a candidate, whatever stands around it. */
function opened(table: TriggerTable): TriggerTable {
  const open = new TriggerTable(table);
  const { bytes, ints } = open;
  bytes.fill(0xff, L.SIGN_PAIRS, L.WORD_FILTER);
  const heads = [
    ...ints.subarray(L.SIGN_HEADS >> 2, (L.RUN_HEAD >> 2) + 1),
    ...ints.subarray(L.HASH_HEADS >> 2, L.FIRST_ENTRY >> 2),
  ];
  for (const head of heads) {
    for (let entry = head; entry !== 0; entry = ints[(entry + L.ENTRY_NEXT) >> 2]) {
      const group = ints[(entry + L.ENTRY_GROUP) >> 2];
      if (group === 0) continue;
      ints[(group + L.GROUP_GATE) >> 2] = L.ACCEPT;
      for (let i = 0; i < ints[(group + L.GROUP_COUNT) >> 2]; i++) {
        const cue = group + L.GROUP_BYTES + i * L.CUE_BYTES;
        ints[(cue + L.CUE_BEFORE) >> 2] = ints[(cue + L.CUE_AFTER) >> 2] = L.ACCEPT;
        ints[(cue + L.CUE_FLAGS) >> 2] &= ~L.CHECKS_LUHN;
        bytes.fill(0xff, cue + L.CUE_BEFORE_WORD, cue + L.CUE_BYTES);
      }
    }
  }
  return open;
}

/** Masks a line with the prefilter's tests of a trigger's surroundings on or off. */
export function lineMasker(config, isFiltered: boolean): (line: string) => string {
  const policy = compilePolicy(config);
  if (!isFiltered) policy.watches.table = opened(policy.watches.table);
  return (line) => maskRecord(line, new Masking(policy, new Tally()), 'line');
}
