import { either, sequence } from '../regex/parts.js';
import { BOUNDARY } from '../strategies/markers.js';
import type { Phrasing } from './entry.js';
import { looksGenerated, looksSecret } from './values.js';

/** One argument of a command: up to the next space, and to the end of each quoted part, as in `'it'\''s'` or `a"b c"d`. */
const QUOTED_PART = String.raw`"(?:[^"\n]|(?<=[\\\x60])"(?=\w))+"|'(?:[^'\n]|(?<=\\)'(?=\w))+'`;
const ARGUMENT = String.raw`(?<secret>(?:${QUOTED_PART})(?:(?:\\'|"'")+'[^'\n]*'|'\w[^'\n]*'|[\w-])*|[^\s"'-](?:[^\s"'\\]|"[\w-]+"(?=[\w-])|["'\\](?=\w)(?<!\\(?=[nr])))*)`;
/** In quotes, with a quote doubled or escaped, or in PostgreSQL's dollar quotes. */
const SQL_STRING = String.raw`(?<secret>'(?:[^'\n]|''|(?<=\\)'(?=\w))+'|"[^"\n]+"|\$[a-z]{0,9}\$[^$\n]+\$[a-z]{0,9}\$)`;
/** Where words may follow a command's name in a sentence, the argument must have more than letters, or be hidden already. */
const UNUSUAL = String.raw`(?=["']|[^\s"']*[\d!#$%&*+=?@^~${BOUNDARY}])`;
const USER = String.raw`(?:"[^"\n]{1,512}"|[^\s"]{1,512})`;
/** The options between a program and the one that matters. A bare word after another one starts something else. */
const OPTIONS = String.raw`(?:\.exe)?(?: [^\s|;&-][^\s|;&]{0,80})?(?: -[^\s|;&]{1,80}(?: [^\s|;&-][^\s|;&]{0,80})?){0,12}? `;
/** Not the name of a folder or of a container, after which `-p` is `-print` or a port. */
const AS_PROGRAM = /(?<![\w-]|(?<!bin)\/|--name[ =])/;
/** A random part of a link. It has a digit and a letter, and is no word with a number after it. */
const LINK_SECRET = String.raw`(?<secret>(?!0x)(?=[\w.~=-]*\d[\w.~=-]*[a-z]|[a-z]*[A-Z][a-z]*[A-Z][\w-]*\d)(?![a-z]+(?:-[a-z]+|-\d{1,4})+(?![\w-]))[\w~=-]{16,}(?:\.[\w~=-]{8,}|%(?:2B|2F|3D)[\w~=-]*)*)`;
/** What a log says of a sign-in: a status or a count, as in `failed 401`, or a time, as in `done 35ms`. */
const OUTCOME =
  'failed|failure|error|denied|rejected|succeeded|success|ok|done|finished|took|timeout|attempt|retry|status|code';
const REPORT = String.raw`(?:${OUTCOME}) (?:\d{1,3}|\d{1,4}(?:\.\d{1,3})?[m\xb5n]?s)(?![^\s"'])`;

