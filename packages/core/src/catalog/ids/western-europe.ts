import type { NationalId } from '../entry.js';
import {
  countdown,
  ELEVEN_MINUS_OR_ZERO,
  endsInCheck,
  iso7064,
  luhn,
  mod97,
  padded,
  sumDividesBy,
  weightedSum,
} from './checksums.js';

/** A letter counts by its place in the alphabet, as two digits. Then the digits of all the products are added up. */
function germanDigitSum(front: string, weights: readonly number[]): string {
  const digits = front.replace(/[A-Z]/, (letter) => String(letter.charCodeAt(0) - 64).padStart(2, '0'));
  const products = [...digits].map((digit, at) => Number(digit) * (weights[at % weights.length] ?? 0));
  return String(weightedSum(products.join(''), [1]) % 10);
}

/** A foreigner's X, Y or Z counts as 0, 1 or 2, and the K, L or M of other special numbers as nothing. */
function spanishLetter(compact: string): boolean {
  const digits = compact.slice(0, -1).replace(/^\D/, (letter) => String(Math.max(0, 'XYZ'.indexOf(letter))));
  return 'TRWAGMYFPDXBNJZSQVHLCKE'[Number(digits) % 23] === compact.at(-1);
}

/** Digits count as the letters A to J. The first, third and so on are scrambled before they are added. */
function italianLetter(compact: string): boolean {
  let sum = 0;
  for (let at = 0; at < 15; at++) {
    const code = compact.charCodeAt(at);
    const place = code - (code < 65 ? 48 : 65);
    sum += at % 2 ? place : 'BAFHJNPRTVCESULDGIMOQKWZYX'.charCodeAt(place) - 65;
  }
  return 65 + (sum % 26) === compact.charCodeAt(15);
}

/** The check letter is the eighth character. A second letter counts too, but for the W, T and X of old numbers. */
function irishLetter(compact: string): boolean {
  const second = Math.max(0, ' ABCDEFGH'.indexOf(compact.charAt(8)));
  return 'WABCDEFGHIJKLMNOPQRSTUV'[(weightedSum(compact.slice(0, 7), countdown(8)) + 9 * second) % 23] === compact[7];
}

