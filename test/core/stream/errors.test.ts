import { createLineMasker } from 'piimask';
import { describe, expect, it } from 'vitest';

const R = '[REDACTED]';

// The password is named after its copy, and the token before its copy. The last line is another record.
const LOG = `starting
Error: login failed with plum-tree-41, token=k8Tq2mWvX4
    at login (/srv/app/login.js:12:9)
    at retry (k8Tq2mWvX4) {
  password: 'plum-tree-41',
  attempts: 3
}
build plum-tree-41 done for ada@example.org
`;
const MASKED = `starting
Error: login failed with ${R}, token=${R}
    at login (/srv/app/login.js:12:9)
    at retry (${R}) {
  password: '${R}',
  attempts: 3
}
build plum-tree-41 done for [REDACTED:email]
`;
const linesOf = (log: string) => log.split(/(?<=\n)/);

function run(parts: string[], { pauses = false, config = {} } = {}) {
  const findings = [];
  const masker = createLineMasker({ ...config, onFinding: (finding) => findings.push(finding) });
  const outputs = parts.map((part) => `${masker.write(Buffer.from(part))}${pauses ? masker.flush() : ''}`);
  outputs.push(String(masker.end()));
  return { outputs, log: outputs.join(''), findings, stats: masker.stats() };
}

describe('an error and its indented lines', () => {
  it.each(['\n', '\r\n'])('lose the copies of their values, both ways, in chunks of any size: %j', (end) => {
    const log = LOG.replaceAll('\n', end);
    for (let size = 1; size <= log.length; size++) {
      expect(run(log.match(new RegExp(`[^]{1,${size}}`, 'g'))).log).toBe(MASKED.replaceAll('\n', end));
    }
  });

  it('are still numbered and counted line by line', () => {
    const { findings, stats } = run([LOG]);
    expect(findings.map(({ line }) => line)).toEqual([2, 2, 4, 5, 8]);
    expect(stats.records).toBe(8);
  });

  it('are held until their last line has come', () => {
    const [first, ...rest] = linesOf(MASKED);
    const held = ['', '', '', '', ''];
    expect(run(linesOf(LOG)).outputs).toEqual([first, ...held, rest.slice(0, 6).join(''), rest[6], '']);
  });

  it('are released by a line that is not indented, and by the end of the input', () => {
    const error = 'Error: no answer\n    at call (/srv/app/call.js:3:1)\n';
    expect(run([error, 'next\n']).outputs).toEqual(['', `${error}next\n`, '']);
    expect(run([error.trimEnd()]).outputs).toEqual(['', error.trimEnd()]);
  });

  it('include a message of several lines, if a stack follows it', () => {
    const message = 'Error: refused\nplum-tree-41 is wrong\n';
    const rest = "    at call (/srv/app/call.js:3:1) {\n  password: 'plum-tree-41'\n}\n";
    expect(run([message + rest]).log).toBe((message + rest).replaceAll('plum-tree-41', R));
    const apart = run([message, 'pin=4471\n']);
    expect([apart.log, apart.stats.records, apart.findings[0].line]).toEqual([`${message}pin=${R}\n`, 3, 3]);
  });

  it('keep their copies under `echoes: false`', () => {
    expect(run([LOG], { config: { echoes: false } }).log).toBe(
      MASKED.replace(`with ${R}`, 'with plum-tree-41').replace(`(${R})`, '(k8Tq2mWvX4)'),
    );
  });

  it('lose no line when there are too many to hold', () => {
    const frames = Array.from({ length: 6000 }, (_, i) => `    at step${i} (/srv/app/step.js?token=k8Tq${i}mWv)\n`);
    const log = `Error: too deep\n${frames.join('')}`;
    const { outputs } = run([log]);
    expect(outputs[0]).not.toBe('');
    expect(outputs.join('')).toBe(log.replace(/k8Tq\d+mWv/g, R));
  });
});

describe('a pause in an error', () => {
  const lines = linesOf(LOG);

  it.each([2, 3, 4, 5, 6])('after line %i writes what has come, and misses only a copy whose key had not', (count) => {
    const parts = [lines.slice(0, count).join(''), lines.slice(count).join('')];
    const { outputs, log, stats } = run(parts, { pauses: true });
    expect(linesOf(outputs[0])).toHaveLength(count);
    expect(log).toBe(count < 5 ? MASKED.replace(`with ${R}`, 'with plum-tree-41') : MASKED);
    expect(stats.records).toBe(8);
  });

  it('gives the held line to onIdle', async () => {
    const idle = await new Promise((onIdle) => {
      expect(createLineMasker({}, { onIdle }).write(Buffer.from('Error: bad pin=4471\n'))).toHaveLength(0);
    });
    expect(String(idle)).toBe(`Error: bad pin=${R}\n`);
  });
});
