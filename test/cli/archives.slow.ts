import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { pack } from 'tar-stream';
import { expect, it } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { ZipFile } from 'yazl';
import { folder, MASKED, RAW, run } from './command.js';

function tarOf(members) {
  const tar = pack();
  for (const [name, content] of Object.entries(members)) {
    if (content.linkname) tar.entry({ name, type: 'symlink', ...content });
    else tar.entry({ name }, content);
  }
  tar.finalize();
  return buffer(tar);
}

function zipOf(members) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(members)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

const filesIn = (path) => readdirSync(path, { recursive: true }).sort();
const MEMBERS = { 'a.log': RAW, 'old/b.log.gz': gzipSync(RAW), 'c.csv': 'id,password\n1,hunter2\n', 'empty.log': '' };

it('masks a folder into a zip, that into a tar.gz, and that into a mirrored tree', async () => {
  const inner = { 'in/inner.tgz': gzipSync(await tarOf({ 'z.zip': await zipOf({ 'd.log': RAW }) })) };
  const cwd = folder({
    ...Object.fromEntries(Object.entries(MEMBERS).map(([name, content]) => [`in/${name}`, content])),
    ...inner,
  });
  const scan = async (name) => JSON.parse((await run(['scan', '--json', name], { cwd })).stdout);
  expect((await scan('in')).files.map(({ file }) => file)).toContain('in/inner.tgz/z.zip/d.log');
  for (const [from, to] of [
    ['in', 'a.zip'],
    ['a.zip', 'b.tar.gz'],
    ['b.tar.gz', 'out'],
  ]) {
    expect(await run([from, '-o', to], { cwd })).toMatchObject({ code: 0, stderr: '' });
    expect(await scan(to)).toMatchObject({ records: 4, total: 0 });
  }
  const read = (name) => readFileSync(join(cwd, 'out', name));
  expect(filesIn(join(cwd, 'out'))).toEqual(filesIn(join(cwd, 'in')));
  expect([read('a.log'), gunzipSync(read('old/b.log.gz')), read('c.csv')].map(String)).toEqual([
    MASKED,
    MASKED,
    'id,password\n1,[REDACTED]\n',
  ]);
  expect(readdirSync(cwd).sort()).toEqual(['a.zip', 'b.tar.gz', 'in', 'out']);
});

it('leaves out and names what is binary, a link, damaged or outside, and exits 2', async () => {
  const members = {
    '../up.log': RAW,
    '/abs.log': RAW,
    link: { linkname: '..' },
    'link/x.log': RAW,
    'i.png': Buffer.from('\x89PNG hunter2', 'latin1'),
    'cut.gz': gzipSync(RAW.repeat(50)).subarray(0, 40),
    'z.log': RAW,
  };
  const cwd = folder({ 'a.tar': await tarOf(members), 'in/a.log': RAW, 'secret.log': RAW });
  const { code, stderr } = await run(['a.tar', '-o', 'out'], { cwd });
  expect([code, filesIn(join(cwd, 'out')), existsSync(join(cwd, 'x.log'))]).toEqual([
    2,
    ['link', 'link/x.log', 'z.log'],
    false,
  ]);
  for (const name of ['up.log', 'abs.log', 'link', 'i.png', 'cut.gz'])
    expect(stderr).toMatch(new RegExp(`left out .*${name}`));
  symlinkSync('../secret.log', join(cwd, 'in/b.log'));
  expect([(await run(['in', '-o', 'two'], { cwd })).code, filesIn(join(cwd, 'two'))]).toEqual([2, ['a.log']]);
});

it.each([
  [['in', '-o', 'in/clean'], /inside it/],
  [['in', '-o', '.'], /exists/],
  [['in', '-o', 'x.tar.zst'], /cannot write \.zst/],
  [['in/a.log', '-o', 'x.zst'], /cannot write \.zst/],
  [['in/a.log', '-o', 'x.zip'], /named as an archive/],
  [['journal.export', '-o', 'x.log'], /journalctl -o json/],
  [['deep.tar', '-o', 'out'], /inside 3 other archives/],
  [['bomb.tar', '-o', 'out'], /over 500 times/],
  [['cut.tar', '-o', 'out'], /damaged/],
])('refuses %j and writes nothing', async (args, message) => {
  let deep = RAW;
  for (let i = 0; i < 4; i++) deep = await tarOf({ inner: deep });
  const huge = pack();
  huge.entry({ name: 'a.log', size: 2 ** 32 }).write(RAW);
  await once(huge, 'readable');
  const files = {
    'deep.tar': deep,
    'bomb.tar': huge.read(),
    'cut.tar': (await tarOf({ a: RAW.repeat(99) })).subarray(0, 2000),
  };
  const cwd = folder({ 'in/a.log': RAW, 'journal.export': '__CURSOR=s=1\nMESSAGE=a\n', ...files });
  const before = filesIn(cwd);
  expect(await run(args, { cwd })).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(filesIn(cwd)).toEqual(before);
});

it('exits 2 for a file that became one marker', async () => {
  const cwd = folder({
    'a.har': JSON.stringify({ log: { a: 'b'.repeat(500) } }, null, 2),
    'piimask.config.json': { limits: { maxRecordBytes: 200 } },
  });
  expect((await run(['a.har'], { cwd })).code).toBe(2);
});

it('reads YAML as data, and keeps its structure and its other bytes', async () => {
  const marked = `# ask «jo@example.org»
data:
  license: «TGljLTc3»
kind: Secret
---
base: &base «correct horse battery»   # the default
db: { password: *base, port: 5432 }
token: «|
  two
  lines»
users:
  - email: «'jo@example.org'»
`;
  const { stdout } = await run(['a.yaml'], { cwd: folder({ 'a.yaml': marked.replace(/[«»]/g, '') }) });
  expect(stdout).toBe(marked.replace(/«.*?»/, '[REDACTED]').replace(/«.*?»/gs, '"[REDACTED]"'));
  expect(parseAllDocuments(stdout)[1].toJS().db).toEqual({ password: '[REDACTED]', port: 5432 });
});

it('hides in YAML what parses as a comment, a tag or an anchor', async () => {
  const body = 'Zq81LmT0'.repeat(8);
  const armour = (word) => `# -----${word} RSA PRIVATE ${'KEY'}-----\n`;
  const text = `a: 1 # stays\n${armour('BEGIN')}# ${body}\n${armour('END')}password: !Zq8x\napi_key: &Zq9x\nsecret: #Zq10\ntoken: Zq-41xk # old Zq-41xk\n`;
  const { stdout } = await run(['a.yaml'], { cwd: folder({ 'a.yaml': text }) });
  expect(stdout).not.toContain('Zq');
  expect(stdout).toContain('a: 1 # stays\n');
  expect(Object.keys(parseAllDocuments(stdout)[0].toJS())).toEqual(['a', 'password', 'api_key', 'secret', 'token']);
});
