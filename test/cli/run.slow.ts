import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, folder, MASKED, RAW, run, start } from './command.js';

const node = (code, ...options) => ['run', ...options, '--', process.execPath, '-e', code];
const STAY = 'setInterval(() => {}, 1000); console.log("ready");';
const works = (program, ...args) => spawnSync(program, args).status === 0;

describe('run', () => {
  test('masks both streams, keeps them apart, and passes input and the exit code on', async () => {
    const program = 'process.stdin.pipe(process.stdout); console.error("pin=1234"); process.exitCode = 7';
    expect(await run(node(program), { input: RAW })).toMatchObject({
      code: 7,
      stdout: MASKED,
      stderr: 'pin=[REDACTED]\n',
    });
  });

  test('masks a crash that Node prints itself, and a last line that has no end', async () => {
    const { code, stdout, stderr } = await run(
      node('process.stdout.write("pin=1234"); throw Error(["ada", "example.org"].join("@"))'),
    );
    expect([code, stdout, stderr]).toEqual([1, 'pin=[REDACTED]', expect.stringContaining('Error: [REDACTED:email]')]);
  });

  const env = { RATES_API_KEY: ['Zq7x', '9Kp2', 'wR4t', 'Lm'].join(''), TENANT: 'north-7781', REGION: 'eu-west-1' };
  test.each([
    [{}, '/v6/[REDACTED:secret]/latest north-7781 eu-west-1\n'],
    [{ env: ['TENANT'] }, '/v6/[REDACTED:secret]/latest [REDACTED:secret] eu-west-1\n'],
    [{ env: false }, `/v6/${env.RATES_API_KEY}/latest north-7781 eu-west-1\n`],
  ])("hides the environment's secrets unless it is told not to (%j)", async (config, line) => {
    const args = ['run', '--', 'sh', '-c', 'echo "/v6/$RATES_API_KEY/latest $TENANT $REGION" | tee /dev/stderr'];
    const result = await run(args, { env, cwd: folder({ 'piimask.config.json': config }) });
    expect(result).toMatchObject({ code: 0, stdout: line, stderr: line });
  });

  test("leaves the program's options to it, with or without --", async () => {
    const { stdout } = await run(['run', '-f', 'plan', 'echo', 'plan=gold', '--help', '-c', '--', '-v']);
    expect(stdout).toBe('plan=[REDACTED] --help -c -- -v\n');
  });

  test('lets a script write to /dev/stdout and /dev/stderr', async () => {
    const result = await run(['run', '--', 'sh', '-c', 'echo pin=1234 >/dev/stdout; echo two >/dev/stderr']);
    expect(result).toMatchObject({ code: 0, stdout: 'pin=[REDACTED]\n', stderr: 'two\n' });
  });

  test('shows a prompt before its answer, and hides the value that a pause has cut off', async () => {
    const { child, seen, done } = start(node('process.stdout.write("password="); process.stdin.pipe(process.stdout)'));
    await seen('stdout', 'password=');
    child.stdin.end('hunter2\n');
    expect((await done).stdout).toBe('password=[REDACTED]\n');
  });

  test('shows a spinner that never pauses, masked, while it turns', async () => {
    const spin = 'setInterval(() => process.stdout.write("\\rmailing ada@example.org"), 5);';
    const { child, seen, done } = start(node(`${spin} process.stdin.resume().on('end', process.exit)`));
    await seen('stdout', '\rmailing [REDACTED:email]'.repeat(3));
    child.stdin.end();
    expect((await done).stdout).toMatch(/^(?:\rmailing \[REDACTED:email\])+$/);
  }, 60_000);

  test('runs a NODE_OPTIONS preload twice, and masks only what it prints in the program', async () => {
    const cwd = folder({ 'preload.cjs': 'console.log("pin=1234")' });
    const result = await run(node('0'), { cwd, env: { NODE_OPTIONS: '--require ./preload.cjs' } });
    expect(result.stdout).toBe('pin=1234\npin=[REDACTED]\n');
  });

  test('passes signals on, and writes what the program logs as it stops', async () => {
    const handlers = `for (const s of ['SIGHUP', 'SIGINT', 'SIGUSR2']) process.on(s, () => console.log(s));
      process.on('SIGTERM', () => { console.log('bye pin=1234'); process.exit(3); });`;
    const { child, seen, done } = start(node(handlers + STAY));
    await seen('stdout', 'ready');
    for (const signal of ['SIGHUP', 'SIGINT', 'SIGUSR2']) {
      child.kill(signal);
      await seen('stdout', signal);
    }
    child.kill('SIGTERM');
    expect(await done).toMatchObject({ code: 3, stdout: 'ready\nSIGHUP\nSIGINT\nSIGUSR2\nbye pin=[REDACTED]\n' });
  });

  test.each([
    ['TERM', { signal: 'SIGTERM' }],
    ['KILL', { signal: 'SIGKILL' }],
    ['ABRT', { code: 134 }],
  ])('ends as a program that SIG%s killed', async (name, ending) => {
    const result = await run(['run', '--', 'sh', '-c', `ulimit -c 0; printf last; kill -${name} $$`]);
    expect(result).toMatchObject({ ...ending, stdout: 'last' });
  });

  const asFirst = ['unshare', '--pid', '--fork', '--kill-child'];
  test.runIf(works(...asFirst, 'true'))('as process 1, gives a death by signal as its code', async () => {
    const result = await run(['run', '--', 'sh', '-c', 'echo $PPID; kill -TERM $PPID; exec sleep 30'], {
      wrapper: asFirst,
    });
    expect(result).toMatchObject({ code: 143, stdout: '1\n' });
  });

  test.runIf(works('script', '--version'))("does not repeat a terminal's Ctrl-C", async () => {
    const program = `let n = 0; process.on('SIGINT', () => { n++; setTimeout(() => { console.log('count', n); process.exit(); }, 500); }); ${STAY}`;
    const cwd = folder({ 'app.cjs': program });
    const command = `exec '${process.execPath}' '${BIN}' run -- '${process.execPath}' app.cjs`;
    const { child, seen, done } = start([], { cwd, wrapper: ['sh', '-c', 'exec script -qec "$0" /dev/null', command] });
    await seen('stdout', 'ready');
    child.stdin.write('\x03');
    expect((await done).stdout).toContain('count 1');
  });

  test('does not wait for what the program leaves running', async () => {
    const { child, done } = start(['run', '--', 'sh', '-c', 'exec 3<&0; cat <&3 & echo left']);
    expect(await once(child, 'exit')).toEqual([0, null]);
    child.stdin.end();
    expect((await done).stdout).toBe('left\n');
  });

  test('gives the program a closed pipe when its reader leaves', async () => {
    const { child, seen, done } = start(['run', '--', 'yes']);
    await seen('stdout', 'y\n');
    child.stdout.destroy();
    expect(await done).toMatchObject({ signal: 'SIGPIPE', stderr: '' });
  });

  test.each([
    [['--', 'no-such-program', 'hunter2'], 127, 'no-such-program: command not found'],
    [['--', 'mysql -phunter2'], 127, 'mysql...: command not found'],
    [['TOKEN=hunter2', 'node'], 127, 'TOKEN...: command not found'],
    [['--', './plain', 'hunter2'], 126, './plain: permission denied'],
    [['-c', 'bad.json', '--', 'touch', 'started'], 2, 'bad.json'],
    [['--'], 2, 'run needs a command'],
  ])('%j exits %i, starts nothing and echoes no argument', async (args, code, message) => {
    const cwd = folder({ plain: '', 'bad.json': { rules: [{ match: 'a', strategy: 'midle' }] } });
    const result = await run(['run', ...args], { cwd });
    expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(message) });
    expect([result.stderr.includes('hunter2'), existsSync(join(cwd, 'started'))]).toEqual([false, false]);
  });
});

