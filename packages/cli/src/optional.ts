import { CommandError } from './report.js';

type Fake = typeof import('piimask-fake');

/** The package that an `import` failed to find, if that is why it failed. */
export function missingPackage(error: unknown): string | undefined {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return 'piimask-fake';
  return code?.endsWith('MODULE_NOT_FOUND')
    ? /(?:find|Import)(?: \w+)? ['"]([^'"]+)['"]/.exec(message)?.[1]
    : undefined;
}

/** `pino-piimask` carries this program without the packages that only some of its commands need. */
export function installAdvice(specifier: string): string {
  const name = /^(?:@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0];
  return name ? `this command needs ${name}; install it with \`npm install ${name}\`` : `cannot find ${specifier}`;
}

/** `piimask-fake`, which only `view` and `scramble` need. In a git install it is a part of `piimask`. */
export async function loadFake(command: string): Promise<Fake> {
  for (const name of ['piimask-fake', 'piimask/fake']) {
    try {
      return await import(name);
    } catch (error) {
      const missing = missingPackage(error);
      if (missing === undefined) throw error;
      if (!missing.startsWith('piimask')) throw error;
    }
  }
  throw new CommandError(`${command} needs the package piimask-fake; install it beside piimask`);
}
