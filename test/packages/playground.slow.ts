import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { createLineMasker } from 'piimask';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { CHECKOUT, launchChromium } from './programs.js';
import { emptyProject, tarball } from './project.js';

const project = emptyProject();
let browser: Browser;
let address: string;

beforeAll(async () => {
  const server = spawn(process.execPath, ['playground/serve.mjs'], {
    cwd: CHECKOUT,
    env: { PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await once(createInterface(server.stdout), 'line');
  address = /http:\S+/.exec(line)[0];
  browser = await launchChromium();
  return async () => {
    server.kill();
    await browser.close();
  };
});

const settled = (page: Page) => page.waitForSelector('#result[aria-busy=false]');

/** Opens the page. The test fails if the page then throws, logs an error, or asks for any other address. */
async function open(options: BrowserContextOptions = {}, url = address): Promise<Page> {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(120_000);
  const page = await context.newPage();
  const faults: string[] = [];
  context.on(
    'request',
    (request) => request.url() === url || /^(?:blob|data):/.test(request.url()) || faults.push(request.url()),
  );
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  await settled(page);
  return page;
}

async function type(page: Page, editor: 'Log' | 'Configuration', text: string): Promise<void> {
  await page.getByLabel(editor, { exact: true }).fill(text);
  await settled(page);
}

const choose = (page: Page, buffer: Buffer) =>
  page.setInputFiles('#file', { name: 'app.log', mimeType: 'text/plain', buffer });

async function saved(page: Page): Promise<Buffer> {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save' }).click(),
  ]);
  return readFileSync(await download.path());
}

const spansOf = (page: Page) =>
  page.$$eval('.after mark', (marks) => marks.map((mark) => `${mark.dataset.rule} ${mark.textContent}`));

test('a log is shown before and after, side by side, with each span and its rule', async () => {
  const page = await open();
  await type(page, 'Log', '{"password":"wren-1","n":1}\nall is well\nto wren@example.org');
  expect(await page.locator('.before mark').allTextContents()).toEqual(['"wren-1"', 'wren@example.org']);
  expect(await spansOf(page)).toEqual(['secrets.password "[REDACTED]"', 'pii.email [REDACTED:email]']);
  expect(await page.textContent('#summary')).toBe('2 spans hidden in 3 lines');
  const [before, after] = await Promise.all(
    ['.before', '.after'].map((side) => page.locator(side).first().boundingBox()),
  );
  expect([after.y, after.x > before.x]).toEqual([before.y, true]);

  await page.getByLabel('Only changed lines').check();
  await expect.poll(() => page.locator('tbody th').allTextContents(), { timeout: 30_000 }).toEqual(['1', '3']);
  await page.getByRole('button', { name: 'pii.email' }).click();
  await expect.poll(() => page.locator('tbody th').allTextContents(), { timeout: 30_000 }).toEqual(['3']);
});

test('every sample hides something, in the installed page, opened from a disk', async () => {
  await project.install('--ignore-scripts', '--omit=optional', tarball('root'));
  const file = join(project.folder, 'node_modules/piimask/playground/dist/index.html');
  expect(readFileSync(file, 'utf8') === (await (await fetch(address)).text())).toBe(true);
  const page = await open({}, pathToFileURL(file).href);
  const buttons = await page.locator('#samples button').all();
  expect(buttons.length).toBeGreaterThan(2);
  for (const button of buttons) {
    await button.click();
    await settled(page);
    expect(await page.textContent('#config-error')).toBe('');
    expect((await spansOf(page)).length).toBeGreaterThan(3);
  }
});

test('a fault in the configuration shows as it is typed, and goes when it is mended', async () => {
  const page = await open();
  await type(page, 'Log', '{"plan":"gold"}');
  for (const [config, message] of [
    ['rules: [{ match: plan, strategy: midle }]', /^Line 1, rules\[0\]\.strategy: .*did you mean "middle"/],
    ['rules:\n  - match: a\n    strategy: hash', /^Line 3, rules.*needs a key; for a trial, set "key" [\w ]+$/],
    ['key: short\nrules: [{ match: a, strategy: hash }]', /^Line \d, [^`]+ set "key" [\w ]+$/],
    ['env: true\nplugins: [piimask/fake]', /^Line 2, plugins\[0\]: this page cannot load plugins/],
    ['rules: [{ match: a, strategy: fake }]', /^Line 1, .* this page cannot load plugins/],
    ['rules: [{ match: { type: literal, env: A } }]', /^Line 1, .* this page has no environment/],
    ['piimask.config.yaml', /^Line 1, configuration: expected an object; write options/],
    ['presets: []\nrules: [', /^Line 2, column \d+: not valid YAML/],
    ['{ "rules": [ }', /^Line 1, column 14: not valid JSON/],
  ] as const) {
    await type(page, 'Configuration', config);
    expect(await page.textContent('#config-error')).toMatch(message);
    for (const control of await page.locator('#result :is(button, input)').all())
      expect(await control.isDisabled()).toBe(true);
  }
  await type(page, 'Configuration', 'rules: [{ match: plan, strategy: middle, name: mine }]');
  expect([await page.textContent('#config-error'), await spansOf(page)]).toEqual(['', ['mine "g**d"']]);
});

test('markup in a log, a rule name or a replacement stays text', async () => {
  const page = await open();
  const markup = '<img src=x><b>bold</b></td></script>';
  const rule = { name: markup, match: 'a', strategy: { type: 'redact', text: markup } };
  await type(page, 'Configuration', JSON.stringify({ rules: [rule] }));
  await type(page, 'Log', JSON.stringify({ [markup]: markup, a: 'wren' }));
  await page.click('.after mark');
  expect(await page.textContent('.after')).toContain(`{"${markup}":"${markup}"`);
  expect(await page.textContent('#detail')).toContain(markup);
  expect(await page.locator('img, td b').count()).toBe(0);
});

test('the browser refuses any request that the page might make', async () => {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(address);
  expect(
    await page.evaluate(() =>
      fetch(location.href).then(
        () => 'sent',
        () => 'refused',
      ),
    ),
  ).toBe('refused');
});

test('the keyboard reaches every control and every span', async () => {
  const page = await open();
  const controls = await page.locator(':is(button, textarea, input):visible').count();
  for (let i = 0; i <= controls; i++) await page.keyboard.press('Tab');
  const spans = await spansOf(page);
  for (const span of spans) {
    expect(await page.$eval(':focus', (mark) => `${mark.dataset.rule} ${mark.textContent}`)).toBe(span);
    expect(await page.textContent('#detail')).toContain(`Rule ${span.split(' ')[0]}`);
    await page.keyboard.press('ArrowRight');
  }
  expect(spans.length).toBeGreaterThan(3);
});

test('a narrow screen stacks the two sides and needs no scrolling sideways', async () => {
  const page = await open({ viewport: { width: 320, height: 640 } });
  const [before, after] = await Promise.all(
    ['.before', '.after'].map((side) => page.locator(side).first().boundingBox()),
  );
  expect([after.x, after.y > before.y]).toEqual([before.x, true]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test.each([
  ['light', true],
  ['dark', false],
] as const)('the page follows a %s colour scheme', async (colorScheme, isLight) => {
  const page = await open({ colorScheme });
  const colour = await page.$eval('body', (body) => getComputedStyle(body).backgroundColor);
  expect(Number(/\d+/.exec(colour)) > 128).toBe(isLight);
});

const record = (n: number) =>
  `{"n":${n},"msg":"order ${n} was packed and left the depot on time","password":"wren-${n}"}`;
const RECORDS = Array.from({ length: 120_000 }, (_, n) => record(n));

test.each([
  ['many lines', `${RECORDS.join('\n')}\n`],
  ['one line', `[${RECORDS.join(',')}]\n`],
])('a paste of 10 MB in %s is masked whole, and the page lays out only a little of it', async (_, log) => {
  expect(log.length).toBeGreaterThan(10_000_000);
  const page = await open({ permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('button', { name: 'Clear' }).click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), log);
  await page.keyboard.press('ControlOrMeta+V');
  await page.getByText('120,000 spans hidden').waitFor();
  expect(page.workers()).toHaveLength(1);
  expect(
    await page.$eval('main', (main) => main.textContent.length + main.querySelector('textarea').value.length),
  ).toBeLessThan(50_000);

  expect((await saved(page)).equals(createLineMasker().write(Buffer.from(log)))).toBe(true);
});

test('a file is opened and paged through, and one that is not text is refused', async () => {
  const page = await open();
  await choose(page, Buffer.from(RECORDS.slice(0, 1010).join('\n')));
  await page.getByText('of 21').waitFor();
  const firstLine = () => expect.poll(() => page.textContent('tbody th'), { timeout: 30_000 });
  for (const [name, line] of Object.entries({ Next: '51', Last: '1001', Previous: '951', First: '1' })) {
    await page.getByRole('button', { name }).click();
    await firstLine().toBe(line);
  }
  for (const [number, line] of Object.entries({ 7: '301', 99: '1001' })) {
    await page.getByRole('spinbutton', { name: 'Page' }).fill(number);
    await page.keyboard.press('Enter');
    await firstLine().toBe(line);
  }
  await choose(page, Buffer.from(record(1), 'utf16le'));
  await page.getByText('app.log was not opened').waitFor();
});

test('while one long record is masked, the old rows are dimmed, and only the last of several runs is finished', async () => {
  const page = await open();
  const closed = [];
  page.on('worker', (worker) => worker.on('close', () => closed.push(worker)));
  await choose(page, Buffer.from(`[${RECORDS.join(',')}]`));
  await page.waitForFunction(
    () =>
      getComputedStyle(document.querySelector('table')).opacity < 1 &&
      document.querySelector('progress').checkVisibility({ visibilityProperty: true }) &&
      document.querySelector('#summary').textContent === 'Masking…',
  );
  // Each key comes after the pause that starts a run.
  await page.getByLabel('Configuration', { exact: true }).pressSequentially('# abcdefgh', { delay: 200 });
  await page.getByText('120,000 spans hidden').waitFor();
  expect(closed.length).toBeGreaterThan(2);
  expect(page.workers()).toHaveLength(1);
  expect(await page.$eval('table', (table) => getComputedStyle(table).opacity)).toBe('1');
});

const LINE = 'Müller paid 5 £, password=wren-1\r\n';

test.each([
  ['Latin-1', Buffer.from(LINE, 'latin1')],
  ['Latin-1, too long to edit', Buffer.from(LINE.repeat(4000), 'latin1')],
  ['UTF-8 with a byte-order mark and mixed line ends', Buffer.from(`\ufeff${LINE}a\rb\nto wren@example.org`)],
])("a file in %s is shown with its letters, and saved as the command's bytes", async (_, buffer) => {
  const page = await open();
  await choose(page, buffer);
  await page.getByText('Müller paid 5 £, password=[REDACTED]').first().waitFor();
  await settled(page);
  const masker = createLineMasker();
  expect((await saved(page)).equals(Buffer.concat([masker.write(buffer), masker.end()]))).toBe(true);
});

test('a file keeps its CRLF when it is edited', async () => {
  const page = await open();
  await choose(page, Buffer.from(LINE));
  await page.getByText('1 span hidden').waitFor();
  await page.getByLabel('Log', { exact: true }).press('ControlOrMeta+End');
  await page.keyboard.type('ok\n');
  await settled(page);
  expect(String(await saved(page))).toBe(`${LINE.replace('wren-1', '[REDACTED]')}ok\r\n`);
});

test('a file that is dropped beside the box is opened', async () => {
  const page = await open();
  const wasLeftToBrowser = await page.$eval('h1', (title) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['token=wren-1'], 'app.log'));
    const options = { dataTransfer, bubbles: true, cancelable: true };
    return ['dragover', 'drop'].map((type) => title.dispatchEvent(new DragEvent(type, options)));
  });
  expect(wasLeftToBrowser).toEqual([false, false]);
  await page.getByText('1 span hidden in 1 line').waitFor();
});

test('a cut is put down to the limit, and not to a rule that took another value', async () => {
  const page = await open();
  await type(page, 'Log', '{"msg":"the parcel has left the depot on time","password":"wren-1"}');
  await type(page, 'Configuration', 'limits: { maxStringLength: 20 }');
  expect(await spansOf(page)).toEqual(['limits the parcel has left [TRUNCATED]', 'secrets.password "[REDACTED]"']);
});

test("a sample always brings its configuration, which leaves with its log, and the user's own can be had back", async () => {
  const page = await open();
  const texts = () => Promise.all(['#log', '#config'].map((editor) => page.inputValue(editor)));
  const press = (name: string) => page.getByRole('button', { name }).click();
  await press('Rules and strategies');
  await type(page, 'Log', '{"memberNo":"M-1"}');
  expect(await texts()).toEqual(['{"memberNo":"M-1"}', '']);
  await type(page, 'Configuration', 'env: true');
  await press('Plain text');
  await press('Rules and strategies');
  expect((await texts())[1]).toContain('member-number');
  await press('Back to your own');
  expect(await texts()).toEqual(['{"memberNo":"M-1"}', 'env: true']);
  expect(await page.isHidden('#undo')).toBe(true);
});

test("a rule's filter ends with its log", async () => {
  const page = await open();
  await page.getByRole('button', { name: 'pii.email' }).click();
  await type(page, 'Log', 'all is well\nto wren@example.org');
  expect(await page.locator('tbody th').allTextContents()).toEqual(['1', '2']);
  expect(await page.locator('#rules [aria-pressed=true]').count()).toBe(0);
});

test('a click turns a preset on or off, in the text of the configuration', async () => {
  const page = await open();
  await type(page, 'Log', 'from 203.0.113.9 to wren@example.org');
  await type(page, 'Configuration', 'env: true # mine');
  for (const name of ['network', 'pii']) await page.getByRole('button', { name, exact: true }).click();
  await settled(page);
  expect(await page.inputValue('#config')).toBe('presets: [secrets, payment, network]\nenv: true # mine');
  expect(await spansOf(page)).toEqual(['network.ipv4 [REDACTED:ipv4]']);
});

test('on a phone, nothing covers Save or the chosen span, which shows its reason', async () => {
  const page = await open({ viewport: { width: 360, height: 640 } });
  const isCovered = (selector: string) =>
    page.$eval(selector, (element) => {
      element.scrollIntoView({ block: 'end' });
      const { left, bottom } = Array.from(element.getClientRects()).at(-1);
      return document.elementFromPoint(left + 8, bottom - 4) !== element;
    });
  await page.click('.after mark');
  expect([await isCovered('#save'), await isCovered('.after .chosen')]).toEqual([false, false]);
  expect(await page.$eval('.after .chosen', (mark) => getComputedStyle(mark, '::after').content)).toContain('Reason');
});
