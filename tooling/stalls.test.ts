// What happens to a pipeline that nobody reads to its end. It runs the built packages.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '#testing/commands';
import { project } from '#testing/project';
import { root } from '#testing/workspace';

const COUNT = 200;

async function build(pipeline) {
  const cwd = project(
    Object.fromEntries(Array.from({ length: COUNT }, (_, index) => [`in/${index}.js`, ''])),
  );
  const script = `
    const load = (folder) => require(path.join(${JSON.stringify(root)}, 'packages', folder));
    const plugin = (name) => require('node:module').createRequire(path.join(${JSON.stringify(root)}, 'packages/gulp-if/'))(name);
    const { src, dest } = load('vinyl-fs');
    const gulpIf = load('gulp-if');
    const rename = () => plugin('gulp-rename')({ suffix: '.min' });
    const through = plugin('through2').obj;
    const slow = () => through((file, _, done) => setTimeout(done, 1, null, file));
    const stuck = () => through(() => {});
    ${pipeline}`;
  const { stderr } = await run(cwd, process.execPath, ['-e', script]);
  return {
    warnings: stderr.split('\n').filter(Boolean),
    written: () => readdirSync(join(cwd, 'out')).length,
  };
}

test.for(['rename()', 'slow()'])('dest writes every file though nobody reads %s after it', async (plugin) => {
  const { warnings, written } = await build(`src('in/*').pipe(dest('out')).pipe(${plugin})`);
  expect(written()).toBe(COUNT);
  expect(warnings).toEqual([
    expect.stringMatching(/dest\(\) still held files.*nothing reads the last stream/),
  ]);
});

test.for([
  [`src('in/*').pipe(rename())`, /^vinyl-fs: warning: src\(\) .* because nothing reads the last stream/],
  [
    `src('in/*').pipe(stuck()).pipe(dest('out'))`,
    /^vinyl-fs: warning: src\(\) .* does not call its callback/,
  ],
  [
    `src('in/*').pipe(dest('out')).pipe(stuck())`,
    /^vinyl-fs: warning: dest\(\) .* does not call its callback/,
  ],
  [
    `src('in/*').pipe(gulpIf('*.css', rename())).pipe(slow())`,
    /^gulp-if: warning: gulpIf\(\) .* because nothing reads/,
  ],
])('%s gets one warning that names the cause', async ([pipeline, warning]) => {
  expect((await build(pipeline)).warnings).toEqual([expect.stringMatching(warning)]);
});

test.for([
  `src('in/*')`,
  `src('in/*').pipe(slow()).pipe(dest('out')).pipe(slow()).resume()`,
  `src('in/*').pipe(gulpIf('*.js', slow()))`,
  `src('in/*').pipe(dest('out')).pipe(slow()).on('data', (file) => file.stem === '150' && process.exit())`,
  `src('in/*').pipe(through((file, _, done) => setTimeout(done, 50, new Error()))).on('error', () => {})`,
  `(async () => { for await (const file of src('in/*')) break; })()`,
])('%s gets no warning', async (pipeline) => {
  expect((await build(pipeline)).warnings).toEqual([]);
});
