import type { Span } from '../config/plugin.js';
import { type Detector, spansOf, standsAt } from './detector.js';
import { DIGITS_9, TOKEN } from './signals.js';

const FORMATS: readonly RegExp[] = [
  /(?:AKIA|ASIA|ABIA|ACCA)[A-Z\d]{16}(?![A-Za-z\d])/, // AWS
  /gh[pousr]_[A-Za-z\d]{20,}|github_pat_\w{20,}/, // GitHub
  /gl(?:pat|dt|rt|ptt|cbt|ft|oas|soat|imt|agent)-[\w-]{20,}(?:\.[a-z\d]{2}\.[a-z\d]{9})?/, // GitLab
  /(?:xoxe\.)?(?:xox[abcdeoprs]|xapp)-[A-Za-z\d-]{10,}/, // Slack
  /[sr]k_(?:live|test|prod)_[A-Za-z\d]{10,}|whsec_[A-Za-z\d+/]{20,}/, // Stripe
  /AIza[\w-]{30,}|ya29\.[\w-]{20,}(?:\.[\w-]{20,})?|GOCSPX-[\w-]{20,}/, // Google
  /sk-(?:proj|svcacct|admin|ant|or)-[\w-]{20,}|sk-[A-Za-z\d]{20,}/, // OpenAI, Anthropic
  /npm_[A-Za-z\d]{30,}/, // npm
  /pypi-Ag[\w-]{40,}/, // PyPI
  /SG\.[\w-]{16,64}\.[\w-]{16,}/, // SendGrid
  /SK[\da-f]{32}(?![A-Za-z\d])/, // Twilio
  /key-[\da-f]{32}(?![A-Za-z\d])/, // Mailgun
  /shp(?:at|ca|pa|ss)_[\da-fA-F]{32,}/, // Shopify
  /sq0(?:atp|csp)-[\w-]{22,}/, // Square
  /do[opr]_v1_[\da-f]{64,}/, // DigitalOcean
  /hf_[A-Za-z\d]{30,}/, // Hugging Face
  /hv[sb]\.[\w-]{24,}/, // Vault
  /dckr_pat_[\w-]{20,}/, // Docker
  /dapi[\da-f]{32,}/, // Databricks
  /glsa_\w{32,}|glc_[A-Za-z\d+/]{32,}={0,2}/, // Grafana
  /lin_api_[A-Za-z\d]{32,}/, // Linear
  /ATATT3[\w=-]{40,}/, // Atlassian
  /PMAK-[\da-f-]{40,}/, // Postman
  /sntry[su]_[\w+/=]{40,}/, // Sentry
  /sbp_[\da-f]{40,}|sb_secret_[\w-]{20,}/, // Supabase
  /gsk_[A-Za-z\d]{40,}|xai-[A-Za-z\d]{40,}/, // Groq, xAI
  /AGE-SECRET-KEY-1[A-Z\d]{50,}/, // age
  /(?:bot)?\d{8,10}:AA[\w-]{32,}/, // Telegram
  /T[A-Z\d]{8,12}\/B[A-Z\d]{8,12}\/[A-Za-z\d]{20,}/, // the secret part of a Slack webhook's URL
  /(?<=\/api\/webhooks\/\d{17,20}\/)[\w-]{60,}/, // and of a Discord webhook's
];

const CANDIDATE = new RegExp(FORMATS.map((format) => format.source).join('|'), 'y');
/** Every format has one of these in its first word or at the end of it. Trying only those words is several times as fast. */
const ANCHOR = /[_-][\w-]|[A-Z][A-Z\d]|29\.|dapi|v[sb]\.|e\.x|:AA/g;

const isWordCode = (code: number): boolean =>
  (code >= 0x30 && code <= 0x39) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a);

function knownKeysIn(text: string): readonly Span[] {
  let floor = 0;
  return spansOf(ANCHOR, text, ({ index }) => {
    let start = index;
    while (start > floor && isWordCode(text.charCodeAt(start - 1))) start--;
    const found = !isWordCode(text.charCodeAt(start - 1)) && standsAt(CANDIDATE, text, start);
    floor = found ? CANDIDATE.lastIndex : index + 1;
    while (!found && isWordCode(text.charCodeAt(floor - 1)) && isWordCode(text.charCodeAt(floor))) floor++;
    ANCHOR.lastIndex = floor;
    return found ? { start, end: floor } : undefined;
  });
}

/** A key of no known format, where the words before it say what it is. */
const INTRODUCED =
  /(?:(?:token|secret|password|(?:api|access|secret|license)[ _-]?key)(?: is| was)? ["'`]?|[?&](?:code|key)=)([\w+/][\w+/.:%~-]{15,}={0,2})/gi;
const OTHER_TOKEN =
  /(?<=(?:page|next|pagination|continuation|cancellation|idempotency|unexpected|sync|resume)[ _-]?)/iy;

/** Whether a value has a long run that mixes letters and digits, as no word, name or path has. */
function looksRandom(value: string): boolean {
  if (/^\/(?:[a-z]+\/){2}|^(?:arn|https?|sha\d+):/i.test(value)) return false;
  const runs = value.match(/[A-Za-z\d]{15,}/g) ?? [];
  const mixed = /[a-z]/.test(value) && /[A-Z]/.test(value);
  return runs.some((run) => /\d[A-Za-z]+\d/.test(run) || (mixed && /[A-Z]{2}[a-z]{1,2}[A-Z]|\d[a-z]/.test(run)));
}

function introducedKeyIn({ 0: all, 1: written, index, input }: RegExpExecArray): Span | undefined {
  let length = written.length;
  while (written[length - 1] === '.' || written[length - 1] === ':') length--;
  const start = index + all.length - written.length;
  if (standsAt(OTHER_TOKEN, input, index) || !looksRandom(written)) return undefined;
  // In a query, `key` also names a stored object or a cache entry, by a path or a hash.
  if (/^.key=/i.test(all) && /[/.:%]|^[\da-f]+$/.test(written)) return undefined;
  return { start, end: start + length };
}

export const apiKey: Detector = {
  signals: TOKEN | DIGITS_9,
  find(text: string): readonly Span[] {
    const known = knownKeysIn(text);
    const introduced = spansOf(INTRODUCED, text, introducedKeyIn);
    return introduced.length === 0 ? known : [...known, ...introduced];
  },
};
