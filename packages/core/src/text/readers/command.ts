import { standsAt } from '../../detectors/detector.js';
import type { KeyTable } from '../../policy/keys.js';
import { keyInText } from './name.js';
import { type Field, passwordAt } from './value.js';

/** `--key value`, and `-key value` as Go and Java programs take it, unless that names a file. */
const FLAG =
  /(?:(?<![^\s"'`([])--|(?<= )-(?=[a-z]{3})(?![\w.-]{1,80} \/[a-z]{1,12}\/))([A-Za-z][\w.-]{0,80})[ \t]+(?!--|-[A-Za-z](?!\S))(?=[^\s=:])/y;
const CURL_USER = /(?<=\bcurl\b[^\n]{0,400}\s(?:-u ?|--(?:proxy-)?user[ =])["']?[^\s:"']{0,80}):/y;

/** One letter means a password only to certain programs. MySQL's stands straight after it, or else is prompted for. */
const SHORT_OPTIONS: readonly (readonly [program: string, option: string])[] = [
  ['(?:mysql|mariadb)(?:-?(?:dump|admin|import|check|show|pump|sh))?', '-p'],
  ['sshpass', '(?<=sshpass )-p ?'],
  ['(?:docker|podman|az|oc|cf|registry) login|mongo(?:sh|dump|restore|export|import)', '-p +'],
  ['(?:redis|valkey)-cli', '-a +'],
  ['sqlcmd|bcp|mosquitto_[ps]ub|(?:un)?zip', '-P +'],
  ['ldap(?:search|add|modify|delete|whoami|passwd)', '-w +'],
];
/** The options between the two. A bare word after another one starts something else, such as `ssh host -p 22`. */
const BETWEEN = String.raw`(?:\.exe)?(?: [^\s|;&-][^\s|;&]{0,80})?(?: -[^\s|;&]{1,80}(?: [^\s|;&-][^\s|;&]{0,80})?){0,12} `;
/** Not the name of a folder or of a container, after which `-p` is `-print` or a port. */
const AS_PROGRAM = String.raw`(?<![\w-]|(?<!bin)\/|--name[ =])`;
const SHORT_OPTION = new RegExp(
  SHORT_OPTIONS.map(
    ([program, option]) =>
      String.raw`(?=${option})(?<=${AS_PROGRAM}(?:${program})${BETWEEN})${option}(?=[^\s-])(?![\d.]+:\d)`,
  ).join('|'),
  'y',
);

/** The option of a command line that starts at this dash, if a value follows it. */
export function fieldAtOption(keys: KeyTable, text: string, at: number): Field | undefined {
  if (standsAt(SHORT_OPTION, text, at)) return passwordAt(keys, at, SHORT_OPTION.lastIndex);
  FLAG.lastIndex = at;
  const flag = FLAG.exec(text);
  if (!flag) return undefined;
  const from = FLAG.lastIndex;
  return { name: { key: keyInText(keys, flag[1]), start: at, quote: '' }, from, inProse: true };
}

/** The password after this colon, in `curl -u user:password`. */
export function fieldAtCurlUser(keys: KeyTable, text: string, at: number): Field | undefined {
  return standsAt(CURL_USER, text, at) ? passwordAt(keys, at, at + 1) : undefined;
}
