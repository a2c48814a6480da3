import type { Language, Phrases } from '../entry.js';
import { isPersonName } from '../person-names.js';
import * as is from '../values.js';
import { OPTIONAL_WORDS } from './optional.js';

/** Tokens of a parser, a model, a pager or a style sheet, and those that only make a request repeatable. */
const OTHER_TOKENS = `page, pagination, continuation, cancel, cancellation, next, first, per, unexpected, expected, illegal,
  eos, bos, pad, stop, design, unk, sep, cls, idempotency, idempotence, postman, sync, delta, skip, elevated, client request,
  public key`;

/** Keys of tables, caches, queues, objects and keyboards, and the halves of key pairs that are public. */
const OTHER_KEYS = `sort, routing, public, pub, publishable, site, idempotency, idempotence, partition, cache, primary, foreign,
  object, s3, file, row, range, hash, shard, group, grouping, dedup, dedupe, deduplication, lookup, index, unique, natural,
  composite, map, tag, label, project, issue, space, flag, feature, config, setting, translation, message, event, record,
  item, entity, resource, lock, job, task, queue, topic, binding, correlation, trace, registry, parameter, param, field,
  column, attribute, property, validator, meta, metadata, hot, short, alt, ctrl, shift, start, end, last, next, parent,
  evaluated, exclusive, source, target, destination, user, org, tenant, customer, device, host, kms, websocket, socket, ws,
  instrumentation, incident, alert, rule, query, search, order, version, blob, bucket, doc, document, process, dup, duplicate,
  thread, context, asset, fingerprint, conversation, transaction, request, subject, authority, case, ticket, machine, computer`;

/** `MAILGUN_KEY` is a variable that holds a secret. A `fooKey` may be any sort of id, so its value must look made by chance. */
function isKeyMaterial(value: string, key: string): boolean {
  if (/\s/.test(value) || is.isLocation(value)) return false;
  if (/^[A-Z\d_]+$/.test(key) && key.includes('_')) return value.length >= 8 && is.looksSecret(value);
  // Sixteen hexadecimal digits are more often an id than a key.
  return /.keys?$/i.test(key) && is.looksGenerated(value) && !/^[\da-f]{16,19}$/.test(value);
}

