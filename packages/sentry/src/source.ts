import { MARKERS, type Masker } from 'piimask';

/** The fields of a stack frame that hold lines of source. */
interface Source {
  pre_context?: unknown;
  context_line?: unknown;
  post_context?: unknown;
}

/** `${user.password}`, in a template. */
const INTERPOLATION = /^\$\{[A-Za-z_$.?()]+\}$/;
/** `request.body.password` or `await read(name)`. It has no digit or quote, and so holds no literal. */
const EXPRESSION = /^(?:await |new )?[A-Za-z_$]+[.(][A-Za-z_$.?(), ]*$/;
const QUOTE_OR_COMMENT = /["'`/#*]/;
const END_OF_CODE = /[;,{)]\s*$/;

/** The source around a frame, masked as one text, with as many lines in each field as it had. */
export function maskSource(frame: Source, masker: Masker): Source {
  const [before, line, after] = [frame.pre_context, frame.context_line, frame.post_context].map((part) =>
    [part ?? []].flat().map(String),
  );
  const lines = [...before, ...line, ...after];
  if (lines.length === 0) return {};
  const found = masker.maskText(lines.join('\n')).split('\n');
  const masked = lines.map((text, i) => {
    // One marker can take the place of several lines, as it does for a private key.
    if (found.length !== lines.length) return found.includes(text) ? text : MARKERS.redacted;
    return hidesOnlyCode(text, found[i]) ? text : found[i];
  });
  return {
    pre_context: frame.pre_context && masked.slice(0, before.length),
    context_line: line.length > 0 ? masked[before.length] : undefined,
    post_context: frame.post_context && masked.slice(before.length + line.length),
  };
}

/** In `password: request.body.password,` the masker sees a password, but it is only the code that fetches one. */
function hidesOnlyCode(line: string, masked: string): boolean {
  const pieces = masked.split(MARKERS.redacted);
  if (pieces.length !== 2 || !line.startsWith(pieces[0]) || !line.endsWith(pieces[1])) return false;
  const rest = line.slice(pieces[0].length);
  const hidden = rest.slice(0, rest.length - pieces[1].length);
  // The masker does not know that a backtick or a semicolon ends a value, and may take those too.
  if (INTERPOLATION.test(hidden.replace(/`[);,]{0,4}$/, ''))) return true;
  return EXPRESSION.test(rest.replace(/[;{]\s*$/, '')) && END_OF_CODE.test(line) && !QUOTE_OR_COMMENT.test(line);
}
