import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { BlockList, isIPv6 } from 'node:net';
import { CommandError } from '../report.js';
import { Refusal } from './reply.js';
import type { Route } from './routes.js';

export type Guard = (request: IncomingMessage, needed: Route['token']) => void;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Makes the function that refuses a request which lacks the token, for a service that is bound to this address. */
export function createGuard(address: string): Guard {
  const local = new BlockList();
  local.addSubnet('127.0.0.0', 8);
  local.addAddress('::1', 'ipv6');
  const loopback = local.check(address, isIPv6(address) ? 'ipv6' : 'ipv4');
  const token = process.env.PIIMASK_TOKEN?.trim();
  if (!loopback && !token) {
    throw new CommandError(`${address} is not a loopback address, so clients need a token; set PIIMASK_TOKEN`);
  }
  const expected = token ? digest(token) : undefined;

  return ({ headers }, needed) => {
    if (needed === 'never' || (needed === 'unless loopback' && loopback)) return;
    if (!expected) throw new Refusal(403, 'this route is off; start the service with PIIMASK_TOKEN to turn it on');
    const sent = /^bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
    if (!timingSafeEqual(digest(sent), expected)) {
      throw new Refusal(401, 'send the token as "Authorization: Bearer <token>"', { 'www-authenticate': 'Bearer' });
    }
  };
}
