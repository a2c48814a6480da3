import type { Phrases } from './entry.js';

/**
 * The segments of HL7 v2 that are about people. For each key, the positions of the fields that its rules take, so a
 * user's rule for `phone` also takes a patient's.
 */
export const SEGMENTS: Readonly<Record<string, Readonly<Record<string, Phrases>>>> = {
  PID: { nationalId: '2,3,4,18,20,21', fullName: '5,6,9', dob: '7,29', street: '11,23', phone: '13,14', ssn: '19' },
  NK1: { nationalId: '12,33', fullName: '2,26,30', dob: '16', street: '4,32', phone: '5,6,31', ssn: '37' },
  GT1: { nationalId: '2,19', fullName: '3,4,42,45', dob: '8', street: '5,17', phone: '6,7,18,46', ssn: '12' },
  IN1: { nationalId: '36,49', fullName: '16', dob: '18', street: '19' },
  IN2: { nationalId: '1,6,8,10,61', fullName: '7,9,22,40', phone: '63', ssn: '2' },
  MRG: { nationalId: '1,2,3,4', fullName: '7' },
  PV1: { nationalId: '19,50', fullName: '7,8,9,17,52' },
  PD1: { fullName: '4' },
  ORC: { fullName: '10,11,12', phone: '14' },
  OBR: { fullName: '16,28', phone: '17' },
};
