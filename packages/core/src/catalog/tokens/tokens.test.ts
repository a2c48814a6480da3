import { describe, expect, it } from 'vitest';
import type { Token } from '../entry.js';
import { TOKENS } from './index.js';

/** An entry as one expression, which reads the data without the search that the product uses. */
function expressionOf({ before, marks, body }: Token) {
  const anyMark = marks.map((mark) => mark.replace(/[^\w]/g, '\\$&')).join('|');
  return new RegExp(`(?<![A-Za-z\\d])(?:${before?.source ?? ''})(?:${anyMark})(?:${body.source})`);
}

const ORDINARY = [
  'sk-learn-pipeline-for-text-classification',
  'key-value-store-with-write-ahead-log-and-snapshots',
  're_compile_pattern_for_all_the_routes',
  'npm_config_user_agent npm_package_devDependencies_typescript',
  'node_modules/.pnpm/@aws-sdk+client-s3@3.600.0/node_modules/@aws-sdk/client-s3/dist-cjs/index.js',
  'at s.handleIncomingRequestBody (/srv/app/main.js:1:2048)',
  'secret_manager_client_initialised_for_the_project_in_region',
  'https://docs.github.com/en/webhooks/webhook-events-and-payloads',
  'INSERT INTO orders VALUES ($1,$2,$3,$4,$5,$6,$7)',
  'sha256:9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08',
];

describe('the catalog of tokens', () => {
  it('gives each entry an id of its own', () => {
    const ids = TOKENS.map(({ id }) => id);
    expect(ids.filter((id, index) => ids.indexOf(id) !== index || !/^[a-z\d]+(?:-[a-z\d]+)*$/.test(id))).toEqual([]);
  });

  it('has no flags, and a greatest length before each mark', () => {
    const isUnbounded = (source: string) => /[*+]|,\}/.test(source.replace(/\[.*?\]|\\./g, 'x'));
    const wrong = TOKENS.filter(({ body, before }) => body.flags || before?.flags || isUnbounded(before?.source ?? ''));
    expect(wrong.map(({ id }) => id)).toEqual([]);
  });

  it.each(TOKENS)('$id takes its examples to their end, and none of its counter-examples', (token) => {
    const expression = expressionOf(token);
    expect(token.examples).not.toHaveLength(0);
    for (const example of token.examples) {
      const found = expression.exec(`sent ${example} today`)?.[0];
      expect(found).toBe(token.hides === 'body' ? example.slice(-(found?.length ?? 0)) : example);
    }
    for (const text of token.counterExamples ?? []) expect(text).not.toMatch(expression);
  });

  it('takes no ordinary text, and no counter-example of another entry', () => {
    const texts = [...ORDINARY, ...TOKENS.flatMap(({ counterExamples = [] }) => counterExamples)];
    const taken = TOKENS.flatMap((token) => {
      const expression = expressionOf(token);
      return texts.filter((text) => expression.test(text)).map((text) => `${token.id}: ${text}`);
    });
    expect(taken).toEqual([]);
  });
});
