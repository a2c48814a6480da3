/** Stands for kernel/instance.ts. Edge runtimes refuse to compile WebAssembly from bytes, so plain JavaScript does the work. */
export function kernelInstance(): undefined {
  return undefined;
}
