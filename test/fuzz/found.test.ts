// Inputs on which a long run has failed.
import { createMasker } from 'piimask';
import { expect, it } from 'vitest';

const { maskJson } = createMasker();

it.each([
  `{"msg":"{ api_key: [ 'wren-1', 'a\\`,
  '{"body":"<s:X-Auth-Token>wren-1</s:X-Auth-Token><s:X-Auth-Token>a\\',
  '{"body":"password=wren-1 \\u00',
])('hides the secret in %s', (line) => {
  expect(maskJson(line)).not.toContain('wren');
});

it.each([
  'https://jo:%22@api_key%40',
  '{"rawHeaders":[4111111111111111,0,"password",0]}',
  '["jo@example.org password",1]',
  '["host",4111111111111111,"password",""]',
  '["--token","--- jo@example.org"]',
  '["<password>&gt;<password>",0]',
])('changes nothing in a second masking of %s', (line) => {
  const once = maskJson(line);
  expect(once).not.toBe(line);
  expect(maskJson(once)).toBe(once);
});
