import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage } from '#testing/browser';
import { project, writeFiles } from '#testing/project';
import { read } from '../pipelines/testing/gulp.js';
import { succeed } from '../testing/command.js';

const FILES = {
  'src/a.js': `import p from 'p'; import './a.css';
    const top = () => getComputedStyle(document.body).top;
    out(p, top(), getComputedStyle(document.body).left); import('./lazy.js').then(() => out(top()))`,
  'src/a.css': 'body { top: 1px }',
  'src/lazy.js': `import './lazy.css'`,
  'src/lazy.css': 'body { top: 2px }',
  'src/b.js': `import p from 'p'; import './b.css'; out(p)`,
  'src/b.css': 'body { left: 3px }',
  'node_modules/p/index.js': `module.exports = 'p'`,
};

test.for([
  ['src/a.js src/b.js -o dist --split-styles', '1px'],
  ['src/a.js src/b.js -o dist --split-styles --vendor dist/vendor.js', '1px'],
  ['src/a.js src/b.js -o dist --split-styles --production --hash', '1px'],
  ['src/a.js src/b.js -o dist --split-styles --production --hash --format esm', '1px'],
  ['src/a.js -o dist/js/app.js --split-styles --styles dist/css/app.css', '1px'],
  ['src/a.js src/b.js -o dist --production', '2px'],
  ['src/a.js src/b.js -o dist', '2px'],
])('a page with the tags of the manifest works after %s', async ([args, before], context) => {
  const root = project(FILES);
  expect(await succeed(root, `${args} --manifest build/files.json`)).not.toContain('warning');
  const manifest = JSON.parse(read(root, 'build/files.json'));
  const { file, css, imports = [], isEntry } = manifest['src/a.js'];
  expect(isEntry).toBe(true);
  const type = args.includes('esm') ? 'type="module"' : '';
  const tags = [
    ...css.map((url) => `<link rel="stylesheet" href="${url}">`),
    '<body>',
    ...[...imports.map((key) => manifest[key].file), file].map(
      (url) => `<script ${type} src="${url}"></script>`,
    ),
  ];
  writeFiles(root, { 'dist/index.html': `<!doctype html>${tags.join('')}` });
  const { log, errors } = await openPage(context, join(root, 'dist'));
  await expect.poll(log).toEqual(['p', before, 'auto', '2px']);
  expect(errors).toEqual([]);
});