/** Where a command starts: a text, a quoted text that holds nothing else, after a prompt, or as the value of a field. */
const COMMAND_START = either(
  'i',
  /^"?/,
  /["'](?=auth \S+(?:$|["'\r\n]))/,
  /(?:[>\]]|command:?|cmd:?|statement:?|redis:?|cli) "?/,
  /(?:command|cmd|statement|text)["']?[:=] ?["']/,
);

const after = (...parts: string[]): RegExp => sequence('', ...parts);
const anyCase = (...parts: string[]): RegExp => sequence('i', ...parts);

/** One letter means a password only to certain programs. */
const option = (flag: string): Pick<Phrasing, 'as' | 'before' | 'after' | 'repeats'> => ({
  as: 'password',
  repeats: true,
  before: AS_PROGRAM,
  after: after(OPTIONS, flag, String.raw`(?![\d.]+:\d)`, ARGUMENT),
});

/** The password is the last argument, after the program and these. */
const lastArgument = (between: string): Pick<Phrasing, 'as' | 'after'> => ({
  as: 'password',
  after: after(between, UNUSUAL, ARGUMENT),
});

/** What leads to a value in the report of a change: the verb, `from "a"` with a `to` after it, or that `to` or an arrow. */
const CHANGE = anyCase(
  '(?:(?: was| has been)? (?:changed|updated|rotated|refreshed|renewed)(?::| from)',
  String.raw`| from(?= ["'][^"'\n]{1,512}["'] to )`,
  String.raw`|(?<=(?::| from) \S{1,512}|["']) (?:to|[-=]>)) `,
  String.raw`(?![\w.-]{1,40}=[^=\s])(?<secret>"[^"\n]{1,512}"|'[^'\n]{1,512}'|[^\s"']{0,511}[^\s"'.,;)])`,
);

export const PHRASINGS: readonly Phrasing[] = [
  {
    id: 'mysql',
    words:
      'mysql, mysqldump, mysqladmin, mysqlimport, mysqlcheck, mysqlshow, mysqlpump, mysqlsh, mariadb, mariadb dump, mariadb admin',
    // With a space after `-p` it prompts for the password, and the next word is a database.
    ...option('-p'),
    examples: ['mysqldump -uroot -p«S3cretPw» -h db shop'],
    counterExamples: ['mysql -u root -p shop', 'find /var/lib/mysql -print'],
  },
  {
    id: 'sshpass',
    words: 'sshpass',
    as: 'password',
    after: after(' -p ?', ARGUMENT),
    examples: ['sshpass -p «S3cretPw» ssh web1'],
  },
  {
    id: 'login-option',
    words: `docker login, podman login, az login, oc login, cf login, registry login, skopeo login, mongo, mongosh, mongodump,
      mongorestore, mongoexport, mongoimport, cqlsh, cypher shell, clickhouse client`,
    ...option('-p +'),
    examples: ['docker login registry.example.com -u jo -p «S3cretPw»'],
  },
  {
    id: 'redis-cli',
    words: 'redis cli, valkey cli',
    ...option('-a +'),
    examples: ['redis-cli -h cache -a «S3cretPw» ping'],
  },
  {
    id: 'capital-p-option',
    words: 'sqlcmd, bcp, mosquitto pub, mosquitto sub, zip, unzip, ipmitool',
    ...option('-P +'),
    examples: ['sqlcmd -S db -U sa -P «S3cretPw» -Q select'],
  },
  {
    id: 'ldap',
    words: 'ldapsearch, ldapadd, ldapmodify, ldapdelete, ldapwhoami, ldappasswd',
    ...option('-w +'),
    examples: ['ldapsearch -x -w «S3cretPw» uid=jo'],
  },
  {
    id: 'archive',
    words: '7z, 7za, 7zz, rar, unrar',
    ...option('-p'),
    examples: ['7z a -p«S3cretPw» out.7z docs'],
  },
  {
    id: 'openssl-key',
    words: 'openssl enc',
    ...option('-[kK] +'),
    examples: ['openssl enc -aes-256-cbc -k «S3cretPw» -in a'],
  },
  {
    id: 'openssl-pass',
    words: 'passin, passout',
    as: 'password',
    after: after(' pass:', ARGUMENT),
    examples: ['openssl pkcs12 -export -passout pass:«carp» -in a'],
  },
  {
    id: 'ssh-keygen',
    words: 'ssh keygen',
    ...option('-[NP] +'),
    examples: ['ssh-keygen -t ed25519 -N «S3cretPw» -f id', 'ssh-keygen -p -P «otter-4471» -N «S3cretPw» -f id'],
  },
  {
    id: 'user-and-password-option',
    words: 'smbclient, rpcclient, lftp',
    ...option(String.raw`-[uU] ?[^\s%,]{1,80}[%,]`),
    examples: ['smbclient //fs/docs -U jo%«S3cretPw»', 'lftp -u jo,«S3cretPw» files.shop.test'],
  },
  {
    id: 'oracle-login',
    words: 'sqlplus, expdp, impdp, sqlldr',
    as: 'password',
    after: /(?: -\w{1,8})* \w{1,40}\/(?<secret>[^\s@]+)/,
    examples: ['sqlplus -s shop/«S3cretPw»@db'],
  },
  {
    id: 'htpasswd',
    words: 'htpasswd',
    ...lastArgument(String.raw` -\w{0,4}b\w{0,4} (?:\S*[./]\S* )?[^\s./]{1,80} `),
    examples: ['htpasswd -b .htpasswd jo «S3cretPw»'],
  },
  {
    id: 'rabbitmqctl',
    words: 'rabbitmqctl',
    ...lastArgument(` (?:add_user|change_password|authenticate_user) ${USER} `),
    examples: ['rabbitmqctl add_user jo «S3cretPw»'],
  },
  {
    id: 'windows-share',
    words: 'net use',
    ...lastArgument(String.raw`(?: \S{1,200}){1,2} \/(?:user|USER):\S{1,80} `),
    examples: [String.raw`net use Z: \\db\docs /user:jo «S3cretPw»`],
  },
  {
    id: 'setting-command',
    words: 'config set, configure set',
    ...lastArgument(String.raw` \S{0,120}(?:[Tt]oken|[Pp]assword|[Ss]ecret|_key|_auth) `),
    examples: ['aws configure set aws_secret_access_key «otter-4471»'],
    counterExamples: ['npm config set fund false'],
  },
  {
    id: 'secret-command',
    words: 'create secret, secret set',
    as: 'password',
    repeats: true,
    after: after(String.raw`(?: [^\s|;&]{1,80}){0,8}? (?:--from-literal[= ][\w.-]{1,80}=|(?:--body|-b) )`, ARGUMENT),
    examples: [
      'kubectl create secret generic db --from-literal=url=«otter-4471» --from-literal=ca=«newt-7310»',
      'gh secret set DB --body «otter»',
    ],
  },
  {
    id: 'powershell-secure-string',
    marks: ['ConvertTo-SecureString '],
    as: 'password',
    after: after(`(?:-String )?(?=["'])`, ARGUMENT),
    examples: ['ConvertTo-SecureString "«otter»" -AsPlainText -Force'],
  },
  {
    id: 'curl-user',
    words: 'curl',
    as: 'password',
    repeats: true,
    after: after(
      String.raw`(?: [^\n]{0,400}?)?? (?:-u ?|--(?:proxy-)?user[ =])["']?[^\s:"']{0,80}:(?<secret>(?<=[ u]["'][^\s:"']{0,80}:)[^"'\n]{1,200}(?=["'])|[^\s"']+)`,
    ),
    examples: [
      'curl -u jo:«pike-1» https://api.shop.test',
      "curl -u 'jo:«pike 1»' shop.test",
      'curl -u "jo:«pike-1»" --proxy-user al:«carp-2» shop.test',
    ],
  },
  {
    id: 'password-on-standard-input',
    words: 'echo, printf',
    as: 'password',
    after: after(
      ' (?:-n |["\']?%s["\']? )?(?!["\']?\\$\\{?[A-Z_]+\\}?["\']? )',
      ARGUMENT,
      String.raw` ?\| ?(?:[^\s|]+ ){0,8}?(?:login|sudo -S|--password-stdin|--passphrase-fd|passwd|chpasswd|kinit|signin)\b`,
    ),
    examples: ['echo "«toad-5521»" | lpass login sam'],
    counterExamples: ['echo hello | wc -c', 'echo $TOKEN | docker login --password-stdin'],
  },
  {
    id: 'redis-hello',
    words: 'hello',
    as: 'password',
    after: anyCase('"? "?[23]"? "?auth"? ', USER, ' ', ARGUMENT),
    examples: ['hello 3 auth default «newt-7310»'],
  },
  {
    id: 'sasl',
    marks: ['AUTH ', 'AUTHENTICATE '],
    as: 'password',
    after:
      /(?:PLAIN|LOGIN|XOAUTH2|OAUTHBEARER|CRAM-MD5|NTLM) (?<secret>(?![A-Z\d-]+(?![\w+/=-]))[A-Za-z\d+/]{8,}={0,2})/,
    examples: ['C: AUTH PLAIN «AG1haWxlcgBtb2xl»'],
    counterExamples: ['250-AUTH PLAIN LOGIN XOAUTH2'],
  },
  {
    id: 'redis-auth',
    words: 'auth',
    as: 'password',
    // In a sentence, `auth` is followed by other things.
    before: COMMAND_START,
    after: anyCase(
      `"? (?!plain |login |xoauth2 |tls|ssl|${REPORT})(?:${USER} )?`,
      UNUSUAL,
      ARGUMENT,
      String.raw`(?=$|["'\r\n])`,
    ),
    examples: [
      'AUTH shop «otter-4471»',
      'auth shop «471»',
      'auth shared «471»',
      'AUTH shop «12345s»',
      'redis> auth «otter-4471»',
      'sent "AUTH «otter-4471»" to the cache',
    ],
    counterExamples: [
      'auth failed for user 17',
      'AUTH TLS',
      'container "auth" exited 137',
      'msg="auth took 35ms"',
      'auth took 35ms',
      'auth done 1.5s',
      'auth failed 401',
      '[api] auth attempt 3',
    ],
  },
  {
    id: 'redis-auth-alone',
    marks: ['AUTH '],
    as: 'password',
    // Where the command is all of a text or of a quoted one, a plain word after it is the password too.
    before: /^|["']/,
    after: after(String.raw`(?!${OUTCOME}\b)(?<secret>[a-z]{6,})(?=$|["'])`),
    examples: ['AUTH «correcthorse»', 'sent "AUTH «correcthorse»" to the cache'],
    counterExamples: ['AUTH failed', 'AUTH timeout', 'got "AUTH required" from the cache'],
  },
  {
    id: 'redis-protocol',
    words: 'auth',
    as: 'password',
    before: /\$4\r?\n/,
    after:
      /\r?\n(?:\$\d{1,3}\r?\n[^\r\n]{1,80}\r?\n(?=\$\d{1,4}\r?\n(?!setname\b)))?\$\d{1,4}\r?\n(?<secret>[^\r\n]+)/i,
    examples: ['*2\r\n$4\r\nAUTH\r\n$5\r\n«otter»\r\n', '*3\r\n$4\r\nauth\r\n$4\r\nshop\r\n$5\r\n«otter»\r\n'],
  },
  {
    id: 'redis-unknown-command',
    words: 'auth',
    as: 'password',
    before: /beginning with: ['`][23]['`],? ['`]/,
    after: /['`],? ['`][^'`\n]{1,80}['`],? ['`](?<secret>[^'`\n]+)/,
    examples: ["ERR unknown command 'HELLO', with args beginning with: '3' 'AUTH' 'default' '«otter»'"],
  },
  {
    id: 'smtp-password-prompt',
    // `Password:` in base64. The client's answer is the next line.
    marks: ['UGFzc3dvcmQ6'],
    as: 'password',
    after: /\r?\n(?:[^\n]{0,80}[:>\]] )?(?<secret>[A-Za-z\d+/]{4,}={0,2})(?=$|[\r\n])/,
    examples: ['S: 334 UGFzc3dvcmQ6\r\nC: «b3R0ZXI=»'],
  },
  {
    id: 'invalid-header',
    // Node does not say which header it was. It is mostly a key that was pasted with a line break.
    marks: ['Headers.append: ', 'Headers.set: '],
    as: 'token',
    after: /"(?!Bearer |Basic )(?<secret>[^"]{16,2048})" is an invalid header value/,
    examples: ['Headers.append: "«q8ZrT2mVx7LpK4wN b9YcD3hJ»" is an invalid header value.'],
  },
  {
    id: 'distinguished-name',
    marks: ['CN=', 'cn='],
    as: 'author',
    after:
      /(?<secret>(?:[^,=\\\n]|\\,){3,64}), ?(?:ou=[^,=\n]{1,40}, ?){0,3}(?:ou|cn)=(?:users|people|staff|employees)\b/i,
    examples: ['bind as CN=«Maren Oakhurst»,OU=Sales,OU=Users,DC=shop'],
    counterExamples: ['CN=Domain Admins,CN=Users,DC=shop', 'CN=Larch Root,O=Larch'],
  },
  {
    id: 'redis-call',
    marks: ['auth(['],
    as: 'password',
    after: /\s?(?:'[^'\n]{1,80}', )?(?<secret>'[^'\n]+')\s?\]/,
    examples: ["write command[db:6379]: 0 -> auth([ 'shop', '«otter»' ])"],
  },
  {
    id: 'redis-setting',
    words: 'requirepass, masterauth',
    as: 'password',
    after: after('"? ', UNUSUAL, ARGUMENT),
    examples: ['CONFIG SET requirepass «otter-4471»'],
  },
  {
    id: 'redis-acl',
    words: 'acl setuser',
    as: 'password',
    after: /(?: [^\s>]{1,80}){1,12} >(?<secret>[^\s"']+)/,
    examples: ['ACL SETUSER shop on >«otter-4471» ~*'],
  },
  {
    id: 'imap-login',
    marks: ['LOGIN '],
    as: 'password',
    before: /\b[A-Za-z]{0,4}\d{1,6} /,
    after: after(`(?!failed|success|ok|from|for|completed|FAILED|OK)${USER} `, ARGUMENT, String.raw`(?=$|["'\r\n\\])`),
    examples: ['A1 LOGIN "postbox" "«wasp-7745»"'],
    counterExamples: ['A1 OK LOGIN completed'],
  },
  {
    id: 'ftp-pass',
    marks: ['PASS '],
    as: 'password',
    before: /^|[>\]:"'] ?|\n/,
    // Test runners print `PASS` before a file, a test's name or a time.
    after: after(
      String.raw`(?![\w@.-]*[/\\]|\S+\.(?:[cm]?[jt]sx?|py|go|rb)\b|[(\[*]|Test|test)`,
      UNUSUAL,
      ARGUMENT,
      String.raw`(?=$|["'\r\n\\])`,
    ),
    examples: ['> PASS «wasp-7745»'],
    counterExamples: ['PASS src/login2.test.ts', 'PASS all'],
  },
  {
    id: 'sql-password',
    words: 'password, identified by',
    as: 'password',
    after: after(String.raw`(?: with \w{1,40} by)? `, SQL_STRING, String.raw`(?![:\w])`),
    examples: ["CREATE USER shop WITH PASSWORD '«dace-7»';", "CREATE ROLE shop PASSWORD «$pw$dace's$pw$» LOGIN"],
  },
  {
    id: 'sql-identified-with',
    words: 'identified with',
    as: 'password',
    after: anyCase(String.raw` \w{1,40} (?:by|as) `, SQL_STRING),
    examples: ["ALTER USER shop IDENTIFIED WITH caching_sha2_password BY '«dace-8»'"],
  },
  {
    id: 'quoted-key',
    words: 'secret, token, api key, access key',
    as: 'token',
    after: / (?<secret>["'`][\w+/=.~-]{16,}["'`])/,
    holds: looksGenerated,
    examples: ["CREATE SECRET cold (SECRET '«kT3vq9/Zq81LmT0vXw4»')", 'token "«q8ZrT2mVx7LpK4wNb9Yc»" is not valid'],
    counterExamples: ['secret "default-token-x7k2p" not found'],
  },
  {
    id: 'storage-function',
    marks: ['s3(', 'gcs('],
    as: 'token',
    after: /'[^'\n]{1,400}', ?'\w{8,128}', ?(?<secret>'[^'\n]{16,}')/,
    holds: looksGenerated,
    examples: ["FROM s3('https://store.test/day.csv', 'KEYID0001', '«kT3vq9/Zq81LmT0vXw4»', 'CSV')"],
  },
  {
    id: 'network-setting',
    words: `snmp server community, snmp community, rocommunity, rwcommunity, tacacs server key, radius server key, key string,
      isakmp key, pre shared key, psk`,
    as: 'password',
    after: after(' (?:[0-9] )?', UNUSUAL, ARGUMENT),
    holds: looksSecret,
    examples: ['tacacs-server key 7 "«rook-3318»"', 'nmcli con modify home wifi-sec.psk «birch-lamp-402»'],
    counterExamples: ['key-mgmt wpa-psk ifname wlan0'],
  },
  {
    id: 'github-add-mask',
    marks: ['add-mask::'],
    as: 'password',
    after: /(?<secret>[^\r\n"'$][^\r\n"]*)/,
    examples: ['echo ::add-mask::«wren-6603»'],
  },
  {
    id: 'srtp-key',
    marks: ['inline:'],
    as: 'token',
    after: /(?<secret>[A-Za-z\d+/]{38,}={0,2})/,
    examples: ['a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:«Zk9xq8Zr3vTq7Lm2Rb8Wc4Yd1Hs6Jn0PaUe5Gi+x»|2^20'],
  },
  {
    id: 'iso-8583',
    // The fields of the tracks and of the PIN block, as jPOS prints them.
    marks: ['field id="'],
    as: 'trackData',
    after: /(?:35|45|52)" value="(?<secret>[\dA-F]{12}[^"\n]{4,80})/,
    examples: ['<field id="52" value="«7A3F90C1D2E4B655»" type="binary"/>'],
    counterExamples: ['<field id="11" value="004417"/>'],
  },
  {
    id: 'netrc',
    words: 'login',
    as: 'password',
    before: /machine \S{1,200}\s/,
    after: after(String.raw` \S{1,80}\s+password `, ARGUMENT),
    examples: ['machine api.shop.test login jo password «carp»'],
  },
  {
    id: 'link',
    words: `reset, reset password, password reset, forgot password, set password, recover, recovery, invite, invites, invitation,
      invitations, accept invite, verify, verify email, verification, confirm, confirm email, confirmation, activate, activation,
      magic, magic link, token, unsubscribe, webhook, webhooks, hooks`,
    as: 'token',
    before: /[/_-]/,
    // Django puts the user's id before the token.
    after: anyCase(
      String.raw`\/(?:(?:confirm|accept|token|[a-z\d]{1,6})\/)?`,
      LINK_SECRET,
      String.raw`(?![\w~=-]|\.[a-z]{2,4}\b)`,
    ),
    examples: ['GET /api/auth/reset/«9f8e7d6c5b4a39281706f5e4» 302'],
    counterExamples: ['GET /password/reset/confirmation-page-2024 200', 'GET /hooks/12345678901234567/deliveries'],
  },
  {
    id: 'link-with-query',
    words:
      'reset, reset password, password reset, invite, invitation, verify, verify email, confirm, activate, magic, magic link',
    as: 'token',
    before: /[/_-]/,
    after: /\/?\?(?:t|c|k|code|key|hash)=(?<secret>(?=[\w-]*\d)[\w-]{6,})/,
    examples: ['GET /invite?code=«X7K2P9QA» 302'],
    counterExamples: ['GET /verify?code=expired 200'],
  },
  {
    id: 'session-store',
    words: 'sess, session, sessions',
    as: 'sessionId',
    before: /(?<!arn:[\w:-]{1,80})/,
    after: /:(?<secret>(?=[\w-]*\d)[\w-]{20,})/,
    examples: ['SET sess:«Hn4kPz0WcR7yXb2LqM9tVd5F» EX 60'],
    counterExamples: ['arn:aws:farm:eu-west-1:111122223333:session:1f0c7a9e-5d1b-4e0c-9a11-7c2b3d4e5f60'],
  },
  {
    id: 'websocket-protocol',
    words: 'bearer, access token, api key',
    as: 'token',
    after: /(?:\.authorization\.k8s\.io)?(?:\.|, )(?<secret>(?=[\w.-]*\d)[\w-]{20,}(?:\.[\w-]{8,})*)/,
    examples: ['Sec-WebSocket-Protocol: bearer.«9f8e7d6c5b4a39281706f5e4»'],
  },
  {
    id: 'pdo',
    marks: ['PDO->__construct('],
    as: 'password',
    after: /(?:'[^'\n]{0,512}', ){2}(?<secret>'[^\n]{1,512}?')[,)]/,
    examples: ["#0 db.php(9): PDO->__construct('mysql:host=db;d...', 'shop', '«otter-4471»')"],
  },
  {
    id: 'browser-test',
    words: 'password',
    as: 'secret',
    after: /["'\]]{1,3}\)\.(?:fill|type|sendKeys)\((?<secret>"[^"\n]+"|'[^'\n]+')/,
    examples: ["page.getByLabel('Password').fill('«two otters»')"],
  },
  {
    id: 'changed-password',
    words: 'password, passphrase',
    as: 'secret',
    after: CHANGE,
    repeats: true,
    holds: (value) => value.includes(' ') || looksSecret(value),
    examples: [
      'password changed from «otter-4471» to «wren-5582».',
      'changed the passphrase from "«two otters»" to "«three wrens»"',
      'Password updated: "«two otters»" -> "«wren-5582»"',
    ],
    counterExamples: [
      'password changed from 203.0.113.9',
      'password updated: user=jo42',
      'reading the password from "Larch Key Vault"',
    ],
  },
  {
    id: 'changed-token',
    words: 'token, secret, api key',
    as: 'token',
    after: CHANGE,
    repeats: true,
    holds: looksGenerated,
    examples: ['token refreshed: «k8Tq2mWvx7LpK4wNb9»'],
    counterExamples: ['secret updated: shop-db-login-v2', 'token refreshed: 2026-03-12T09:14:02Z'],
  },
  {
    id: 'your-code',
    words: 'code',
    as: 'otp',
    before:
      /\b(?:your|use|enter)(?: [a-z-]{2,14}){0,3} (?<!(?:zip|post|postal|error|status|exit|area|promo|tracking|order) )/i,
    after: /(?: is:?|:)? (?:<[a-z][^<>]{0,200}>){0,2}(?<secret>\d{3}[ -]?\d{1,5})(?![\w-]|[.,:]\d)/,
    examples: ['Your Larch code is «482913».', '<p>Your code is <b>«482913»</b></p>'],
    counterExamples: ['your zip code is 94110'],
  },
  {
    id: 'use-this-code',
    words: 'use, enter',
    as: 'otp',
    after: / (?<secret>\d{4,8}) (?:to (?:verify|confirm|log ?in|sign in|reset|activate)|as your)\b/,
    examples: ['Use «482913» to verify your account'],
    counterExamples: ['use 4096 to size the pool'],
  },
  {
    id: 'call-me',
    words: 'call me, ring me, text me, reach me',
    as: 'phone',
    after: /(?: back)? (?:on|at) (?<secret>\(?\d(?:[ ().-]{0,2}\d){6,13})(?![\d:])/,
    examples: ['please ring me on «0117 496 0382».'],
    counterExamples: ['call me at 10:30'],
  },
  {
    id: 'post-office-box',
    words: 'po box, p o box, postfach, postbus, apartado, caixa postal',
    as: 'street',
    after: / (?<secret>\d{1,8})\b/,
    examples: ['write to PO Box «4471», Leeds'],
  },
  {
    id: 'is-your-code',
    words: 'is your',
    as: 'otp',
    before: /(?<![\w.])(?<secret>\d{3}[ -]?\d{1,5}) /,
    after: /(?: [\w-]{2,14}){0,3} (?:code|otp|pin|passcode)\b/i,
    examples: ['«482913» is your Larch verification code', '«482 913» is your code'],
  },
];
