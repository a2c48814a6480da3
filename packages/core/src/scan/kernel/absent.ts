// In the portable build, these stand for scan/kernel/instance.ts, record/kernel.ts and record/direct.ts. Edge runtimes
// refuse to compile WebAssembly from bytes, so plain JavaScript does the work.

export const kernelInstance = (): undefined => undefined;
export const freeKernel = kernelInstance;
export const direct = <Mask>(general: Mask): Mask => general;
