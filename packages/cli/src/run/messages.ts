import type { ChildProcess, SendHandle, Serializable, SerializationType } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';

/** How long the channel may stay open after the program has ended, held by something that it left running. */
const LINGER_MS = 1000;

/** The IPC channel of a parent that forked this process. */
export function parentChannel(): { fd: number; serialization: SerializationType } | undefined {
  if (!process.channel) return undefined;
  const { fd = 3 } = process.channel as { fd?: number };
  return { fd: Math.max(fd, 3), serialization: isAdvanced() ? 'advanced' : 'json' };
}

/** Node takes the variable out of `process.env` as it starts. */
function isAdvanced(): boolean {
  try {
    return readFileSync('/proc/self/environ', 'latin1')
      .split('\0')
      .includes('NODE_CHANNEL_SERIALIZATION_MODE=advanced');
  } catch {
    return false;
  }
}

/**
 * Carries messages between the parent and the program. Node has begun to read the channel, so it cannot be handed on
 * as other descriptors are. Resolves once the program has ended and its last message is sent.
 */
export async function relayMessages(child: ChildProcess, ended: Promise<unknown>): Promise<void> {
  const parent = process as unknown as ChildProcess;
  forward(parent, child);
  const { closed, sent } = forward(child, parent);
  await ended;
  await Promise.race([closed, delay(LINGER_MS)]);
  await sent();
}

function forward(from: ChildProcess, to: ChildProcess): { closed: Promise<void>; sent(): Promise<unknown> } {
  let last: Promise<unknown> = Promise.resolve();
  from.on('message', (message: Serializable, handle: SendHandle) => {
    // With a callback, a closed channel is no error event.
    last = new Promise((resolve) => to.send(message, handle, resolve)).then(() => {
      // Node closes a socket that it has sent. A server would go on taking connections here.
      if (handle && !(handle instanceof Socket)) handle.close();
    });
  });
  const closed = new Promise((resolve) => (from.connected ? from.once('disconnect', resolve) : resolve(undefined)))
    .then(() => last)
    .then(() => void (to.connected && to.disconnect()));
  return { closed, sent: () => last };
}