export const WESTERN_EUROPE_IDS: readonly NationalId[] = [
  {
    id: 'ad-nrt',
    country: 'AD',
    names: 'número de registre tributari',
    ambiguousNames: 'nrt',
    shape: /[A-Z]-?\d{6}-?[A-Z]/i,
    examples: ['F-261512-K'],
  },
  {
    id: 'at-vnr',
    country: 'AT',
    names: 'sozialversicherungsnummer, versicherungsnummer, svnr, vsnr, sv nummer',
    ambiguousNames: 'vnr',
    shape: /\d{4} ?[0-3]\d[01]\d{3}/,
    check: sumDividesBy(11, [3, 7, 9, -1, 5, 8, 4, 2, 1, 6]),
    digits: 10,
    examples: ['4700 140387', '2510221179'],
  },
  {
    id: 'at-tin',
    country: 'AT',
    names: 'abgabenkontonummer',
    ambiguousNames: 'tin',
    shape: /\d\d[ -]?\d{3}\/?\d{4}/,
    check: luhn,
    digits: 9,
    examples: ['46-051/1967'],
  },
  {
    // Those born since 2000 have their checksum taken with a 2 in front.
    id: 'be-nn',
    country: 'BE',
    names:
      'rijksregisternummer, rijksregisternr, numéro de registre national, numéro registre national, insz, niss, ' +
      'bisnummer, national register number',
    ambiguousNames: 'nn, rrn, bis, ssin, numéro national, registre national, national number',
    shape: /\d\d[ .]?[0-5]\d[ .]?[0-3]\d[ .-]?\d{3}[ .-]?\d\d/,
    check: (compact) => mod97(compact) || mod97(`2${compact}`),
    ownForm: /\d\d\.\d\d\.\d\d-\d{3}\.\d\d/,
    digits: 11,
    examples: ['87.03.14-136.31', '04092126557'],
    counterExamples: ['87.03.14-136.32'],
  },
  {
    id: 'ch-ahv',
    country: 'CH',
    names: 'ahv nummer, ahv nr, ahv number, ahvn13, numéro avs, no avs, numero avs, sozialversicherungsnummer',
    ambiguousNames: 'ahv, avs, ssn',
    shape: /756[ .]?\d{4}[ .]?\d{4}[ .]?\d\d/,
    check: sumDividesBy(10, [1, 3]),
    ownForm: /756\.\d{4}\.\d{4}\.\d\d/,
    digits: 13,
    examples: ['756.8503.6773.56', '7561431761128'],
    counterExamples: ['756.8503.6773.57'],
  },
  {
    id: 'de-idnr',
    country: 'DE',
    names: 'steuer id, steuer idnr, steuer id nr, steueridentifikationsnummer, steuerliche identifikationsnummer',
    ambiguousNames: 'idnr, identifikationsnummer, tin',
    shape: /[1-9]\d ?\d{3} ?\d{3} ?\d{3}/,
    check: iso7064,
    digits: 11,
    examples: ['58 214 967 351', '62974318524'],
  },
  {
    id: 'de-stnr',
    country: 'DE',
    names: 'steuernummer, steuernr',
    ambiguousNames: 'stnr',
    shape: /\d{2,4}[ /]?\d{3,4}[ /]?\d{4,5}/,
    examples: ['21/336/68564'],
  },
  {
    id: 'de-svnr',
    country: 'DE',
    names: 'sozialversicherungsnummer, rentenversicherungsnummer, versicherungsnummer, svnr, rvnr, sv nummer',
    shape: /\d\d ?\d{6} ?[A-Z] ?\d\d ?\d/i,
    check: (compact) => germanDigitSum(compact.slice(0, 11), [2, 1, 2, 5, 7, 1, 2, 1, 2, 1, 2, 1]) === compact[11],
    ownForm: /\d\d \d{6} [A-Z] \d{3}/,
    examples: ['12 140387 V 886', '65221179K235'],
    counterExamples: ['12 140387 V 887'],
  },
  {
    id: 'de-kvnr',
    country: 'DE',
    names: 'krankenversichertennummer, krankenversicherungsnummer, versichertennummer, kvnr',
    shape: /[A-Z] ?\d{9}/i,
    check: (compact) => germanDigitSum(compact.slice(0, 9), [1, 2]) === compact[9],
    examples: ['T089906214'],
  },
  {
    id: 'de-identity-card',
    country: 'DE',
    names: 'personalausweisnummer, ausweisnummer, reisepassnummer',
    ambiguousNames: 'pwnr, personalausweis, reisepass',
    shape: /[C-Z][C-Z\d]{8}\d?/i,
    check: (compact) => (compact.length === 9 ? /\d/.test(compact) : endsInCheck('0123456789', [7, 3, 1])(compact)),
    examples: ['L75X32T330'],
  },
  {
    id: 'es-dni',
    country: 'ES',
    names: 'dni, documento nacional de identidad, número de identificación fiscal',
    ambiguousNames: 'nif',
    shape: /(?:[KLM]-?\d{7}|\d\d?\.?\d{3}\.?\d{3})[ -]?[A-Z]/i,
    check: spanishLetter,
    examples: ['44907815Q', '50.194.192-G'],
  },
  {
    id: 'es-nie',
    country: 'ES',
    names: 'número de identidad de extranjero, número de identificación de extranjero',
    ambiguousNames: 'nie, nif',
    shape: /[XYZ][ -]?\d{7}[ -]?[A-Z]/i,
    check: spanishLetter,
    ownForm: /[XYZ]-?\d{7}-?[A-Z]/,
    examples: ['Y9255472X', 'X-2000299-N'],
    counterExamples: ['Y9255473X'],
  },
  {
    id: 'es-nss',
    country: 'ES',
    names: 'número de seguridad social, número de la seguridad social, número seguridad social, nuss',
    ambiguousNames: 'nss, naf, seguridad social',
    shape: /\d\d[ /-]?\d{8}[ /-]?\d\d/,
    check: (compact) => Number(compact.slice(0, 10)) % 97 === Number(compact.slice(10)),
    digits: 12,
    examples: ['28/16772474/47', '461910116865'],
  },
  {
    // Corsica's departments, 2A and 2B, count as 19 and 18.
    id: 'fr-nir',
    country: 'FR',
    names: 'numéro de sécurité sociale, numéro sécurité sociale, numéro de sécu, numéro sécu, num sécu',
    ambiguousNames: 'nir, nss, insee, sécurité sociale, sécu, carte vitale',
    shape: /[1-478][ .]?\d\d[ .]?\d\d[ .]?\d[\dAB][ .]?\d{3}[ .]?\d{3}(?:[ .]?\d\d)?/i,
    check: (compact) => mod97(compact.replace('2A', '19').replace('2B', '18')),
    ownForm: /[12] \d\d \d\d \d[\dAB] \d{3} \d{3} \d\d/,
    digits: 15,
    examples: ['2 87 03 69 126 188 39', '179112A19216304'],
    counterExamples: ['2 87 03 69 126 188 30'],
  },
  {
    id: 'fr-nif',
    country: 'FR',
    names: 'numéro fiscal, numéro fiscal de référence',
    ambiguousNames: 'nif, spi',
    shape: /[0-3]\d ?\d\d ?\d{3} ?\d{3} ?\d{3}/,
    check: (compact) => Number(compact.slice(0, 10)) % 511 === Number(compact.slice(10)),
    digits: 13,
    examples: ['12 12 551 659 270'],
  },
  {
    id: 'gb-nino',
    country: 'GB',
    names: 'national insurance number, national insurance no, ni number',
    ambiguousNames: 'nino, ni, national insurance, nin',
    shape: /[A-Z]{2}[ -]?\d\d[ -]?\d\d[ -]?\d\d(?:[ -]?[A-D])?/i,
    ownForm: /[A-CEGHJ-PR-TW-Z]{2} \d\d \d\d \d\d [A-D]/,
    examples: ['JK 28 46 15 C', 'PW397885A'],
  },
  {
    id: 'gb-nhs',
    country: 'GB',
    names: 'nhs number, nhs no, chi number',
    ambiguousNames: 'nhs, chi',
    shape: /\d{3}[ -]?\d{3}[ -]?\d{4}/,
    check: sumDividesBy(11, countdown(10)),
    digits: 10,
    examples: ['999 257 4062', '9993180947'],
  },
  {
    // The check digit comes first.
    id: 'gb-utr',
    country: 'GB',
    names: 'unique taxpayer reference, utr number',
    ambiguousNames: 'utr',
    shape: /\d{5} ?\d{5}/,
    check: (compact) => endsInCheck('21987654321', [6, 7, 8, 9, 10, 5, 4, 3, 2])(compact.slice(1) + compact[0]),
    digits: 10,
    examples: ['43374 28069'],
  },
  {
    id: 'gb-upn',
    country: 'GB',
    names: 'unique pupil number',
    ambiguousNames: 'upn',
    shape: /[A-Z]\d{11}[A-Z\d]/i,
    examples: ['H801386197900'],
  },
  {
    id: 'gb-driving-licence',
    country: 'GB',
    names: 'driving licence number',
    ambiguousNames: 'driving licence, dvla',
    shape: /[A-Z][A-Z9]{4} ?\d[0156]\d[0-3]\d\d ?[A-Z][A-Z9]\d[A-Z]{2}/i,
    examples: ['VARNH853147IL9KT'],
  },
  {
    id: 'ie-pps',
    country: 'IE',
    names: 'ppsn, pps number, pps no, personal public service number',
    ambiguousNames: 'pps',
    shape: /\d{7} ?[A-W][A-Z]?/i,
    check: irishLetter,
    examples: ['8050580W', '1094399JA'],
  },
  {
    id: 'it-codice-fiscale',
    country: 'IT',
    names: 'codice fiscale, cod fiscale, cod fisc, fiscal code, tessera sanitaria',
    ambiguousNames: 'cf, tax code',
    shape: /[A-Z]{3} ?[A-Z]{3} ?[\dL-V]{2}[A-EHLMPRST][\dL-V]{2} ?[A-Z][\dL-V]{3} ?[A-Z]/i,
    check: italianLetter,
    ownForm: /[A-Z]{6}\d\d[A-EHLMPRST]\d\d[A-Z]\d[\dL-V]{2}[A-Z]/,
    examples: ['QNTRIA84B59H501I', 'BRV TMS 79S22 L219J'],
    counterExamples: ['QNTRIA84B59H502I'],
  },
  {
    id: 'li-peid',
    country: 'LI',
    names: 'personenidentifikationsnummer',
    ambiguousNames: 'peid',
    shape: /\d{6,12}/,
    examples: ['2653910'],
  },
  {
    id: 'lu-matricule',
    country: 'LU',
    names: 'numéro d identification national',
    ambiguousNames: 'matricule, cns',
    shape: /(?:19|20)\d\d ?[01]\d ?[0-3]\d ?\d{3} ?\d\d/,
    check: (compact) => luhn(compact.slice(0, 12)),
    digits: 13,
    examples: ['1987 03 14 940 30'],
  },
  {
    id: 'mt-identity-card',
    country: 'MT',
    names: 'karta tal identità',
    ambiguousNames: 'id card, identity card',
    shape: /\d{5,7}[ABGHLMPZ]/i,
    examples: ['0869858M'],
  },
  {
    id: 'nl-bsn',
    country: 'NL',
    names: 'bsn, burgerservicenummer, sofinummer, citizen service number',
    shape: /\d{3,4}[ .]?\d\d[ .]?\d{3}|\d{3}[ .]\d{3}[ .]\d{3}/,
    check: padded(9, sumDividesBy(11, [9, 8, 7, 6, 5, 4, 3, 2, -1])),
    digits: 9,
    examples: ['285119412', '1598.34.053'],
  },
  {
    id: 'nl-onderwijsnummer',
    country: 'NL',
    names: 'onderwijsnummer',
    shape: /10\d\d\.?\d\d\.?\d{3}/,
    check: (compact) => weightedSum(compact, [9, 8, 7, 6, 5, 4, 3, 2, 10]) % 11 === 5,
    digits: 9,
    examples: ['106288393'],
  },
  {
    id: 'pt-cc',
    country: 'PT',
    names: 'cartão de cidadão, cartão do cidadão, cartão cidadão, citizen card number',
    ambiguousNames: 'cc',
    shape: /\d{8}[ -]?\d[ -]?[A-Z]{2}\d/i,
    check: luhn,
    ownForm: /\d{8} \d Z[A-Z]\d/,
    examples: ['11209053 1 ZX6', '117741720ZY5'],
    counterExamples: ['11209053 1 ZX7'],
  },
  {
    id: 'pt-nif',
    country: 'PT',
    names: 'número de identificação fiscal, número de contribuinte, número contribuinte',
    ambiguousNames: 'nif, contribuinte',
    shape: /[1-9]\d\d ?\d{3} ?\d{3}/,
    check: endsInCheck(ELEVEN_MINUS_OR_ZERO, countdown(9)),
    digits: 9,
    examples: ['208 702 768', '295260980'],
  },
  {
    id: 'pt-niss',
    country: 'PT',
    names: 'niss, número de segurança social',
    shape: /[12]\d{10}/,
    check: endsInCheck('9876543210', [29, 23, 19, 17, 13, 11, 7, 5, 3, 2]),
    digits: 11,
    examples: ['19662008077'],
  },
  {
    id: 'pt-utente',
    country: 'PT',
    names: 'número de utente, número utente',
    shape: /\d{3} ?\d{3} ?\d{3}/,
    digits: 9,
    examples: ['373595896'],
  },
];
