export interface OptionSpec {
  /** What the help calls its value. An option without one is a flag. */
  value?: string;
  short?: string;
  repeats?: boolean;
  help: string;
}

export interface CommandSpec {
  summary: string;
  /** What follows the options in the usage line, and how many of those there may be. */
  operands: { usage: string; most: number };
  details: string;
  options: Readonly<Record<string, OptionSpec>>;
}

const FILES = { usage: '[FILE]...', most: Number.POSITIVE_INFINITY };
const NONE = { usage: '', most: 0 };

const config = { value: 'FILE', short: 'c', help: 'the configuration (default: piimask.config.*)' };
const RULES = {
  config,
  field: { value: 'NAME', short: 'f', repeats: true, help: 'also redact this key; may be repeated' },
  preset: {
    value: 'NAME',
    short: 'p',
    repeats: true,
    help: 'add a preset, such as network, names or llm',
  },
};
const input = { value: 'KIND', help: 'auto, lines or csv (auto: .csv and .tsv are tables)' };
const stats = { help: 'end with counts per rule, on standard error' };
const OUTPUT = {
  output: { value: 'FILE', short: 'o', help: 'write FILE, whole or not at all; may be the input' },
  gzip: { short: 'z', help: 'compress the output (default when FILE ends in .gz)' },
};

export const EVERYWHERE: Readonly<Record<string, OptionSpec>> = {
  help: { short: 'h', help: 'show this help' },
  version: { short: 'v', help: 'show the version' },
};

