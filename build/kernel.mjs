// Compiles the kernel and embeds it in a source file, so that bundlers need no asset.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const PAGES = '521';
const flags = [
  '-O3',
  '--noAssert',
  '--runtime',
  'stub',
  '--enable',
  'simd',
  '--initialMemory',
  PAGES,
  '--maximumMemory',
  PAGES,
];
let binary;
const { error, stderr } = await asc.main(
  [
    'index.ts',
    '--baseDir',
    fileURLToPath(new URL('../packages/core/src/scan/kernel/assembly', import.meta.url)),
    '-o',
    'kernel.wasm',
    ...flags,
  ],
  {
    writeFile: (_name, contents) => {
      binary = Buffer.from(contents);
    },
  },
);
if (error) throw new Error(`the kernel does not compile:\n${stderr}`);
writeFileSync(
  new URL('../packages/core/src/scan/kernel/binary.ts', import.meta.url),
  `// Written by build/kernel.mjs.\nexport const KERNEL: string = '${binary.toString('base64')}';\n`,
);
