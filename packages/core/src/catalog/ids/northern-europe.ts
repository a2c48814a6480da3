import type { NationalId } from '../entry.js';
import { endsInCheck, luhn, sumDividesBy, twoChecks, twoRoundMod11 } from './checksums.js';

/** The sign of the century does not count. If it is a hyphen or a plus, it is gone already. */
function finnishCharacter(compact: string): boolean {
  return '0123456789ABCDEFHJKLMNPRSTUVWXY'[Number(compact.slice(0, 6) + compact.slice(-4, -1)) % 31] === compact.at(-1);
}

export const NORTHERN_EUROPE_IDS: readonly NationalId[] = [
  {
    // Numbers given since 2007 need not pass the old checksum.
    id: 'dk-cpr',
    country: 'DK',
    names: 'cpr nummer, cpr nr, cpr number, personnummer',
    ambiguousNames: 'cpr',
    shape: /[0-3]\d[01]\d{3}[ -]?\d{4}/,
    digits: 10,
    examples: ['140387-1822', '2211792249'],
  },
  {
    id: 'ee-isikukood',
    country: 'EE',
    names: 'isikukood',
    ambiguousNames: 'ik, personal code',
    shape: /[1-8]\d\d[01]\d[0-3]\d{5}/,
    check: twoRoundMod11(9),
    digits: 11,
    examples: ['48703146409'],
  },
  {
    // With a digit at its end it could be a date and a time, so that form is not its own.
    id: 'fi-hetu',
    country: 'FI',
    names: 'hetu, henkilötunnus, sosiaaliturvatunnus, personbeteckning, personal identity code',
    ambiguousNames: 'sotu',
    shape: /[0-3]\d[01]\d{3}[-+A-FU-Y]\d{3}[\dA-Y]/i,
    check: finnishCharacter,
    ownForm: /[0-3]\d[01]\d{3}[-+A]\d{3}[A-Y]/,
    examples: ['140387-982K', '210904A960T'],
    counterExamples: ['140387-983K'],
  },
  {
    id: 'is-kennitala',
    country: 'IS',
    names: 'kennitala',
    ambiguousNames: 'kt',
    shape: /[0-7]\d[01]\d{3}[ -]?\d{3}[089]/,
    check: sumDividesBy(11, [3, 2, 7, 6, 5, 4, 3, 2, 1, 0]),
    digits: 10,
    examples: ['140387-3129'],
  },
  {
    id: 'lt-asmens-kodas',
    country: 'LT',
    names: 'asmens kodas, asmens',
    ambiguousNames: 'personal code',
    shape: /[1-9]\d{10}/,
    check: twoRoundMod11(9),
    digits: 11,
    examples: ['37911229281'],
  },
  {
    id: 'lv-personas-kods',
    country: 'LV',
    names: 'personas kods',
    ambiguousNames: 'pvn, personal code',
    shape: /[0-3]\d{5}-?\d{5}/,
    check: endsInCheck('12345678900', [10, 5, 8, 4, 2, 1, 6, 3, 7, 9]),
    digits: 11,
    examples: ['140387-12933'],
  },
  {
    id: 'no-fodselsnummer',
    country: 'NO',
    names: 'fødselsnummer, fodselsnummer, foedselsnummer, fødselsnr, personnummer',
    ambiguousNames: 'fnr, d nummer',
    shape: /[0-7]\d{5}[ -]?\d{5}/,
    check: twoChecks(
      sumDividesBy(11, [3, 7, 6, 1, 8, 9, 4, 5, 2, 1]),
      sumDividesBy(11, [5, 4, 3, 2, 7, 6, 5, 4, 3, 2, 1]),
    ),
    digits: 11,
    examples: ['140387 24682', '22117931491'],
  },
  {
    id: 'se-personnummer',
    country: 'SE',
    names: 'personnummer, personnr, samordningsnummer, personal identity number',
    ambiguousNames: 'pnr, personal number',
    shape: /(?:19|20)?\d\d[01]\d{3}[ +-]?\d{4}/,
    check: (compact) => luhn(compact.slice(-10)),
    digits: 10,
    examples: ['870314-2870', '19791122-6889'],
  },
];
