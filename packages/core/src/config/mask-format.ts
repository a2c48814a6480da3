interface Format {
  left: number;
  character: string;
  count: number;
  atMost: boolean;
  right: number;
}

// `L` and `R` cannot be the mask character: a lone `R4` is a slip, not a wish for `RRRR`.
export const FORMAT = /^(?:L(\d{1,4}))?([^\dLR])(\d{1,4})(\?)?(?:R(\d{1,4}))?$/u;

/** Reads `L<left><char><count>[?]R<right>`. */
export function parseFormat(text: string): Format | undefined {
  const match = FORMAT.exec(text);
  if (!match) return undefined;
  const [, left = 0, character, count, atMost, right = 0] = match;
  return { left: Number(left), character, count: Number(count), atMost: atMost === '?', right: Number(right) };
}
