import { CommandError } from './report.js';

type Fake = typeof import('piimask-fake');

/** The package that an `import` failed to find, if that is why it failed. */
export function missingPackage(error: unknown): string | undefined {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return 'piimask-fake';
  return code?.endsWith('MODULE_NOT_FOUND') ? /^Cannot find \w+ '([^']+)'/.exec(message)?.[1] : undefined;
}

/** `piimask-fake`, which only `view` and `scramble` need. In a git install it is a part of `piimask`. */
export async function loadFake(command: string): Promise<Fake> {
  for (const name of ['piimask-fake', 'piimask/fake']) {
    try {
      return await import(name);
    } catch (error) {
      const missing = missingPackage(error);
      if (missing === undefined) throw error;
      if (missing.startsWith('@faker-js/faker')) {
        throw new CommandError(`${command} needs faker; install it with \`npm install @faker-js/faker\``);
      }
    }
  }
  throw new CommandError(`${command} needs the package piimask-fake; install it beside piimask`);
}
