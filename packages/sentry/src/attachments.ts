import type { Masker } from 'piimask';

const WITHHELD = '[REDACTED:attachment] piimask withheld an attachment that is not UTF-8 text';

/** The masked bytes of a text. An image or an archive cannot be searched, so a note takes its place. */
export function maskAttachment(
  content: string | Uint8Array,
  masker: Masker,
): { bytes: Uint8Array; isWithheld: boolean } {
  const text = typeof content === 'string' ? content : textOf(content);
  const masked = text === undefined ? WITHHELD : recordsOf(text).map(masker.maskJson).join('');
  return { bytes: new TextEncoder().encode(masked), isWithheld: text === undefined };
}

function textOf(bytes: Uint8Array): string | undefined {
  // UTF-16 and tar archives can pass for UTF-8, but they hold zeros.
  if (bytes.includes(0)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** One JSON document, or else the lines of a log. Lines that are not JSON stay together, since a secret can span them. */
function recordsOf(text: string): string[] {
  if (isJson(text)) return [text];
  const records: string[] = [];
  let prose = '';
  for (const line of text.split(/(?<=\n)/)) {
    if (line[0] === '{' && isJson(line)) {
      records.push(prose, line);
      prose = '';
    } else prose += line;
  }
  return [...records, prose].filter((record) => record !== '');
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
