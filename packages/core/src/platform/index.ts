// All that differs between Node.js and other runtimes comes from here. The portable build, for browsers and edge
// runtimes, takes portable/platform.ts in this file's place. api.ts says what each export does.
export * from './node/platform.js';
