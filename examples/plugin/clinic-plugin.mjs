// A plugin is a plain object. This one teaches piimask about a clinic's data, with one part of each kind.

/** A patient number is `P-` and seven digits, of which the last is the sum of the others, modulo 10. */
function* findPatientNumbers(text) {
  for (const { 0: found, 1: body, 2: check, index } of text.matchAll(/\bP-(\d{6})(\d)\b/g)) {
    const sum = [...body].reduce((total, digit) => total + Number(digit), 0);
    if (sum % 10 === Number(check)) yield { start: index, end: index + found.length };
  }
}

/** Turns 47 into "40-49". `create` runs at start-up, so that a wrong option stops the program there. */
const range = {
  create({ width = 10 }, setup) {
    if (!Number.isInteger(width) || width < 2) setup.fail('expected a whole number of 2 or more', 'width');
    return {
      mask(value) {
        // A strategy that throws has its value redacted.
        if (!/^\d+$/.test(value)) throw new TypeError('not a whole number');
        const low = Math.floor(Number(value) / width) * width;
        return `${low}-${low + width - 1}`;
      },
    };
  },
};

/** @type {import('piimask').Plugin} */
export default {
  name: 'clinic',
  detectors: { 'patient-number': findPatientNumbers },
  matchers: { prefix: (key, { value }) => key.startsWith(value) },
  strategies: { range },
  // Pasted numbers often have a non-breaking hyphen, which would hide them from the detector.
  before: (text) => text.replaceAll('\u2011', '-'),
};
