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
    ['rules: [{ match: plan, strategy: midle }]', /^rules\[0\]\.strategy: .*did you mean "middle"/],
    ['presets: []\nrules: [', /^Line 2, column \d+: not valid YAML/],
    ['{ "rules": [ }', /^Line 1, column 14: not valid JSON/],
  ] as const) {
    await type(page, 'Configuration', config);
    expect(await page.textContent('#config-error')).toMatch(message);
    expect(await page.getByRole('button', { name: 'Save' }).isDisabled()).toBe(true);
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

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save' }).click(),
  ]);
  expect(readFileSync(await download.path()).equals(createLineMasker().write(Buffer.from(log)))).toBe(true);
});

test('a file is opened and paged through, and one that is not text is refused', async () => {
  const page = await open();
  const choose = (name: string, buffer: Buffer) =>
    page.setInputFiles('#file', { name, mimeType: 'text/plain', buffer });
  await choose('app.log', Buffer.from(RECORDS.slice(0, 60).join('\n')));
  await page.getByText('Page 1 of 2').waitFor();
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByText('Page 2 of 2').waitFor();
  expect(await page.textContent('tbody th')).toBe('51');
  await choose('wide.log', Buffer.from(record(1), 'utf16le'));
  await page.getByText('wide.log was not opened').waitFor();
});
