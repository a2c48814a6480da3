import { expect, test } from 'vitest';
import { compilePolicy } from '../../../packages/core/src/compile/policy.js';
import { maskValue } from '../../../packages/core/src/record/live/record.js';
import { Masking } from '../../../packages/core/src/record/masking.js';
import { maskRecord } from '../../../packages/core/src/record/record.js';
import { Tally } from '../../../packages/core/src/record/tally.js';

const ROUTES = {
  JSON: (record, masking) => maskRecord(JSON.stringify(record), masking, 'json'),
  live: (record, masking) => JSON.stringify(maskValue(record, masking)),
};

function observed(route, record) {
  const heard = { hidden: [], spared: [], idle: [] };
  const tally = new Tally();
  tally.observer = {
    hidden: ({ by, key, detector }, path) => heard.hidden.push([path, by, detector ?? key]),
    spared: ({ id }, value, key) => heard.spared.push([id, key, value]),
    idle: (label, reader) => heard.idle.push([label, reader]),
  };
  const policy = compilePolicy({});
  const output = ROUTES[route](record, new Masking(policy, tally));
  expect(output).toBe(ROUTES[route](record, new Masking(policy, new Tally())));
  return heard;
}

test.each(Object.keys(ROUTES))('each finding is heard once, with its evidence (%s)', (route) => {
  const record = {
    password: 'otter-4471',
    field: { name: 'apiKey', value: 'heron-9920' },
    msg: 'otter-4471 was sent to jo@example.org with token=newt-5512',
  };
  expect(observed(route, record).hidden).toEqual([
    ['$.password', 'key', 'password'],
    ['$.field.value', 'context', 'apiKey'],
    ['$.msg', 'echo', 'msg'],
    ['$.msg', 'form', 'email'],
    ['$.msg', 'fields', 'token'],
  ]);
});

test.each(Object.keys(ROUTES))('a spared value and a label without a value are heard too (%s)', (route) => {
  const { hidden, spared, idle } = observed(route, { token: 'expired', msg: 'password: ' });
  expect(hidden).toEqual([]);
  expect(spared).toContainEqual(['status', 'token', 'expired']);
  expect(idle).toEqual([['password', 'fields']]);
});
