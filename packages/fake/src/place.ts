import { ConfigError } from 'piimask';

export type Members = Readonly<Record<string, unknown>>;

export function isMembers(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function throwConfigError(problem: string, path: string): never {
  throw new ConfigError(path, problem);
}

/** A place in a user's options, with the start-up checks that name it. */
export class Place {
  constructor(
    private readonly path: string,
    private readonly report: (problem: string, path: string) => never = throwConfigError,
  ) {}

  at(name: string): Place {
    return new Place(this.path === '' ? name : `${this.path}.${name}`, this.report);
  }

  fail(problem: string): never {
    return this.report(problem, this.path);
  }

  members(value: unknown): Members {
    return isMembers(value) ? value : this.fail('must be an object');
  }

  only(options: Members, known: readonly string[], hint = ''): void {
    for (const name of Object.keys(options)) {
      if (!known.includes(name)) this.at(name).fail(`unknown option; expected one of: ${known.join(', ')}${hint}`);
    }
  }

  string(value: unknown): string | undefined {
    return value === undefined || typeof value === 'string' ? value : this.fail('must be a string');
  }

  boolean(value: unknown): boolean | undefined {
    return value === undefined || typeof value === 'boolean' ? value : this.fail('must be true or false');
  }

  number(value: unknown, min = -Number.MAX_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER): number | undefined {
    if (value === undefined || (typeof value === 'number' && value >= min && value <= max)) return value;
    return this.fail(`must be a number from ${min} to ${max}`);
  }

  integer(value: unknown, min: number, max: number): number | undefined {
    if (value !== undefined && !Number.isInteger(value)) this.fail(`must be a whole number from ${min} to ${max}`);
    return this.number(value, min, max);
  }
}
