import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, gulpProject, read, runGulp, runScripts } from './testing/gulp.js';

const MIXED = {
  'src/a.js': `import b from './b';\nconst longLocalName = b + 1;\nout(longLocalName);`,
  'src/b.js': `define(['./lib/c'], function (c) { return c.largest * 10; });`,
  'src/lib/c.js': `exports.largest = require('underscore').max(require('./numbers.json'));`,
  'src/lib/numbers.json': '[1, 4, 2]',
};

test('trace into dest copies what is reached, and keeps the layout', async () => {
  const copied = {
    'node_modules/kit/lib/kit.js': 'module.exports = 2;',
    'src/a.js': `module.exports = require('./lib/b') + 1;`,
    'src/lib/b.js': `module.exports = require('kit/lib/kit') * 10;`,
  };
  const root = gulpProject(
    [],
    `exports.default = () => gulp.src('src/a.js').pipe(galv.trace()).pipe(gulp.dest('dist'));`,
    { ...copied, 'src/unused.js': '' },
  );
  await runGulp(root);
  expect(Object.fromEntries(filesIn(root, 'dist').map((name) => [name, read(root, `dist/${name}`)]))).toEqual(
    copied,
  );
  expect(createRequire(import.meta.url)(join(root, 'dist/src/a.js'))).toBe(21);
});

test('trace into gulp-concat puts dependencies first, in source order, and each once', async () => {
  const root = gulpProject(
    [],
    `exports.default = () => gulp.src('src/a.js').pipe(galv.trace()).pipe(concat('all.js')).pipe(gulp.dest('dist'));`,
    {
      'src/a.js': `out('a'); require('./z'); require('./b');`,
      'src/z.js': `out('z'); require('./shared');`,
      'src/b.js': `out('b'); require('./shared');`,
      'src/shared.js': `out('shared');`,
    },
  );
  await runGulp(root);
  expect(runScripts('function require() {}', read(root, 'dist/all.js'))).toEqual(['shared', 'z', 'b', 'a']);
});

test('three formats and a package make one bundle, which also runs after gulp-uglify', async () => {
  const root = gulpProject(
    ['gulp-uglify', 'underscore'],
    `const uglify = require('gulp-uglify');
    const modules = () => gulp.src('src/a.js').pipe(galv.trace()).pipe(galv.globalize());
    exports.default = gulp.series(
      () => modules().pipe(concat('plain.js')).pipe(gulp.dest('dist')),
      () => modules().pipe(concat('whole.js')).pipe(uglify()).pipe(gulp.dest('dist')),
      () => modules().pipe(uglify()).pipe(concat('each.js')).pipe(gulp.dest('dist')),
    );`,
    MIXED,
  );
  await runGulp(root);
  const [plain, ...minified] = ['plain', 'whole', 'each'].map((name) => read(root, `dist/${name}.js`));
  expect(runScripts(plain)).toEqual([41]);
  for (const bundle of minified) {
    expect(runScripts(bundle)).toEqual([41]);
    expect(bundle.length).toBeLessThan(plain.length * 0.75);
  }
});

test.for([
  ['classic', `import React from 'react';`, {}],
  ['automatic', '', { include: ['react/jsx-runtime'] }],
])(
  'gulp-babel compiles JSX for the %s runtime between trace and globalize',
  async ([runtime, head, options]) => {
    const root = gulpProject(
      ['gulp-babel', '@babel/preset-env', '@babel/preset-react', 'react'],
      `const babel = require('gulp-babel');
    const presets = [['@babel/preset-env', { modules: 'commonjs' }], ['@babel/preset-react', { runtime: '${runtime}' }]];
    exports.default = () =>
      gulp.src('src/main.js')
        .pipe(galv.trace(${JSON.stringify(options)}))
        .pipe(babel({ presets, only: ['src'] }))
        .pipe(galv.globalize())
        .pipe(concat('all.js'))
        .pipe(gulp.dest('dist'));`,
      {
        'src/main.js': `${head}
        import { isValidElement } from 'react';
        import Greeting from './greeting';
        const element = <Greeting name="you" />;
        const { type, props } = element.type(element.props);
        out(isValidElement(element), type, props.children);`,
        'src/greeting.jsx': `${head} export default ({ name }) => <p>It's {name}</p>;`,
      },
    );
    await runGulp(root);
    expect(runScripts(read(root, 'dist/all.js'))).toEqual([true, 'p', ["It's ", 'you']]);
  },
);