/** The signature of a threat or a function is a name or a sentence. One that proves something is one random word. */
const isDigest = (value: string): boolean =>
  !/^(?:SIG[A-Z\d]+|CVE-[\d-]+|\d{1,7}|0x[\da-f]{1,12})$|[\s(]/.test(value) && !isName(value);
const isName = (value: string): boolean =>
  !/[\da-f]{16}/.test(value) &&
  /^(?:[A-Z]?[a-z]{3,}\d{0,2}|[A-Z]{2,8}\d{0,2})[.:/_][A-Za-z]{3,}[\w.:/!-]{0,60}$/.test(value);
const PATH = /^[\w.-]+[/\\][\w./\\-]+$|^[/\\]|^\w:\\/;
const FILE_NAME =
  /\w\.(?:exe|dll|sys|bat|ps1|sh|[jt]s|py|jar|zip|gz|pdf|docx?|xlsx?|pptx?|csv|txt|log|json|xml|html?|png|jpe?g)$/;
/** `owner/repo` or a file. `jo.doe` is a person. */
const isNoThing = (value: string): boolean => !PATH.test(value) && !FILE_NAME.test(value);

export const ENGLISH: Language = {
  code: 'en',
  head: 'last',
  words: [
    {
      means: 'password',
      phrases: 'password, passwd',
      compounds: true,
      anywhere: true,
      examples: ['userPassword', 'PGPASSWORD', 'passwordHash', 'the_password_typed'],
      counterExamples: ['passwordPolicy', 'hasPassword', 'PasswordResetService'],
    },
    {
      means: 'password',
      phrases: `passwords, pass word, passcode, pass code, pswd, passw, pword, storepass, keystorepass, keypass, sshpass,
        srcstorepass, deststorepass, srckeypass, destkeypass,
        requirepass, masterauth, dbpass, newpass, oldpass, userpass, rootpass, bindpw, rootpw`,
      examples: ['passcode', 'SSHPASS'],
    },
    {
      means: 'password',
      phrases: 'passphrase, pass phrase, mnemonic, seed phrase, recovery phrase, secret phrase',
      extent: 'phrase',
      anywhere: true,
      examples: ['keyPassphrase', 'mnemonic'],
    },
    {
      means: 'password',
      phrases: 'pwd',
      compounds: true,
      examples: ['pwd', 'mysqlpwd'],
    },
    { means: 'password', phrases: 'pw', examples: ['DB_PW'] },
    {
      means: 'password',
      phrases: 'pass',
      notAfter: 'first, second, last, single, multi, render, compiler, test, tests, proxy, low, high, by, spf, dkim',
      holds: (value) => !/^\d{1,3}$/.test(value),
      inProse: /[\d\W]/,
      members: 'none',
      examples: ['smtp_pass'],
      counterExamples: ['proxy_pass'],
    },
    {
      means: 'secret',
      phrases: 'secret',
      compounds: true,
      anywhere: true,
      examples: ['clientSecret'],
      counterExamples: ['secretName'],
    },
    {
      means: 'secret',
      phrases: `secret key base, security answer, secret answer, cryptogram, cavv, ha1, code verifier, client assertion, saml response, saml assertion,
        hash salt, password salt, secret salt, auth salt, nonce salt, key salt, totp seed, otp seed, wallet seed`,
      examples: ['SECRET_KEY_BASE', 'HASH_SALT'],
    },
    { means: 'secret', phrases: 'salt, pepper', holds: is.looksSecret, members: 'none', examples: ['API_TOKEN_SALT'] },
    { means: 'secret', phrases: 'secrets', examples: ['secrets'] },
    {
      means: 'token',
      phrases: 'token',
      compounds: true,
      anywhere: true,
      notAfter: OTHER_TOKENS,
      examples: ['access_token', 'authtoken', 'PIIMASK_TOKEN', 'exchange_token', 'GITHUB_TOKEN_READONLY'],
      counterExamples: ['nextPageToken', 'nextpagetoken', 'tokenType', 'tokenizer'],
    },
    { means: 'token', phrases: 'bearer, xsrf, csrf', notAfter: OTHER_TOKENS, examples: ['csrf'] },
    {
      means: 'token',
      phrases: 'jwt',
      // An object here is mostly the decoded claims, which their own keys judge.
      members: (value) => value.length >= 12 && !is.isUuid(value) && is.looksSecret(value),
      examples: ['jwt'],
    },
    {
      means: 'token',
      phrases: 'tokens',
      notAfter: OTHER_TOKENS,
      holds: (value) => !is.isCount(value),
      inProse: /^\S{8}/,
      examples: ['tokens'],
    },
    {
      means: 'token',
      phrases:
        'login ticket, auth ticket, service ticket, sso ticket, session ticket, access ticket, authz, pat, honeycomb team',
      holds: (value) => is.looksSecret(value) && !is.isUuid(value),
      members: 'none',
      examples: ['login_ticket', 'GITHUB_PAT'],
    },
    {
      means: 'token',
      phrases: 'invite, invitation, invite code, invitation code, magic link',
      holds: is.looksGenerated,
      members: 'none',
      examples: ['invite'],
      counterExamples: ['inviteId'],
    },
    {
      means: 'password',
      phrases: 'community, community string',
      holds: (value) => is.looksSecret(value) && !is.isUuid(value),
      members: 'none',
      examples: ['snmp_community'],
      counterExamples: ['community_id'],
    },
    {
      means: 'key',
      phrases: 'api key',
      compounds: true,
      anywhere: true,
      examples: ['x-api-key', 'myapikey'],
      counterExamples: ['apiKeyId'],
    },
    {
      means: 'key',
      phrases: `api keys, access key, access key id, secret key, private key, private keys, priv key, signing key, encryption key,
        decryption key, master key, client key, app key, application key, auth key, license key, licence key, account key,
        shared key, session key, subscription key, consumer key, hmac key, ssh key, tls key, ssl key, jwt key, aes key, admin key,
        service key, service role key, functions key, stripe key, openai key, webhook key, piimask key, psk, network key,
        root key, link key, chain key, cipher key, crypto key, enc key, mac key, wifi key, wpa key, deploy key, write key,
        stream key, ingest key, ingestion key, integration key, developer key, server key, recovery key, unseal key, key data,
        authentication key, privacy key, session keys, cookie keys, signing keys, app keys`,
      examples: ['aws_access_key_id', 'privateKey', 'network_key'],
    },
    {
      means: 'key',
      phrases: 'key, keys',
      qualified: true,
      notAfter: OTHER_KEYS,
      holds: isKeyMaterial,
      members: 'none',
      examples: ['MAILGUN_KEY', 'AZURE_STORAGE_KEY'],
      counterExamples: ['key', 'sortKey', 'routingKey', 'publicKey', 'idempotencyKey'],
    },
    {
      means: 'credentials',
      phrases: 'credential, credentials, creds',
      notAfter: 'allow, with, from',
      examples: ['credentials'],
      counterExamples: ['withCredentials'],
    },
    {
      means: 'authorization',
      phrases: 'authorization, authorisation',
      examples: ['Proxy-Authorization'],
    },
    {
      means: 'authorization',
      phrases: 'auth, authentication',
      inProse: /^(?:bearer|basic) |^[^(]*[\d:=]/i,
      members: 'none',
      examples: ['auth'],
      counterExamples: ['author'],
    },
    {
      means: 'cookie',
      phrases: 'cookie, cookies',
      inProse: /[=\d]/,
      examples: ['Set-Cookie'],
    },
    {
      means: 'session',
      phrases: 'session id, sess id',
      compounds: true,
      examples: ['sessionId', 'JSESSIONID'],
    },
    { means: 'session', phrases: 'connect sid, session previous id', examples: ['connect.sid', 'session.previous_id'] },
    {
      means: 'session',
      phrases: 'sid',
      alone: true,
      // A statement of an AWS policy has its name under this spelling.
      holds: (value, key) => key !== 'Sid' || is.looksRandom(value),
      examples: ['sid'],
    },
    {
      means: 'session',
      phrases: 'session',
      holds: is.isOpaque,
      members: (value, key) => /^(?:_?id|previous_?id|key)$/i.test(key) && is.isOpaque(value),
      examples: ['session'],
    },
    {
      means: 'one-time-code',
      phrases: `otp, totp, hotp, otp code, totp code, one time code, verification code, mfa code, 2fa code, two factor code,
        sms code, auth code, authorization code, access code, reset code, recovery code, recovery codes, backup code, backup codes,
        login code, sign in code, activation code, authentication code, oob code`,
      examples: ['otp', 'verification_code', '2fa_code'],
    },
    {
      means: 'one-time-code',
      phrases: 'two factor, 2fa, mfa, confirmation code, verify code, email code, door code, unlock code',
      byValue: true,
      examples: ['two_factor'],
    },
    {
      means: 'pin',
      phrases: 'pin, pin code, pin number',
      notAfter: 'gpio, map, cert, ssl',
      holds: (value) => !/^\d{1,2}$/.test(value),
      inProse: /^\d+\W?$/,
      examples: ['cardPin', 'PIN_CODE'],
      counterExamples: ['shipping'],
    },
    {
      means: 'signature',
      phrases: 'signature, sig, hmac',
      notAfter: 'method, function, type, call, threat, alert, rule, virus, attack, ips, av, malware, event, code',
      holds: isDigest,
      inProse: /^\S{16}/,
      members: 'none',
      examples: ['X-Amz-Signature'],
    },
    {
      means: 'email',
      phrases: 'email, e mail, emails, email address, email addresses, email addr, email id, mail address, useremail',
      examples: ['userEmail', 'e-mail'],
      counterExamples: ['emailVerified'],
    },
    {
      means: 'phone',
      phrases: `phone, phones, phone number, phone numbers, phone no, phone num, telephone, telephone number, cellphone,
        mobile number, mobile no, cell number, fax number, contact number, msisdn, mobilephone, e164`,
      examples: ['phoneNumber', 'home_phone'],
      counterExamples: ['microphone', 'PhoneAppVersion'],
    },
    {
      means: 'phone',
      phrases: 'mobile, tel, fax, whatsapp, wa id, caller number, callee number, calling number, called number',
      holds: is.looksLikePhone,
      members: 'none',
      examples: ['mobile'],
    },
    { means: 'phone', phrases: 'cell', alone: true, holds: is.looksLikePhone, members: 'none', examples: ['cell'] },
    {
      means: 'name',
      phrases: `first name, last name, middle name, given name, given names, maiden name, surname, forename, customer name,
        patient name, cardholder, cardholder name, holder name, name on card`,
      examples: ['firstName', 'surname', 'host_last_name'],
    },
    {
      means: 'name',
      phrases: 'full name, family name, legal name, real name, real name normalized',
      notAfter: `repo, repository, class, type, file, table, package, test, threat, malware, font, os, product, image, process,
        project, group, device, model, assembly, app, application, folder, path, method, instance`,
      holds: isNoThing,
      examples: ['fullName'],
      counterExamples: ['repo_full_name', 'ThreatFamilyName', 'className'],
    },
    {
      means: 'name',
      phrases: 'fname, lname',
      alone: true,
      // `fname` is as often a file's name, with any ending.
      holds: (value) => isNoThing(value) && !/\w\.[a-z][a-z\d]{1,4}$/.test(value),
      examples: ['lname'],
    },
    {
      means: 'name',
      phrases: 'sn',
      alone: true,
      // LDAP's surname. Elsewhere it is a serial number.
      holds: isPersonName,
      examples: ['sn'],
    },
    {
      means: 'birth-date',
      phrases: 'birth date, date of birth, birthday, dob, d o b, date birth, bday',
      examples: ['date_of_birth'],
    },
    { means: 'birth-date', phrases: 'born, born on, birth', byValue: true, examples: ['bornOn'] },
    {
      means: 'address',
      phrases: `street, street address, street name, strt nm, address line, address lines, home address, postal address, mailing address,
        billing address, shipping address, delivery address, residential address`,
      examples: ['addressLine1', 'billing_address'],
    },
    {
      means: 'address',
      phrases: 'address, addresses, user address, customer address',
      alone: true,
      holds: is.isPostal,
      inProse: /^\d+\w? +[A-Z]|^[A-Z]\S* .*\d/,
      examples: ['address'],
    },
    {
      means: 'address',
      phrases: 'address, addr',
      notAfter: 'ip, mac, remote, local, peer, server, host, source, destination, bind, listen, email, memory, base',
      holds: is.looksLikeStreet,
      inProse: /^\d+\w? +[A-Z]|^[A-Z]\S* .*\d/,
      members: 'none',
      examples: ['raw_address', 'formattedAddress'],
    },
    { means: 'ssn', phrases: 'ssn, social security number, social security no, social security', examples: ['ssn'] },
    {
      means: 'id-number',
      phrases: `national id, national id number, national number, national insurance number, social insurance number, nino,
        identity number, id card number, tax id, tax number, tax id number, tax identification number, taxpayer id, itin, cpf,
        aadhaar, aadhaar number, passport number, passport no, passport num, passport id, license number, licence number,
        license no, licence no, driver license, drivers license, driver s license, driver s licence, driver licence, drivers licence, driving license, driving licence`,
      examples: ['nationalId', 'passportNumber'],
    },
    {
      means: 'id-number',
      phrases: 'passport',
      holds: (value) => /\d{4}|^(?=.*\d)[A-Z\d]{8,9}$/.test(value),
      examples: ['passport'],
    },
    { means: 'id-number', phrases: 'tin, ein', alone: true, holds: (value) => /\d{4}/.test(value), examples: ['tin'] },
    {
      means: 'card',
      phrases:
        'card number, card numbers, card no, card num, cc number, cc num, credit card number, debit card number, track data, swipe data, magstripe',
      examples: ['cardNumber'],
    },
    { means: 'card', phrases: 'credit card, debit card', inProse: /\d{4}/, examples: ['creditCard'] },
    {
      means: 'card',
      phrases: 'card, cards, pan, cc',
      // Not the brand, the last four digits or a timestamp.
      holds: (value) => /^[2-9](?:[ -]?\d){11,18}$|^[A-Z]{5}\d{4}[A-Z]$/.test(value),
      examples: ['pan'],
    },
    {
      means: 'cvv',
      phrases: 'cvv, cvc, cvn, cvv code, cvc code, security code, card code, card verification code, card verification',
      examples: ['cvc2', 'securityCode'],
    },
    { means: 'cvv', phrases: 'cvd, csc', byValue: true, examples: ['cvd'] },
    { means: 'iban', phrases: 'iban, ibans, iban number', examples: ['iban'] },
    {
      means: 'account',
      phrases:
        'account number, account no, account num, acct number, acct no, bank account, routing number, routing no, sort code',
      notAfter: 'aws',
      examples: ['accountNumber', 'sortCode'],
    },
    { means: 'account', phrases: 'acct', holds: (value) => /^\d{8,11}$/.test(value), examples: ['acct'] },
    {
      means: 'ip-address',
      phrases: `ip, ips, ip address, ip addr, ipv, remote address, remote addr, client address, client addr, peer address,
        source address, forwarded for, mac address, mac addr`,
      // Not `pipe` or `unknown`.
      holds: (value) => /[\d.:]/.test(value),
      inProse: /\d.*[.:-]|::/,
      examples: ['clientIp', 'X-Forwarded-For'],
    },
    {
      means: 'ip-address',
      phrases: 'forwarded',
      alone: true,
      holds: (value) => /[\d.:]/.test(value),
      inProse: /\d.*[.:-]|::/,
      examples: ['forwarded'],
    },
    ...OPTIONAL_WORDS,
  ],
  qualifiers: `value, values, val, hash, hashed, digest, raw, plain, plaintext, text, str, string, confirm, confirmation, confirmed,
    repeat, again, old, new, current, previous, header, b, base, hex, pem, json, encoded, encrypted, enc, data, list, bytes,
    binary, input, param, v, prod, production, dev, staging, live, test, primary, secondary, home, work, sha`,
  people: `user, users, enduser, customer, customers, client, patient, author, actor, owner, member, members, person, people, contact,
    contacts, employee, student, guest, buyer, payer, payee, sender, recipient, recipients, assignee, assignees, reporter,
    creator, committer, pusher, requester, requestor, reviewer, reviewers, approver, attendee, attendees, participant,
    participants, organizer, invitee, inviter, applicant, candidate, subscriber, passenger, driver, holder, beneficiary, consignee,
    manager, profile, principal, billing, billing details, shipping, shipping details, billing address, shipping address,
    created by, updated by, modified by, initiated by, submitter, caller, owned by, approved by, requested by, reported by,
    assigned by, assigned to, invited by, opened by, closed by, resolved by, deleted by, performed by, triggered by, uploaded by,
    shared by, shared with, signed by, signer, speaker, teacher, doctor, physician, guardian, spouse, traveler, traveller,
    visitor, seller, donor, borrower, collaborator, collaborators, commenter, initiator, employees, patients, students, authors,
    callee, shopper, individual, next of kin, guests, passengers, owners, interviewer, purchaser, claimant, insured, traits,
    creditor, debtor, remitter, guarantor, nominee, dependent, attorney, practitioner, ship to, bill to, sold to`,
  describers: `id, ids, name, names, type, types, kind, url, uri, endpoint, path, file, filename, dir, arn, ref, reference, policy,
    length, len, size, count, limit, ttl, timeout, lifetime, expiry, expiration, expires, expired, age, at, date, time, timestamp,
    version, format, algorithm, alg, method, mode, scheme, status, state, result, error, errors, message, reason, code, service,
    provider, manager, store, engine, backend, handler, class, field, label, prefix, suffix, pattern, regex, rule, rules, hint,
    prompt, template, required, enabled, valid, verified, changed, reset, set, last, used, usage, strength, score, attempts,
    scope, scopes, issuer, audience, source, owner, user, username, account, identifier, fingerprint, thumbprint, symbol,
    address, contract, index, bucket, amount, balance, price, cache, location, region, host, server, port, email, description,
    title, link, page, number, scanning, elevation, subject, role, uuid, guid, key, accessor, mount, namespace, protection`,
  particles: 'the, my, your, our, his, her, their',
  copulas: 'is, was, are, set to, changed to, reset to, will be, reads',
  states: 'expired',
};

/** Qualifiers, particles and copulas of other languages that are English words too. After an English word, they are English. */
export const FALSE_FRIENDS: Phrases = 'actual, principal, particular, temporal, persona, alt, do, to, war, era';
