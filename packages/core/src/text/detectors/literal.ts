import type { Span } from '../../config/plugin.js';
import { toBytes, toText } from '../../platform/index.js';
import { TextIndex } from '../text-index.js';
import type { Detector, Found } from './detector.js';

/** An encoded form that is shorter than this would be found by chance. */
const SHORTEST_ENCODED = 8;
const BASE64_SIGN = /[\w+/-]/;

interface Form {
  readonly kind: string | undefined;
  readonly isBase64: boolean;
}

/** The characters of base64 that these bytes alone decide, at each of the three offsets at which they can start. */
function base64Forms(bytes: Uint8Array): string[] {
  return [0, 1, 2].flatMap((offset) => {
    const shifted = new Uint8Array(offset + bytes.length);
    shifted.set(bytes, offset);
    const own = toText(shifted, 'base64').slice(Math.ceil((offset * 4) / 3), Math.floor((shifted.length * 4) / 3));
    return [own, own.replaceAll('+', '-').replaceAll('/', '_')];
  });
}

/** Adds the forms of a text. Layers decode backslashes and percent escapes, but not `+` for a space, so it is added. */
function addForms(forms: Map<string, Form>, text: string, kind: string | undefined): void {
  const lines = text.includes('\n') ? text.split('\n').map((line) => line.trim()) : [];
  // Skip armour lines, which are the same in all keys, and short lines such as a JSON file's braces, which are common.
  const ownLines = lines.filter((line) => line.length >= SHORTEST_ENCODED && !line.startsWith('-----'));
  const bytes = toBytes(text, 'utf8');
  const hex = bytes.length * 2 > SHORTEST_ENCODED ? [toText(bytes, 'hex'), toText(bytes, 'hex').toUpperCase()] : [];
  const plain = [text, text.replaceAll(' ', '+'), text.normalize('NFC'), text.normalize('NFD'), ...ownLines, ...hex];
  for (const form of base64Forms(bytes)) if (form.length >= SHORTEST_ENCODED) forms.set(form, { kind, isBase64: true });
  for (const form of plain) forms.set(form, { kind, isBase64: false });
}

/** Widens a span to its whole run of base64, since the characters on both sides hold some bits of the text. */
function wholeBase64(text: string, span: Span): Span {
  let { start, end } = span;
  while (BASE64_SIGN.test(text.charAt(start - 1)) && span.start - start < 4096) start--;
  while (BASE64_SIGN.test(text.charAt(end))) end++;
  while (text[end] === '=' && text[end - 2] !== '=') end++;
  return { start, end };
}

/** Finds exact texts, plain, in hexadecimal, in base64, and line by line. Each text maps to the `kind` of its findings. */
export function literals(
  texts: Iterable<readonly [text: string, kind: string | undefined]>,
): Detector & { findAll(text: string): Found[] } {
  const forms = new Map<string, Form>();
  for (const [text, kind] of texts) addForms(forms, text, kind);
  const index = new TextIndex(forms);
  const found = (text: string, { start, end, value }: Span & { value: Form }): Found => ({
    ...(value.isBase64 ? wholeBase64(text, { start, end }) : { start, end }),
    kind: value.kind,
  });
  return {
    cues: [
      {
        on: {
          texts: [...new Set(Array.from(forms.keys(), (form) => form.replace(/[A-Z]+/g, (run) => run.toLowerCase())))],
        },
      },
    ],
    find(text, { start }) {
      const match = index.at(text, start);
      return match && found(text, match);
    },
    findAll: (text) => index.all(text).map((match) => found(text, match)),
  };
}
