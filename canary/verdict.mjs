// Judges masked output against what its scenario says must go and must stay.
import { traceIn } from './planted.mjs';

const CONTEXT = 70;

function around(text, part) {
  const at = text.indexOf(part);
  return text.slice(Math.max(0, at - CONTEXT), at + part.length + CONTEXT).replace(/\n\s*/g, ' ⏎ ');
}

/** The masked text where `part` stood, found by the nearest text before it that is still there. */
function placeOf(part, raw, masked) {
  for (let end = raw.indexOf(part); end > 0; end--) {
    const before = raw.slice(Math.max(0, end - 20), end);
    if (masked.includes(before)) return around(masked, before);
  }
  return around(masked, '');
}

function isJson(line) {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

/** One sentence for each thing that is wrong with `masked`. None means that it is clean. */
export function faultsOf({ hide, keep, logger, output }, masked) {
  const leaks = hide.flatMap((name) => {
    const trace = traceIn(masked, name);
    return trace ? [`leaks ${name}: ${around(masked, trace)}`] : [];
  });
  const losses = keep
    .filter((part) => !masked.includes(part))
    .map((part) => `loses "${part}": ${placeOf(part, output, masked)}`);
  const broken =
    logger === 'console'
      ? []
      : masked
          .trimEnd()
          .split('\n')
          .filter((line) => !isJson(line));
  return [...leaks, ...losses, ...broken.map((line) => `breaks JSON: ${around(line, '')}`)];
}
