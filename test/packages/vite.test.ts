import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { scratchApp } from '../support/scratch-app.js';

const PAGE = `import { createMasker } from 'piimask';
  import { withPiimask } from 'piimask/pino';
  export { addSecret } from 'piimask';
  export const render = (text) => [createMasker().maskText(text), withPiimask().hooks.streamWrite(text)];`;

test("Vite's dev server can inline the packages, and they still share one core with `require`", () => {
  const { folder } = scratchApp(
    `import { createRequire } from 'node:module';
    import { createServer } from ${JSON.stringify(import.meta.resolve('vite'))};
    const server = await createServer({
      configFile: false,
      cacheDir: 'cache',
      ssr: { noExternal: true },
      server: { middlewareMode: true, ws: false, watch: null },
    });
    const page = await server.ssrLoadModule('/page.js');
    const { addSecret } = createRequire(import.meta.url)('piimask');
    addSecret('wren-4412');
    const isInlined = [...server.environments.ssr.moduleGraph.idToModuleMap.keys()].some((id) => id.endsWith('core/dist/index.js'));
    console.log(JSON.stringify({ isInlined, isShared: page.addSecret === addSecret, lines: page.render('saw wren-4412') }));
    await server.close();`,
    { 'page.js': PAGE },
  );
  const output = execFileSync(process.execPath, ['app.mjs'], { cwd: folder, env: {}, encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual({
    isInlined: true,
    isShared: true,
    lines: Array(2).fill('saw [REDACTED:secret]'),
  });
});
