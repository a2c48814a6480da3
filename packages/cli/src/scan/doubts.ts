// What makes a value in a masked log doubtful. The masker never acts on these signs, since each is often wrong.

export interface Doubt {
  readonly why: string;
  /** The value is the whole match, or its group. */
  readonly finds: RegExp;
  /** It is tested on the key, or on the text before the value. */
  readonly after?: RegExp;
  readonly unlessAfter?: RegExp;
  /** What a suggested pattern takes as the value. */
  readonly form: string;
}

/** Ids, hashes and what pages a list are random too. */
const NAMES_AN_ID =
  /(?:(?:\b|_|[a-z](?=[A-Z]))(?:ids?|Ids?|IDs?)|(?:[Uu]u?id|UUID|[Bb]uild|[Gg]uid|[Hh]ash|[Ss]ha\d*|[Mm]d5|[Ee]-?[Tt]ag|[Tt]race\w*|[Ss]pan|[Dd]igest|[Cc]hecksum|[Cc]ursor|[Nn]ext\w*|[Pp]age\w*|[Ii]dempoten[\w-]*|[Nn]once|[Vv]ersion|[Cc]ommit|[Oo]rder|[Rr]equest|[Ss]ku|[Hh]ost\w*|[Pp]ublic\w*|[Ss]ort\w*|[Ii]ndex))(?:[_-]?\d)?\W*$/;
const START = String.raw`(?<![\w+/.@%-])`;
const END = String.raw`(?![\w+/@%-]|\.\w)`;
const word = (source: RegExp): RegExp => new RegExp(`${START}(?:${source.source})${END}`, 'dg');
const WORD_FORM = String.raw`[^\s"']{1,512}`;

/** The most likely first. */
export const DOUBTS: readonly Doubt[] = [
  {
    why: 'a word that follows a label',
    finds:
      /\b(?:pass(?:word|phrase|code)|secret)(?: for \S+)? (?:is|was|to) (?!not\b|too\b|\w+ed\b|(?:in)?(?:valid|correct)|missing|empty|wrong|weak)([^\s"'[]{4,})(?=$|[.,;"'])/dgi,
    form: WORD_FORM,
  },
  {
    why: 'spared under a label',
    finds: /\bpassword ?[:=] ?(?!null|undefined|true|false|None)([A-Za-z]{4,})(?=$|[.,;"'])/dgi,
    form: WORD_FORM,
  },
  {
    why: 'looks like a password',
    finds:
      /(?<![^\s"'(=:,])(?=[^\s"']{0,40}[a-z])(?=[^\s"']{0,40}[A-Z\d])[A-Za-z\d]{2,20}[!#$*^~][\w!#$*^~]{0,20}(?<=\d.*)(?![^\s"'),])/dg,
    unlessAfter: NAMES_AN_ID,
    form: WORD_FORM,
  },
  {
    why: 'looks like a key',
    finds: word(
      /(?![a-z]{2,8}_)(?=[\w+/-]*[a-z][A-Z\d])(?=[\w+/-]*[A-Z]{2}|[\w+/-]*\d[A-Z])(?=(?:[A-Za-z_+/-]*\d+(?!\d)){2})(?![\w+/-]*[a-z]{8})[\w+/-]{16,256}={0,2}/,
    ),
    unlessAfter: NAMES_AN_ID,
    form: String.raw`[\w+/=.-]{8,512}`,
  },
  {
    why: 'may be a password',
    finds: word(/[A-Za-z]{4,}(?:[-_][A-Za-z]{3,})*[-_]?\d{2,6}[a-z!]?|[A-Za-z]{6,}\d/),
    after:
      /(?:log ?(?:in|on)|sign[- ]?in|auth|credential|pass|secret|\bpw\b|\bkey\b|token|\bbind\b)[^\n]{0,40}$|(?:^|\s)-[A-Za-z] $|VALUES ?\(.*'$/i,
    unlessAfter: /\b(?:user(?:name)?|for|by|as|on|from|host|node|pod|using|with)\W*$/i,
    form: WORD_FORM,
  },
  {
    why: 'looks like a code',
    finds: word(/\d{6,8}|\d{3}[ -]\d{3}/),
    after: /(?:code|otp|pin|2fa|challenge|verif\w*|confirm\w*)(?:\W+[a-z]+){0,3}\W*$/i,
    unlessAfter: /(?:status|error|exit|zip|post|postal|product|result|event|order)\W?(?:code)?\W*$/i,
    form: String.raw`\d[\d -]{4,6}\d`,
  },
  {
    why: 'looks like a street address',
    finds: /\b\d{1,4} (?:[a-z]{3,20} ){1,2}(?:road|street|avenue|lane|drive|boulevard)\b/dgi,
    form: String.raw`\d{1,4} (?:\w{3,20} ){1,2}\w{4,9}`,
  },
  {
    why: 'looks like a phone or an id number',
    finds: word(/0\d{2,4}[ /-]\d{3,8}(?:[ -]\d{3,4})?|(?!1[5-9]\d{8}\b)\d{9,11}/),
    after: /\b(?:for|from|to|of|at|on|number|no|nr) $/i,
    form: String.raw`\d[\d /-]{5,18}\d`,
  },
];
