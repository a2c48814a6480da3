/** For each inner file of a logging library, a function that changes what the file exports, or returns a replacement. */
// biome-ignore lint/suspicious/noExplicitAny: the libraries give no types for their inner files.
export type Patches = Record<string, ((exports: any) => any) | undefined>;

/** piimask's hook for pino and its format for winston have this member. */
export const STATS = Symbol.for('piimask.stats');

export const isPiimask = (hookOrFormat: unknown): boolean => STATS in Object(hookOrFormat);