describe.runIf(process.platform === 'linux')('the descriptors of a program under run', () => {
  const under = (redirections) => ['sh', '-c', `exec "$@" ${redirections}`, 'sh'];

  test("are those that it would have had, with none of Node's or a plugin's", async () => {
    const config = 'import { openSync } from "node:fs"; openSync("in"); export default {};';
    const cwd = folder({ in: '', 'piimask.config.mjs': config });
    const list = ['sh', '-c', 'ls /proc/$$/fd; true'];
    for (const redirections of ['', '3<in 5>/dev/null 9>&1']) {
      const [shell, ...args] = under(redirections);
      const bare = spawnSync(shell, [...args, ...list], { cwd, env: { PATH: process.env.PATH }, encoding: 'utf8' });
      expect((await run(['run', ...list], { cwd, wrapper: under(redirections) })).stdout).toBe(bare.stdout);
    }
  });

  test('are read and written as they are, unmasked', async () => {
    const options = { cwd: folder({ in: 'pin=1234\n' }), wrapper: under('4<in 7>&2') };
    expect(await run(['run', 'sh', '-c', 'cat <&4 >&7'], options)).toMatchObject({ code: 0, stderr: 'pin=1234\n' });
  });

  /** As systemd does, the wrapper sets `LISTEN_PID` to the id of the process that it becomes. */
  const activated = ['sh', '-c', 'export LISTEN_FDS=1 LISTEN_PID=$$; exec "$@"', 'sh'];

  test('include a listening socket, with LISTEN_PID made its own', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address();
    const program = `net.createServer((socket) => socket.end(String(process.env.LISTEN_PID == process.pid)))
      .listen({ fd: 3 }, () => console.log('ready'))`;
    const { seen, child } = start(node(program), {
      wrapper: activated,
      stdio: ['pipe', 'pipe', 'pipe', server._handle.fd],
    });
    server.close();
    await seen('stdout', 'ready');
    const [reply] = await once(connect(port, '127.0.0.1'), 'data');
    child.kill('SIGTERM');
    await once(child, 'exit');
    expect(String(reply)).toBe('true');
  });

  test('do not make a missing command echo its arguments', async () => {
    const result = await run(['run', 'mysql -phunter2'], { wrapper: activated });
    expect(result).toMatchObject({ code: 127, stderr: 'piimask: command not found\n' });
  });
});

