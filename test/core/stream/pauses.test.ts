import { createHash } from 'node:crypto';
import { createLineMasker } from 'piimask';
import { describe, expect, it } from 'vitest';

/** What comes out for each part, with a pause after it, and then at the end. */
function paused(parts, config?, options?) {
  const masker = createLineMasker(config, options);
  const outputs = parts.map((part) => `${masker.write(Buffer.from(part))}${masker.flush()}`);
  return { outputs: [...outputs, String(masker.end())], stats: masker.stats() };
}

describe('a pause in a pretty-printed document', () => {
  const record = {
    order: { note: 'private', kind: 'gift', card: { a: 1, b: [2, 3] }, last: 'x' },
    env: [{ value: 'hunter2', name: 'password' }],
  };
  const lines = `${JSON.stringify(record, null, 2)}\nnext\n`.split(/(?<=\n)/);
  it.each([
    ['the presets', {}],
    ['a path', { rules: [{ match: { type: 'path', value: 'order.note' } }] }],
    ['a condition on a later field', { rules: [{ match: 'note', when: { 'order.kind': 'gift' } }] }],
    ['a removed last member', { rules: [{ match: 'last', strategy: 'remove' }] }],
    ['a whole container', { rules: [{ match: 'card', strategy: { type: 'redact', whole: true } }] }],
    ['an allow-list', { allow: ['kind'] }],
  ])('changes neither bytes nor counts under %s', (_, config) => {
    const whole = paused([lines.join('')], config);
    const cuts = lines.map((_, at) => [lines.slice(0, at).join(''), lines.slice(at).join('')]);
    for (const parts of [lines, ...cuts]) {
      const { outputs, stats } = paused(parts, config);
      expect([outputs.join(''), stats]).toEqual([whole.outputs.join(''), whole.stats]);
    }
  });

  it('reaches onIdle, but not while the reader is busy', async () => {
    let asked = 0;
    const idle = await new Promise((onIdle) => {
      const masker = createLineMasker({}, { onIdle, isBusy: () => ++asked < 3 });
      masker.write(Buffer.from('{\n  "pin": 1234,\n'));
    });
    expect([String(idle), asked]).toEqual(['{\n  "pin": "[REDACTED]",\n', 3]);
  });
});

describe('a prompt', () => {
  const prompted = (...parts) => paused(parts, {}, { prompts: true }).outputs;

  it.each(['Password: ', 'Name:', 'Continue? [y/N] ', '> ', 'Loading...', '\x1b[32m?\x1b[0m Pick 1-3: \x1b[?25h'])(
    'shows in a pause: %j',
    (prompt) => expect(prompted(prompt, '\n')).toEqual([prompt, '\n', '']),
  );

  it('is masked, and still names the value that follows it', () => {
    expect(prompted('ada@example.org, your password=', 'hunter2 ok\n')).toEqual([
      '[REDACTED:email], your password=',
      '[REDACTED] ok\n',
      '',
    ]);
  });

  it.each([
    'mail to ada.lovelace@example.org now',
    'password=hunter2 ok',
    'paid with 4111 1111 1111 1111 today',
    'account GB82 WEST 1234 5698 7654 32 closed',
    'at postgres://app:s3cr3tpw@db/shop failed',
    '{"value":"hunter2", "name":"password"}',
  ])('gives no part of a value away, wherever the pause cuts %s', (line) => {
    const whole = prompted(`${line}\n`).join('');
    expect(whole).toContain('[REDACTED');
    for (let at = 1; at < line.length; at++) {
      expect(prompted(line.slice(0, at), `${line.slice(at)}\n`).join('')).toBe(whole);
    }
  });

  it('shows its last plain word only after a long pause', async () => {
    const parts = [];
    await new Promise((resolve) => {
      const onIdle = (bytes) => parts.push(String(bytes)) === 2 && resolve(undefined);
      createLineMasker({}, { onIdle, prompts: true }).write(Buffer.from('Press any key'));
    });
    expect(parts).toEqual(['Press any ', 'key']);
  });

  it('waits for its line end unless prompts are asked for', () => {
    expect(paused(['Name: ']).outputs).toEqual(['', 'Name: ']);
  });
});

describe('a line that is drawn again and again', () => {
  /** What comes out for each part, with no pause between them, and then at the end. */
  function drawn(parts, config = {}) {
    const masker = createLineMasker(config, { prompts: true });
    return [...parts.map((part) => String(masker.write(Buffer.from(part)))), String(masker.end())];
  }

  it.each(['\r', '\b\b', '\x1b[2K\x1b[1G'])('shows each frame once %j starts the next', (redraw) => {
    const frames = ['10', '20', '30'].map((count) => redraw + count);
    expect(drawn(frames)).toEqual(['', ...frames]);
  });

  it('shows a row of dots as it grows', () => {
    expect(drawn(['Fetching..', '.', '.', '\n'])).toEqual(['', 'Fetching...', '.', '\n', '']);
  });

  it('goes on for longer than a record may be', () => {
    const frames = Array.from({ length: 400 }, (_, i) => `\rsending part ${i} of the newsletter to ada@example.org`);
    const masked = frames.map((frame) => frame.replace('ada@example.org', '[REDACTED:email]'));
    expect(drawn(frames, { limits: { maxRecordBytes: 4000 } })).toEqual(['', ...masked]);
  });

  it.each([
    '\rcard 4111 1111 1111 1111\rcard 4111 1111 1111 1111\r\n',
    '\rsent to 221 Baker Street\rpassword=hunter2\rdone\n',
    '{"value":"hunter2",\r"name":"password"}\n',
  ])('gives no part of a value away when it comes a byte at a time (%#)', (line) => {
    const whole = drawn([line]).join('');
    expect(whole).toContain('[REDACTED');
    expect(drawn([...line]).join('')).toBe(whole);
  });

  it('does not take the lines of a private key for frames, though they end in carriage returns', () => {
    const fence = (word) => `-----${word} ${'PRIVATE'} KEY-----`;
    const body = Array.from({ length: 30 }, (_, i) => createHash('sha384').update(`${i}`).digest('base64'));
    const shown = drawn([...[fence('BEGIN'), ...body, fence('END')].join('\r')]).join('');
    expect(shown).toBe(`${fence('BEGIN')}[REDACTED:private-key]`);
  });

  it('waits for its line end unless prompts are asked for', () => {
    expect(paused(['\r1%', '\r2%']).outputs).toEqual(['', '', '\r1%\r2%']);
  });
});
