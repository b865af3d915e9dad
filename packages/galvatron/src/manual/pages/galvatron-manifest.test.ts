import { join } from 'node:path';
import { expect } from 'vitest';
import { openUrl } from '#testing/browser';
import { environment } from '#testing/commands';
import { freePort } from '#testing/ports';
import { filesIn, read, runGulp } from '../../pipelines/testing/gulp.js';
import { installedAt } from '../../testing/installed.js';
import { start, until } from '../../testing/processes.js';
import { asGulpfile, fragment, testExamples } from '../testing/examples.js';

const SITE = {
  'src/pages/shop.js': `import { look } from '../look.js'; import './shop.css'; look(); import('../cart.js').then(look)`,
  'src/pages/admin.js': `import { look } from '../look.js'; look()`,
  'src/look.js': `import './base.css'; export const look = () => out(getComputedStyle(document.body).top)`,
  'src/cart.js': `import './cart.css'`,
  'src/base.css': 'body { top: 1px }',
  'src/pages/shop.css': 'body { top: 2px }',
  'src/cart.css': 'body { top: 3px }',
};

async function servesBothWays(server, context) {
  const [gulpfile] = context.scripts['A server that renders its tags'];
  for (const mode of ['development', 'production']) {
    const root = asGulpfile(gulpfile, { ...SITE, 'server.cjs': server }, ['send']);
    const port = await freePort();
    const options = { cwd: root, env: { ...environment(), NODE_ENV: mode, PORT: String(port) } };
    expect(await start(process.execPath, [join(installedAt('gulp'), 'bin/gulp.js')], options).exited).toBe(0);
    expect(filesIn(root, 'public/assets').includes('shop.js')).toBe(mode === 'development');
    const running = start(process.execPath, ['server.cjs'], options);
    await until(() => expect(running.output).toContain('Listening'));

    for (const [path, tops] of Object.entries({ shop: ['2px', '3px'], admin: ['1px'] })) {
      const { log, errors } = await openUrl(context, `http://127.0.0.1:${port}/${path}`);
      await until(async () => expect(await log()).toEqual(tops));
      expect(errors).toEqual([]);
    }
  }
}

testExamples('packages/galvatron-manifest/README.md', {
  async 'galvatron-manifest'(code) {
    const root = asGulpfile(code, SITE);
    await runGulp(root);
    const { file, css, isEntry } = JSON.parse(read(root, 'dist/.vite/manifest.json'))['src/pages/shop.js'];
    expect([isEntry, css]).toEqual([true, [expect.stringMatching(/^shop-\w{10}\.css$/)]]);
    expect(filesIn(root, 'dist')).toEqual(expect.arrayContaining([file, ...css]));
  },
  'A server that renders its tags': [fragment('The test of the server runs it.'), servesBothWays],
});
