/** A bad configuration. The message names the place and the fix, and never holds a key or a `literal` value. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
  /** Where the fault is, such as `rules[2].strategy.type`. */
  readonly place: string;
  readonly problem: string;

  constructor(place: string, problem: string) {
    super(`${place}: ${problem}`);
    this.place = place;
    this.problem = problem;
  }
}

/** The error for a name that is not among the known ones, with the nearest as a suggestion. */
export function unknownName(place: string, name: string, known: Iterable<string>): ConfigError {
  return new ConfigError(place, describeUnknown(name, known));
}

/** The text of that error, without its place. */
export function describeUnknown(name: string, known: Iterable<string>, noun = ''): string {
  const names = [...known];
  const subject = isQuotable(name) ? `${noun} "${name}"`.trim() : noun || 'name';
  const nearest = nearestName(name, names);
  if (nearest !== undefined) return `unknown ${subject}; did you mean "${nearest}"?`;
  return `unknown ${subject}; use one of ${names.map((each) => `"${each}"`).join(', ')}`;
}

/** Whether a text looks like a name. A slip of the hand can put a key where a name belongs, and keys are longer. */
export function isQuotable(name: string): boolean {
  return /^[\w$*?#. -]{0,24}$/.test(name);
}

function nearestName(name: string, names: readonly string[]): string | undefined {
  if (name.length > 64) return undefined;
  let nearest: string | undefined;
  let least = Math.max(1, Math.round(name.length / 3)) + 1;
  for (const candidate of names) {
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** Insertions, deletions, replacements and swaps of neighbours each count one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
