// Runs the readers of bytes on a thread of their own, since only that can be stopped in an endless loop.
import { parentPort } from 'node:worker_threads';
import { createLineMasker } from 'piimask';
import { decode } from '../../packages/cli/dist/io/decode.js';
import { Undecodable } from '../../packages/cli/dist/io/kind.js';
import { pump } from '../../packages/cli/dist/io/pump.js';
import { CommandError } from '../../packages/cli/dist/report.js';
import { FORMULA } from '../../packages/cli/dist/table/cells.js';
import { createJudge } from '../../packages/cli/dist/table/judge.js';
import { TableRewriter } from '../../packages/cli/dist/table/rewriter.js';

const masker = createLineMasker();
const judge = createJudge({});

async function* chunksOf(bytes, sizes) {
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const end = at + sizes[turn % sizes.length];
    yield Buffer.from(bytes.subarray(at, end));
    at = end;
  }
}

parentPort.on('message', async ({ route, bytes, sizes }) => {
  const chunks = chunksOf(bytes, sizes);
  const rewriter = route === 'table' ? new TableRewriter(masker, { name: 'in', judge, formula: FORMULA }) : masker;
  const output = [];
  const sink = {
    write: (chunk) => output.push(rewriter.write(chunk)),
    end: () => output.push(rewriter.end()),
    abort: () => output.push(rewriter.abort()),
  };
  let refusal;
  try {
    await pump(route === 'library' ? chunks : decode(chunks, () => {}), sink);
  } catch (error) {
    if (!(error instanceof Undecodable || error instanceof CommandError)) throw error;
    refusal = error.message;
  }
  parentPort.postMessage({ output: Buffer.concat(output).toString('latin1'), refusal });
});
