import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { startNode } from '../testing/processes.js';
import { gulpProject, read, runGulp } from './testing/gulp.js';

/** Each calls the next, so the stack has a frame in every format. */
const SOURCES = {
  'src/main.js': `import { Cart } from './shop/cart';\n\nconst cart = new Cart();\n  cart.total([1, 2]);\n`,
  'src/shop/cart.js': `import tax from './tax'; export class Cart { total(prices = []) { return tax.add(prices[0]); } }\n`,
  'src/shop/tax.js': `define(['kit'], (kit) => ({\r\n  add: (price) => kit.check(\`\${price}\`),\r\n}));\r\n`,
  'node_modules/kit/index.js': `'use strict';\nexports.check = function (text) {\n\tthrow new Error('no ' + text);\n};\n`,
};

const GLOBALIZE = `.pipe(galv.globalize()).pipe(concat('all.js'))`;
const LINK = `.pipe(galv.link({ minify: true, output: 'all.js' }))`;

function placeOf(source, text) {
  const lines = SOURCES[source].split('\n');
  const index = lines.findIndex((line) => line.includes(text));
  return { source, line: index + 1, column: lines[index].indexOf(text) };
}

test.for([
  ['leaves the modules to globalize', false, GLOBALIZE],
  ['turns the modules into CommonJS', 'commonjs', GLOBALIZE],
  ['leaves the modules to link, which minifies', false, LINK],
  ['turns the modules into CommonJS before link minifies', 'commonjs', LINK],
])('a stack trace maps back to each file, line and column when Babel %s', async ([, modules, stages]) => {
  const root = gulpProject(
    ['gulp-babel', '@babel/preset-env'],
    `const babel = require('gulp-babel');
    exports.default = () =>
      gulp.src('src/main.js', { sourcemaps: true })
        .pipe(galv.trace())
        .pipe(babel({ presets: [['@babel/preset-env', { modules: ${JSON.stringify(modules)} }]], only: ['src'] }))
        ${stages}
        .pipe(gulp.dest('dist', { sourcemaps: '.' }));`,
    SOURCES,
  );
  await runGulp(root);
  const crash = startNode(root, 'dist/all.js');
  await crash.exited;
  expect(crash.output).toContain('Error: no 1');

  const map = new TraceMap(read(root, 'dist/all.js.map'));
  const frames = [...crash.output.matchAll(/^ +at .*all\.js:(\d+):(\d+)/gm)].map(([, line, column]) =>
    originalPositionFor(map, { line: Number(line), column: column - 1 }),
  );
  expect(frames.slice(0, 4)).toMatchObject([
    // The minifier drops the `new`.
    placeOf('node_modules/kit/index.js', stages === LINK ? 'Error' : 'new Error'),
    placeOf('src/shop/tax.js', 'check('),
    placeOf('src/shop/cart.js', 'add('),
    placeOf('src/main.js', 'total('),
  ]);
  expect(Object.fromEntries(map.sources.map((name) => [name, sourceContentFor(map, name)]))).toEqual(SOURCES);
});
