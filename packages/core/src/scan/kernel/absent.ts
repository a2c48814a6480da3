// In the portable build, these stand for scan/kernel/instance.ts and record/kernel.ts. Edge runtimes refuse to compile
// WebAssembly from bytes, so plain JavaScript does the work.

export const kernelInstance = (): undefined => undefined;
export const freeKernel = kernelInstance;
