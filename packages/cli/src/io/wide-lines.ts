const WIDE = /(?:[ -~]\0){6}/;
const MOST_HELD_BYTES = 1024 * 1024;

/**
 * PowerShell's `>>` appends UTF-16 to a file of any encoding. No rule would match such a line, and anyone could still
 * read it, so its zero bytes are dropped. Text without a zero byte costs one search.
 */
export async function* narrowWideLines(
  chunks: AsyncIterable<Buffer>,
  notice: (message: string) => void,
): AsyncIterable<Buffer> {
  let held = '';
  let wasWide = false;
  let noticed = false;
  const narrow = (line: string): string => {
    // The second half of a wide line feed starts the next line.
    const own = wasWide ? line.replace(/^\0/, '') : line;
    wasWide = WIDE.test(own) || (wasWide && own.includes('\0') && own.length < 16);
    if (!wasWide) return own;
    if (!noticed) notice('has UTF-16 lines among the others; their zero bytes were dropped so that rules can match');
    noticed = true;
    return own.replace(/^(?:\xff\xfe|\xfe\xff)|\0/g, '');
  };

  for await (const chunk of chunks) {
    if (held === '' && !chunk.includes(0)) {
      yield chunk;
      continue;
    }
    const lines = (held + chunk.toString('latin1')).split(/(?<=\n)/);
    const last = lines[lines.length - 1];
    held = last.endsWith('\n') || last.length > MOST_HELD_BYTES ? '' : (lines.pop() as string);
    yield Buffer.from(lines.map(narrow).join(''), 'latin1');
  }
  if (held !== '') yield Buffer.from(narrow(held), 'latin1');
}
