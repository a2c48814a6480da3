import type { Preset } from './preset.js';
import { isStatusWord } from './prose.js';

const HAS_DIGIT = /\d/;
const hasDigits = (value: string): boolean => /(?:\d\D{0,3}){5}/.test(value);

/** Node's sockets and errors call hosts, IP addresses and socket paths `address`; so do debuggers their pointers. */
function isPostal(value: string, key: string | undefined): boolean {
  if (key === 'port' || key === 'family') return false;
  return !/^(?:localhost|0x[\da-f]+|[/\\]\S*|[\w.*[\]%-]*:[\w.:/[\]%-]*|[\w-]+(?:\.[\w-]+)+(?:\/\d+)?)?$/i.test(value);
}

export const pii: Preset = {
  keys: [
    {
      name: 'email',
      endings: 'email, emails, email address, email addresses, email addr, email id, mail address, useremail',
      holds: (value) => value.length > 12 || !(/^(?:\d+|[~^]\d[\d.]+)$/.test(value) || isStatusWord(value)),
      inProse: /@|%40/,
    },
    {
      name: 'phone',
      endings: `phone, phones, phone number, phone numbers, phone no, phone num, telephone, telephone number, cellphone,
        mobile number, mobile no, cell number, fax number, contact number, msisdn`,
      inProse: /\d.*\d.*\d/,
      extent: 'number',
    },
    { name: 'phone', endings: 'mobile, tel, fax', whole: 'cell', holds: hasDigits, leafOnly: true, extent: 'number' },
    {
      name: 'name',
      endings: `first name, last name, full name, middle name, given name, given names, family name, maiden name, surname,
        forename, legal name, real name, customer name, patient name, cardholder, cardholder name, holder name, name on card`,
      whole: 'fname, lname',
      notAfter: 'repo, repository, class, type, file, table, package, test',
      extent: 'name',
    },
    { name: 'birth-date', endings: 'birth date, date of birth, birthday, dob', inProse: HAS_DIGIT, extent: 'phrase' },
    {
      name: 'address',
      endings: `street, street address, street name, address line, address lines, home address, postal address, mailing address,
        billing address, shipping address, delivery address, residential address`,
      extent: 'phrase',
    },
    {
      name: 'address',
      whole: 'address, addresses, user address, customer address',
      holds: isPostal,
      inProse: /^\d+\w? +[A-Z]|^[A-Z]\S* .*\d/,
      extent: 'phrase',
    },
    {
      name: 'ssn',
      endings: 'ssn, social security number, social security no, social security',
      inProse: HAS_DIGIT,
      extent: 'number',
    },
    {
      name: 'id-number',
      endings: `national id, national id number, national number, national insurance number, social insurance number, nino,
        identity number, id card number, tax id, tax number, tax id number, tax identification number, taxpayer id, itin, cpf,
        aadhaar, aadhaar number, passport number, passport no, passport num, passport id, license number, licence number,
        license no, licence no, driver license, drivers license, driver licence, drivers licence, driving license, driving licence`,
      inProse: HAS_DIGIT,
      extent: 'number',
    },
    {
      name: 'id-number',
      endings: 'passport',
      whole: 'tin, ein',
      holds: (value) => /\d{4}/.test(value),
      extent: 'number',
    },
  ],
  detectors: ['email', 'phone', 'ssn'],
};
