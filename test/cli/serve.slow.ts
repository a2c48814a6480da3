import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { NDJSON, openRequest } from './client.js';
import { folder, KEY, MASKED, RAW, run, serve } from './command.js';

const TOKEN = 'a-token-for-tests';
const bearer = { authorization: `Bearer ${TOKEN}` };

describe('the routes', () => {
  test('/mask takes JSON, NDJSON and text, plain or packed, and changes only what it hides', async () => {
    const { mask } = await serve();
    const spaced = (secret) => `{ "n": 12345678901234567890,\n "token": ["${secret}"], "n": 1.0 }`;
    for (const [type, body, expected] of [
      ['application/json', spaced('hunter2'), spaced('[REDACTED]')],
      ['application/json; charset=utf-8', `\ufeff${RAW}`, MASKED],
      ['application/json', RAW + RAW, MASKED + MASKED],
      ['application/json', '{"password":"hunter2","cut', '{"password":"[REDACTED]","cut'],
      [NDJSON, `${RAW}text\n${RAW.trim()}`, `${MASKED}text\n${MASKED.trim()}`],
      [NDJSON, '', ''],
      ['text/plain', `login password=hunter2\r\n${RAW}`, `login password=[REDACTED]\r\n${MASKED}`],
      ['text/plain; charset=utf-16', Buffer.from(`\ufeff${RAW}`, 'utf16le'), MASKED],
    ]) {
      expect(await mask(body, type)).toMatchObject({ status: 200, text: expected });
      expect(await mask(gzipSync(body), type, { 'content-encoding': 'gzip' })).toMatchObject({ text: expected });
    }
    expect((await mask(RAW)).headers.get('content-type')).toContain('application/json');
    expect((await mask(RAW, NDJSON)).headers.get('content-type')).toBe(NDJSON);
  });

  test('a UTF-16 mark before UTF-8 lines is answered, and so is the next request', async () => {
    const { mask, send } = await serve();
    const body = Buffer.concat([Buffer.of(0xff, 0xfe), Buffer.from(RAW + RAW)]);
    for (const type of ['text/plain', 'application/json', NDJSON]) {
      expect(await mask(body, type)).toMatchObject({ status: 200, text: MASKED + MASKED });
    }
    expect((await send('GET', '/health')).status).toBe(200);
  }, 60_000);

  test('NDJSON is answered line by line, and has no limit on its length', async () => {
    const { outgoing, response, read } = openRequest((await serve(['--max-body', '100'])).port, NDJSON);
    outgoing.write(RAW);
    await response;
    outgoing.end(RAW.repeat(50));
    expect(await read()).toEqual({ status: 200, complete: true, text: MASKED.repeat(51) });
  });

  test('/field, /strategies, /health and /metrics', async () => {
    const config = `export default { rules: [{ name: 'plans', match: 'plan', strategy: 'broken' }],
      plugins: [{ strategies: { broken(value) { throw new Error(value); } } }] };`;
    const { send, mask, metric } = await serve([], { cwd: folder({ 'piimask.config.mjs': config }) });
    const json = async (...request) => JSON.parse((await send(...request)).text);
    await mask('{"plan":"hunter2"}');
    await mask('{"plan":"hunter2"}\n{"plan":"hunter2"}\n', NDJSON);
    expect(await metric('piimask_records_total')).toBe(3);
    expect(await metric('piimask_masks_total{rule="plans"}')).toBe(3);
    expect(await metric('piimask_errors_total')).toBe(3);
    expect(await metric('piimask_request_duration_seconds_count{route="/mask",status="200"}')).toBe(2);
    expect(await json('POST', '/field', '{"name":"password","value":"hunter2"}')).toEqual({ value: '[REDACTED]' });
    expect(await json('POST', '/field', '{"name":"city","value":"Köln"}')).toEqual({ value: 'Köln' });
    expect((await json('GET', '/strategies')).strategies).toEqual(expect.arrayContaining(['redact', 'hash', 'broken']));
    expect(await json('GET', '/health?probe=1')).toEqual({ status: 'ok' });
    expect((await send('GET', '/metrics')).text).toMatch(/^(?:(?:# (?:HELP|TYPE) )?piimask_.*\n|\n)+$/);
  });

  test('a wrong request gets a clear 4xx, and no reply, metric or message holds what was sent', async () => {
    const { send, mask, child, done } = await serve(['--max-body', '1000']);
    const gzip = { 'content-encoding': 'gzip' };
    const replies = [
      [404, await send('POST', '/reveal', 'hunter2')],
      [404, await send('GET', '/hunter2')],
      [405, await send('GET', '/mask?hunter2')],
      [400, await send('POST', '/field', '{"name":hunter2')],
      [400, await send('POST', '/field', '{"name":"hunter2"}')],
      [400, await mask(gzipSync(RAW).subarray(0, 30), 'text/plain', gzip)],
      [403, await send('PUT', '/config', '{}', bearer)],
      [413, await mask(RAW.repeat(100_000))],
      [413, await mask(gzipSync(RAW.repeat(100)), 'text/plain', gzip)],
      [415, await mask(RAW, 'image/hunter2')],
      [415, await mask(RAW, 'text/plain', { 'content-encoding': 'hunter2' })],
      [415, await mask('PK\x03\x04hunter2', NDJSON)],
    ];
    expect(replies.map(([, { status }]) => status)).toEqual(replies.map(([status]) => status));
    for (const [, { text }] of replies) expect(JSON.parse(text).error).not.toContain('hunter2');
    expect((await send('GET', '/metrics')).text).not.toContain('hunter2');
    child.kill('SIGTERM');
    expect(await done).toMatchObject({ code: 0, stdout: '', stderr: expect.not.stringContaining('hunter2') });
  });

  test('an encrypted value is not revealed', async () => {
    const cwd = folder({ 'piimask.config.json': { key: KEY, rules: [{ match: 'plan', strategy: 'encrypt' }] } });
    const { mask } = await serve([], { cwd });
    const { plan } = JSON.parse((await mask('{"plan":"hunter2"}')).text);
    expect([plan.slice(0, 5), (await mask(plan, 'text/plain')).text]).toEqual(['pme1_', plan]);
  });
});

describe('a new configuration', () => {
  const plan = async ({ mask }) => [(await mask('{"plan":"gold"}')).text, (await mask('{"plan":"gold"}', NDJSON)).text];
  const both = (value) => Array(2).fill(`{"plan":"${value}"}`);
  const full = { rules: [{ match: 'plan', strategy: 'full' }] };

  test('PUT /config needs the token, reaches no module or variable, and a bad one changes nothing', async () => {
    const cwd = folder({
      'plugin.mjs': 'console.log("loaded"); export default {};',
      'piimask.config.json': { env: true },
    });
    const service = await serve(['--field', 'tier'], { cwd, env: { PIIMASK_TOKEN: TOKEN, PIIMASK_KEY: KEY } });
    const put = (config, headers = bearer) => service.send('PUT', '/config', JSON.stringify(config), headers);
    expect((await put(full, {})).status).toBe(401);
    expect((await put(full, { authorization: 'Bearer wrong' })).status).toBe(401);
    expect(await plan(service)).toEqual(both('gold'));
    expect((await put(full)).status).toBe(200);
    for (const [config, message] of [
      [{ plugins: ['./plugin.mjs'] }, 'plugins: no module'],
      [{ env: ['*'] }, 'env: the environment is not'],
      [{ rules: [{ match: { type: 'literal', env: 'PIIMASK_KEY' } }] }, 'rules[0].match.env: the environment is not'],
      [{ rules: [{ match: 'a', strategy: 'midle' }] }, 'rules[0].strategy: unknown'],
      [[], 'expected an object'],
      [undefined, 'not valid JSON'],
    ]) {
      expect(await put(config)).toMatchObject({ status: 400, text: expect.stringContaining(message) });
    }
    expect(await plan(service)).toEqual(both('****'));
    expect((await service.mask('{"tier":1}')).text).toBe('{"tier":"[REDACTED]"}');
    expect((await service.mask(`/v6/${KEY}/latest`, 'text/plain')).text).toBe('/v6/[REDACTED:secret]/latest');
    service.child.kill('SIGTERM');
    expect((await service.done).stdout).toBe('');
  });

  test('SIGHUP reloads the file, and a bad or missing one leaves the old running', async () => {
    const cwd = folder({ 'piimask.config.json': {} });
    const file = join(cwd, 'piimask.config.json');
    const service = await serve([], { cwd });
    expect(await plan(service)).toEqual(both('gold'));
    for (const [change, message] of [
      [() => writeFileSync(file, JSON.stringify(full)), 'reloaded piimask.config.json'],
      [() => writeFileSync(file, '{"rulez":[]}'), 'kept the old configuration'],
      [() => rmSync(file), 'no such file'],
    ]) {
      change();
      service.child.kill('SIGHUP');
      await service.seen('stderr', message);
      expect(await plan(service)).toEqual(both('****'));
    }
    expect(await service.metric('piimask_config_reloads_total{result="refused"}')).toBe(2);
  });
});

describe('the process', () => {
  test('binds to loopback, and says so when the port is taken', async () => {
    const { port, seen } = await serve();
    expect(await seen('stderr', '\n')).toBe(`piimask: listening on http://127.0.0.1:${port}\n`);
    const second = await run(['serve', '--port', String(port)]);
    expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining('address already in use') });
  });

  test('any other address needs the token, on every route but /health', async () => {
    const refused = await run(['serve', '--port', '0', '--host', '0.0.0.0']);
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('set PIIMASK_TOKEN') });
    const { send } = await serve(['--host', '0.0.0.0'], { env: { PIIMASK_TOKEN: TOKEN } });
    expect((await send('GET', '/health')).status).toBe(200);
    for (const request of [
      ['POST', '/mask', RAW],
      ['POST', '/field', '{"name":"a","value":"b"}'],
      ['GET', '/strategies', undefined],
      ['GET', '/metrics', undefined],
      ['PUT', '/config', '{}'],
    ]) {
      expect([(await send(...request)).status, (await send(...request, bearer)).status]).toEqual([401, 200]);
    }
  });

  test('SIGTERM finishes open requests, and idle connections do not hold it up', async () => {
    const { port, child, seen, done, metric } = await serve(['--timeout', '600']);
    const idle = connect(port, '127.0.0.1').on('error', () => {});
    await once(idle, 'connect');
    const requests = [NDJSON, 'text/plain'].map((type) => openRequest(port, type, { connection: 'keep-alive' }));
    for (const { outgoing } of requests) outgoing.write(RAW);
    await vi.waitFor(async () => expect(await metric('piimask_open_requests')).toBe(3), 30_000);
    child.kill('SIGTERM');
    await seen('stderr', 'finishing');
    for (const { outgoing, read } of requests) {
      outgoing.end(RAW);
      expect(await read()).toEqual({ status: 200, complete: true, text: MASKED + MASKED });
    }
    expect((await done).code).toBe(0);
  });
});
