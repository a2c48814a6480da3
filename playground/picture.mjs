// Takes the picture that the README shows: `node playground/picture.mjs`, after a build. It needs Chromium.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from '../build/options.mjs';

const { chromium } = createRequire(join(ROOT, 'test/package.json'))('playwright-core');
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  args: ['--disable-gpu', '--disable-quic'],
});
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  await page.goto(new URL('dist/index.html', import.meta.url).href);
  await page.click('.after mark[data-rule="secrets.password"]');
  await page.screenshot({ path: join(ROOT, 'docs/playground.png'), clip: await page.locator('body').boundingBox() });
} finally {
  await browser.close();
}
