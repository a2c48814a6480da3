import type { Preset } from './preset.js';

const HAS_DIGIT = /\d/;

export const payment: Preset = {
  keys: [
    {
      name: 'card',
      endings: 'card number, card numbers, card no, card num, cc number, cc num, credit card number, debit card number',
      inProse: HAS_DIGIT,
      extent: 'number',
    },
    { name: 'card', endings: 'credit card, debit card', inProse: /\d{4}/, extent: 'number' },
    {
      name: 'card',
      endings: 'card, cards, pan, cc',
      // Not the brand, the last four digits or a timestamp.
      holds: (value) => /^[2-9](?:[ -]?\d){11,18}$|^[A-Z]{5}\d{4}[A-Z]$/.test(value),
      extent: 'number',
    },
    {
      name: 'cvv',
      endings: 'cvv, cvc, cvn, cvv code, cvc code, security code, card code, card verification code, card verification',
      inProse: HAS_DIGIT,
    },
    { name: 'iban', endings: 'iban, ibans, iban number', inProse: HAS_DIGIT, extent: 'number' },
    {
      name: 'account',
      endings:
        'account number, account no, account num, acct number, acct no, bank account, routing number, routing no, sort code',
      inProse: HAS_DIGIT,
      extent: 'number',
    },
  ],
  detectors: ['card', 'iban'],
};
