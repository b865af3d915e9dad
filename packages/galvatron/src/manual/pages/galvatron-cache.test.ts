import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { read, runGulp, runScripts } from '../../pipelines/testing/gulp.js';
import { startRedis } from '../../testing/redis.js';
import { asGulpfile, testExamples } from '../testing/examples.js';

const SCRIPTS = {
  'src/a.js': 'out(1);',
  'babel.config.js': `exports.plugins = [() => ({ visitor: { Program: () => console.log('compiled') } })];`,
};

async function expectSecondBuildToHit(first, second, task) {
  expect(await runGulp(first, task)).toContain('compiled');
  rmSync(join(first, 'dist'), { recursive: true });
  expect(await runGulp(second, task)).not.toContain('compiled');
  expect(runScripts(read(second, 'dist/a.js'))).toEqual([1]);
}

testExamples('packages/galvatron-cache/README.md', {
  async 'galvatron-cache'(code) {
    const root = asGulpfile(code, SCRIPTS);
    await expectSecondBuildToHit(root, root, 'dist');
  },

  async 'Files that pull in other files'(code) {
    const gulpfile = `const [gulp, less, cache] = [require('gulp'), require('gulp-less'), require('galvatron-cache')];
      const stage = () => { return ${code} };
      const build = () => gulp.src('main.less').pipe(stage()).pipe(gulp.dest('dist'));
      const edit = () => require('node:fs/promises').writeFile('styles/lib/part.less', 'a { top: 2px }');
      exports.default = gulp.series(build, build, edit, build, async () => console.log(cache.stats()));`;
    const root = asGulpfile(gulpfile, {
      'main.less': '@import "part";',
      'styles/lib/part.less': 'a { top: 1px }',
    });
    expect(await runGulp(root)).toContain('{ hits: 1, misses: 2 }');
    expect(read(root, 'dist/main.css')).toContain('top: 2px');
  },

  async 'Check your setup in CI'(code) {
    const gulpfile = `const [gulp, babel, cache] = [require('gulp'), require('gulp-babel'), require('galvatron-cache')];
      const stage = () => { return ${code} };
      exports.default = () => gulp.src('src/a.js').pipe(stage()).pipe(gulp.dest('dist'));`;
    const root = asGulpfile(gulpfile, {
      'src/a.js': '// note\nout(1);',
      'babel.config.js': 'exports.comments = !process.env.VERIFY_CACHE;',
    });
    await runGulp(root);
    vi.stubEnv('VERIFY_CACHE', '1');
    onTestFinished(vi.unstubAllEnvs);
    await expect(runGulp(root)).rejects.toThrow(/a\.js: Its entry in the cache "babel" is not what/);
    await runGulp(root);
    expect(read(root, 'dist/a.js')).toBe('out(1);');
  },

  async 'A shared cache'(code, context) {
    vi.stubEnv('CACHE_URL', (await startRedis(context)).url);
    onTestFinished(vi.unstubAllEnvs);
    const [requires] = context.scripts['galvatron-cache'][0].split('\n\n');
    const checkout = () => asGulpfile(`${requires}\n${code}`, SCRIPTS);
    await expectSecondBuildToHit(checkout(), checkout(), 'default');
  },
});
