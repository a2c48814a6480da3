// Starts a PostgreSQL and a Redis of our own on loopback, with their files in a scratch folder.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { planted } from './planted.mjs';

const HOST = '127.0.0.1';
const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const NOBODY = 65534;

function program(name) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const folders = [...process.env.PATH.split(delimiter), ...versions.map((one) => join(DEBIAN_POSTGRES, one, 'bin'))];
  const found = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!found) throw new Error(`${name} is not on the PATH. canary/README.md says how to install it.`);
  return found;
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a server, waits until it prints `ready`, and returns the function that stops it. */
async function started(name, args, options, ready) {
  const child = spawn(program(name), args, options);
  const stop = () => child.kill('SIGINT');
  process.once('exit', stop);
  const closed = once(child, 'close');
  let printed = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        printed += chunk;
        if (printed.includes(ready)) resolve();
      });
    }
    closed.then(() => reject(new Error(`${name} ended:\n${printed}`)), reject);
  });
  return () => {
    stop();
    return closed;
  };
}

export async function startPostgres(scratch) {
  const cwd = join(scratch, 'postgres');
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'password'), planted.servicePassword);
  // PostgreSQL refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(cwd, NOBODY, NOBODY);
  const options = { cwd, env: { LC_ALL: 'C', TZ: 'UTC' }, ...user };
  const setup = ['-D', 'data', '-U', 'shop', '-A', 'scram-sha-256', '-E', 'UTF8', '--pwfile=password', '--no-sync'];
  execFileSync(program('initdb'), setup, options);
  const port = await freePort();
  const args = ['-D', 'data', '-h', HOST, '-p', String(port), '-k', '', '-F'];
  const stop = await started('postgres', args, options, 'ready to accept connections');
  return { port, stop, url: `postgres://shop:${planted.servicePassword}@${HOST}:${port}/postgres` };
}

export async function startRedis(scratch) {
  const port = await freePort();
  const args = ['--bind', HOST, '--port', String(port), '--save', '', '--requirepass', planted.servicePassword];
  return { port, stop: await started('redis-server', args, { cwd: scratch }, 'Ready to accept connections') };
}
