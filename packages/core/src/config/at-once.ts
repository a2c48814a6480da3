/** The result of a user's function. A promise comes too late to mask with, and its rejection must not end the process. */
export function atOnce<T>(result: T): T {
  if (!(result instanceof Promise)) return result;
  result.catch(() => undefined);
  throw new TypeError('a plugin must not return a promise');
}
