import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';

/** What stands in «» goes with the preset and stays without it. Everything else stays. */
const LINES = {
  names: [
    '{"msg":"«Maren Oakhurst» moved the order to «Priya» on Monday"}',
    '{"msg":"we asked «Wiremu Paranihi» about «Jens de Vries»\'s invoice"}',
    '{"msg":"a call from «Gideon Marsh» and «Siobhan O\'Neill»"}',
    '{"msg":"Google Chrome crashed in New York, see NullPointerException and Order Service"}',
    '{"msg":"Jan  3 09:47:02 Will retry at the Grace Hospital","tier":"Ruby"}',
  ],
  location: [
    '{"lat":«52.520008»,"lng":«13.404954»,"latencyMs":12.5,"avg_lat":1.25}',
    '{"geometry":{"type":"Point","coordinates":[«13.404954»,«52.520008»]}}',
    '{"url":"https://maps.test/@«52.520008,13.404954»,15z?lat=«52.52»&zoom=3"}',
    '{"city":"Berlin","postalCode":"«10115»","zip":"logs.zip"}',
  ],
  device: [
    '{"vin":"«1HGCM82633A004352»","imei":«490154203237518»,"serialNumber":"«C02XK1ABJG5H»","ssid":"«Larch Net»"}',
    '{"msg":"at f (/home/«mo»/app/a.js:1:2) and /Users/«maren»/b.js, GET /home/feed"}',
    String.raw`{"file":"C:\\Users\\«Maren O»\\AppData\\a.log"}`,
  ],
  llm: [
    '{"model":"m","messages":[{"role":"user","content":"«2 + 2»"},{"role":"tool","tool_call_id":"c1","content":"«42»"}]}',
    '{"role":"assistant","content":[{"type":"text","text":"«Done»"},{"type":"tool_use","id":"t1","name":"find","input":{"id":«7»}}]}',
    '{"contents":[{"role":"user","parts":[{"text":"«rain?»"},{"functionCall":{"name":"f","args":{"name":"«x»"}}}]}]}',
    '{"toolCalls":[{"toolName":"w","args":{"city":"«Oslo»"}}],"text":"«It rains»","finishReason":"stop"}',
    '{"id":["messages","HumanMessage"],"kwargs":{"content":"«why?»"}}',
    '{"gen_ai.prompt.0.content":"«why?»","gen_ai.prompt.0.role":"user","gen_ai.usage.prompt_tokens":4}',
    '{"page":{"content":"About us"},"prompt":"consent","usage":{"completion_tokens":3}}',
  ],
};

const plain = (text) => text.replaceAll('"', '').replace(/«[^»]*»|\[REDACTED[:\w-]*\]/g, '█');

describe.each(Object.entries(LINES))('the preset %s', (preset, lines) => {
  const masker = createMasker({ presets: ['secrets', 'pii', 'payment', preset] });
  it.each(lines)('%s', (marked) => {
    const line = marked.replace(/[«»]/g, '');
    expect(plain(masker.maskJson(line))).toBe(plain(marked));
    expect(plain(JSON.stringify(masker.mask(JSON.parse(line))))).toBe(plain(marked));
    expect(plain(masker.maskText(`got ${line}`))).toBe(plain(`got ${marked}`));
    expect(createMasker().maskJson(line)).toBe(line);
  });
});

it('loads the lists of names only for that preset', () => {
  const isLoaded = (presets) => {
    const script = `require('piimask').createMasker({ presets: ${JSON.stringify(presets)} }).maskText('ask Maren now');
      console.log(Object.keys(require.cache).some((file) => file.endsWith('names.cjs')))`;
    return execFileSync(process.execPath, ['-e', script], { encoding: 'utf8', env: {} }).trim();
  };
  expect([isLoaded(['pii']), isLoaded(['names'])]).toEqual(['false', 'true']);
});

const WNUT = `${process.env.PIIMASK_TEST_DATA}/names/wnut17-dev.conll`;

it.skipIf(!existsSync(WNUT))("finds people in WNUT-17's comments (needs PIIMASK_TEST_DATA)", () => {
  const hideLetters = { name: 'blocks', strategies: { blocks: (value) => '█'.repeat(value.length) } };
  const rules = [{ match: { type: 'detector', value: 'name' }, strategy: 'blocks' }];
  const { maskText } = createMasker({ presets: [], echoes: false, rules, plugins: [hideLetters] });
  const counts = { people: 0, found: 0, hidden: 0, right: 0 };
  for (const comment of readFileSync(WNUT, 'utf8')
    .trim()
    .split(/\n\s*\n/)) {
    const tokens = comment.split('\n').map((line) => line.trim().split('\t'));
    const masked = maskText(tokens.map(([word]) => word).join(' '));
    const labels = tokens.map(([word, tag]) => (tag.endsWith('person') ? 'p' : '.').repeat(word.length));
    const gold = labels.reduce((all, label, i) => all + (tokens[i][1] === 'I-person' ? 'p' : ' ') + label);
    for (const { 0: span, index } of gold.matchAll(/p+/g)) {
      counts.people++;
      counts.found += Number(/^█+$/.test(masked.substr(index, span.length)));
    }
    for (const { 0: span, index } of masked.matchAll(/█+/g)) {
      counts.hidden++;
      counts.right += Number(gold.substr(index, span.length).includes('p'));
    }
  }
  expect(counts.found / counts.people).toBeGreaterThan(0.3);
  expect(counts.right / counts.hidden).toBeGreaterThan(0.85);
});
