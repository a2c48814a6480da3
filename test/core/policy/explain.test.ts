import { createMasker } from 'piimask';
import { expect, it } from 'vitest';
import { run } from '../../cli/command.js';
import { cases } from '../../entry-points/cases.js';

const { explain } = createMasker();

it.each([
  ['{"a":1,"password":"«otter»"}', 'the key "password"'],
  ['{"pin":«4471»}', 'the key "pin"'],
  ['{"msg":"\\"é\\"\\n token=«k8Tq2mWv»"}', 'the label "token"'],
  ['web-1 | {"credentials":{"a":"«otter»"}}', 'a key above it'],
  ['{"«jo@example.org»":1}', 'the form of email'],
  ['{"log":"mysql -p«otter»\\n","stream":"stdout"}', 'the command, link or phrase around it'],
  ['{"user":{"name":"«Ola Berg»"}}', 'the shape of its object: person'],
])('places and explains the finding in %s', (marked, reason) => {
  const [start, end] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  expect(explain(marked.replace(/[«»]/g, ''))).toMatchObject([{ start, end, reason }]);
});

it('has no hidden value in a reason or a path', () => {
  const told = cases.flatMap(({ input, config, hide = [] }) => {
    const report = createMasker(config)
      .explain(input)
      .map(({ path, reason }) => `${path} ${reason}`);
    return hide.filter((value) => report.some((text) => text.includes(value)));
  });
  expect(told).toEqual([]);
});

it.each([
  'Checking credentials: «looks» good, password=«hunter2»',
  '{"ref":"«4737709367068952»","owner":"«Sales Emea»","msg":"auth token: «banana» then \\"token\\":\\"«k8Tq2mWv»\\""}',
  'mysql -p«S3cret» db {"a":{"token":"«abc12»"}}',
])('suggests for each value of %s a rule that spares only that one', async (marked) => {
  const [line, values] = [marked.replace(/[«»]/g, ''), marked.match(/(?<=«)[^»]+/g)];
  const { stdout, code } = await run(['explain'], { input: `harmless\n${line}\n` });
  expect([code, stdout.split(':')[0]]).toEqual([0, 'line 2']);
  expect(values.filter((value) => stdout.includes(value))).toEqual([]);
  const rules = stdout.match(/(?<=to spare it: ).*/g).map((rule) => JSON.parse(rule));
  const sparedBy = (rule) =>
    values.filter((value) =>
      createMasker({ rules: [rule] })
        .maskJson(line)
        .includes(value),
    );
  expect(rules.map(sparedBy)).toEqual(values.map((value) => [value]));
});