describe('a parent that forks run', () => {
  const stdio = ['pipe', 'pipe', 'pipe', 'ipc'];

  test.each([
    ['json', { pin: 1234 }],
    ...(process.platform === 'linux' ? [['advanced', new Map([['pin', 1234n]])]] : []),
  ])(
    'exchanges %s messages with the program, from before it starts until it is let go',
    async (serialization, message) => {
      const { child, seen } = start(
        node('process.on("message", (m) => process.send(m)).on("disconnect", () => console.log("bye"))'),
        { stdio, serialization },
      );
      child.send(message);
      expect((await once(child, 'message'))[0]).toEqual(message);
      const exit = once(child, 'exit');
      child.disconnect();
      await seen('stdout', 'bye');
      expect(await exit).toEqual([0, null]);
    },
  );

  test('gets all that the program sends just before it ends', async () => {
    const { child, done } = start(node('for (let i = 0; i < 50; i++) process.send("x".repeat(100_000))'), { stdio });
    let count = 0;
    child.on('message', () => count++);
    expect([(await done).code, count]).toEqual([0, 50]);
  });

  test('can hand the program a server', async () => {
    const program = `process.on('message', (_, server) => {
      server.on('connection', (socket) => socket.end('hello'));
      process.send('ready');
    }).on('disconnect', process.exit)`;
    const { child } = start(node(program), { stdio });
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address();
    child.send('take', server, () => server.close());
    await once(child, 'message');
    for (let i = 0; i < 5; i++) expect(String((await once(connect(port, '127.0.0.1'), 'data'))[0])).toBe('hello');
  });
});
