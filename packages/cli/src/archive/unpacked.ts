// For `scan`: puts the members of an archive in its place among the inputs.

import { type Input, storedBytes } from '../io/input.js';
import { Undecodable } from '../io/kind.js';
import type { Chunks } from '../io/lookahead.js';
import { CommandError, printable } from '../report.js';
import { Allowance, contentsOf, formatOf, membersOf } from './members.js';

async function* inputsIn(input: Input, stored: Chunks, depth: number, allowance: Allowance): AsyncIterable<Input> {
  const contents = await contentsOf(stored, allowance);
  if (!contents.format) return yield { ...input, chunks: contents.chunks };
  for await (const { name, type, chunks } of membersOf(
    contents,
    input.name,
    depth === 0 ? input.path : undefined,
    depth,
    allowance,
  )) {
    const member = { name: `${input.name}/${printable(name)}`, path: `${input.path}/${name}`, stats: input.stats };
    if (type === 'file') yield* inputsIn(member, chunks, depth + 1, allowance);
  }
}

export async function* unpacked(
  inputs: readonly Input[],
  onFailure: (error: CommandError) => void,
): AsyncIterable<Input> {
  for (const input of inputs) {
    try {
      if (await formatOf(input)) yield* inputsIn(input, storedBytes(input), 0, new Allowance(input));
      else yield input;
    } catch (error) {
      onFailure(
        error instanceof CommandError
          ? error
          : new CommandError(
              `${input.name}: ${error instanceof Undecodable ? error.message : 'a member cannot be read'}`,
            ),
      );
    }
  }
}