/** Every command and option. The parser and the help are both made from this. */
export const COMMANDS = {
  mask: {
    summary: 'Hide secrets and personal data in logs',
    operands: FILES,
    details:
      'Reads the files, or standard input. Gzip and UTF-16 are recognised.\nWith -o, one folder, tar or zip is masked into a new folder or archive.',
    options: {
      ...RULES,
      input,
      ...OUTPUT,
      jobs: { value: 'N', short: 'j', help: 'mask on N threads; the order is kept (default: 1)' },
      grace: { value: 'SECONDS', help: 'how long a pipe may go on after SIGTERM (default: 10)' },
      stats,
    },
  },
  run: {
    summary: 'Run a program, and mask all that it prints',
    operands: { usage: '-- COMMAND [ARG]...', most: Number.POSITIVE_INFINITY },
    details:
      'Standard output and error are masked, each to its own. Standard input, signals\n' +
      "and the exit status pass through. The environment's secrets are hidden too.",
    options: { ...RULES, stats },
  },
  scan: {
    summary: 'Show where sensitive data stands, without showing it',
    operands: { ...FILES, usage: '[FILE | FOLDER]...' },
    details: 'Exits 1 if there is any, 0 if there is none, and 2 if it could not tell.',
    options: {
      ...RULES,
      input,
      format: { value: 'NAME', help: 'the report: text, json or sarif (default: text)' },
      json: { help: 'the same as --format json' },
      baseline: { value: 'FILE', help: 'leave out what this earlier JSON report has' },
      suspects: { help: 'also report what is not hidden and may be sensitive' },
    },
  },
  explain: {
    summary: 'Say why each value is hidden, and how to spare it',
    operands: { usage: '[FILE]', most: 1 },
    details:
      'Prints each line that changes, masked, and under it the place and the reason of\neach finding, with the narrowest rule that would spare it.',
    options: RULES,
  },
  reveal: {
    summary: 'Restore encrypted values',
    operands: FILES,
    details:
      'The key comes from PIIMASK_KEY or the configuration.\n' +
      'A token that cannot be opened stays as it is, and the exit code is 1.',
    options: { config, input, ...OUTPUT },
  },
  hash: {
    summary: 'Print the token of a value, to search logs for',
    operands: { usage: '[VALUE]', most: 1 },
    details:
      'The key comes from PIIMASK_KEY or the configuration. Without VALUE, each line\n' +
      "of standard input is hashed, which keeps values out of the shell's history.",
    options: {
      config,
      length: { value: 'N', help: 'letters in the token (default: as in the configuration)' },
      normalize: { help: 'as the option of that name: one token for all spellings' },
    },
  },
  keygen: {
    summary: 'Print a new key',
    operands: NONE,
    details: 'Set it as PIIMASK_KEY for the hash, encrypt and shape strategies.',
    options: {},
  },
  view: {
    summary: 'Show records with fakes in place of personal fields',
    operands: FILES,
    details: 'Each line is a JSON record, or an event with its record in "payload".',
    options: {
      mask: { value: 'FILE', help: 'the entity mask, as JSON: { "key", "schema" } (required)' },
      erased: { value: 'FILE', help: 'the erased, as JSON: { "<id>": "remove" or "scramble" }' },
      'pii-access': { help: 'show the originals of entities that are not erased' },
      ...OUTPUT,
    },
  },
  scramble: {
    summary: 'Change JSON at random, to test what consumes it',
    operands: FILES,
    details: 'This is no redactor: most of the input stays readable.',
    options: {
      seed: { value: 'N', help: 'the same seed gives the same result' },
      chaos: { value: 'N', help: 'the percentage that changes (default: 10)' },
      'null-odds': { value: 'N', help: 'the percentage of changes to null (default: 5)' },
      'preserve-key': { value: 'NAME', repeats: true, help: 'never rename or remove this key; may be repeated' },
      'preserve-all-keys': { help: 'every object keeps its keys' },
      'structure-only': { help: 'change no value' },
      'values-only': { help: 'change nothing but values' },
      'wild-keys': { help: 'put punctuation in new keys' },
      'shuffle-keys': { help: 'permute the letters of keys' },
      'shuffle-strings': { help: 'permute the letters of strings' },
      'starting-point': { value: 'PATH', help: 'change only the first match of this JSONPath' },
      'max-depth': { value: 'N', help: 'change nothing deeper than this (default: 30)' },
      ...OUTPUT,
    },
  },
  serve: {
    summary: 'Mask for other programs, over HTTP',
    operands: NONE,
    details:
      'Routes: POST /mask, POST /field, GET /strategies, GET /health, GET /metrics,\n' +
      'PUT /config. PIIMASK_TOKEN holds the bearer token for PUT /config, and for all\n' +
      'but /health when HOST is not loopback. SIGHUP reloads the configuration.',
    options: {
      port: { value: 'N', help: 'the port; 0 takes a free one (default: 7464)' },
      host: { value: 'HOST', help: 'the address to bind to (default: 127.0.0.1)' },
      ...RULES,
      'max-body': { value: 'BYTES', help: 'the largest JSON or text body (default: 10485760)' },
      'max-requests': { value: 'N', help: 'the most bodies in progress at once (default: 512)' },
      timeout: { value: 'SECONDS', help: 'how long to wait for a client (default: 30)' },
    },
  },
  relay: {
    summary: 'Mask the messages of a NATS JetStream stream',
    operands: NONE,
    details:
      'Publishes each message, masked, on PREFIX.<its subject>. Copies share the work.\n' +
      'It signs in with NATS_CREDS (a file), NATS_TOKEN, or NATS_USER and\nNATS_PASSWORD.',
    options: {
      server: { value: 'URL', repeats: true, help: 'a NATS server (required); may be repeated' },
      stream: { value: 'NAME', help: 'the stream to read (required)' },
      to: { value: 'PREFIX', help: 'put before each subject (required)' },
      'ack-wait': { value: 'SECONDS', help: 'until another copy takes over (default: 30)' },
      ...RULES,
      'tls-ca': { value: 'FILE', help: "the certificate that signed the server's" },
      'tls-cert': { value: 'FILE', help: "this client's certificate" },
      'tls-key': { value: 'FILE', help: 'its private key' },
      port: { value: 'N', help: 'serve /health and /metrics on this port' },
      host: { value: 'HOST', help: 'the address to bind to (default: 127.0.0.1)' },
    },
  },
} as const satisfies Record<string, CommandSpec>;

export type CommandName = keyof typeof COMMANDS;

export function isCommand(name: string | undefined): name is CommandName {
  return name !== undefined && Object.hasOwn(COMMANDS, name);
}
