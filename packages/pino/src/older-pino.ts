import type { Logger, LoggerOptions } from 'pino';

type LogMethod = NonNullable<NonNullable<LoggerOptions['hooks']>['logMethod']>;
type WriteLine = (this: unknown, ...args: unknown[]) => string;

/**
 * pino before 9.6 ignores `hooks.streamWrite` in silence. It does call `hooks.logMethod`, which is the first chance to
 * see which pino took the options, so the returned hook puts `streamWrite` in place where pino would not.
 */
export function supportOlderPino(streamWrite: (line: string) => string, own: LogMethod | undefined): LogMethod {
  const wrappers = new WeakSet<WriteLine>();
  let knownGood: string | null = null;
  let warned = false;

  function ensureMasked(logger: Logger): boolean {
    if (hasStreamWrite(logger.version)) {
      knownGood = logger.version;
      return true;
    }
    // A private symbol, but of releases that can no longer change.
    const asJson = findSymbol(logger, 'pino.asJson');
    if (asJson === undefined) {
      if (!warned)
        globalThis.process?.emitWarning(
          'this pino cannot be masked, so nothing is logged; use pino 9.6 or newer',
          'piimask',
        );
      warned = true;
      return false;
    }
    const writeLine: WriteLine = Reflect.get(logger, asJson);
    if (wrappers.has(writeLine)) return true;
    const wrapper: WriteLine = function (...args) {
      return streamWrite(writeLine.apply(this, args));
    };
    wrappers.add(wrapper);
    return Reflect.set(logger, asJson, wrapper);
  }

  return function logMethod(args, method, level) {
    if (this.version !== knownGood && !ensureMasked(this)) return;
    if (own) own.call(this, args, method, level);
    else method.apply(this, args);
  };
}

function hasStreamWrite(version: unknown): boolean {
  const [major, minor] = String(version).split('.').map(Number);
  return major > 9 || (major === 9 && minor >= 6);
}

function findSymbol(object: object | null, description: string): symbol | undefined {
  if (object === null) return undefined;
  const own = Object.getOwnPropertySymbols(object).find((symbol) => symbol.description === description);
  return own ?? findSymbol(Object.getPrototypeOf(object), description);
}
