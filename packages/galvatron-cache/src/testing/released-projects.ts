import { project } from '#testing/project';
import { onTestFinished, vi } from 'vitest';

/**
 * The projects whose entries the first release stored in `released-entries.json`. Neither may ever be rebuilt or
 * changed. `isRight` tells whether the key of that time covered all that the entry's output depends on.
 */
export const RELEASED_PROJECTS = [
  {
    title: 'a script with configs that load only each other',
    isRight: true,
    entry: 'src/a.ts',
    files: {
      'src/a.ts': 'import "./b"',
      'src/tsconfig.json': '{ "extends": "../tsconfig.base.json" }',
      'tsconfig.base.json': '{}',
      'package.json': '{}',
      'gulpfile.js': 'require("./package.json")',
    },
  },
  {
    title: 'Sass with partials, a package and a mixin named theme',
    isRight: true,
    entry: 'a.scss',
    files: {
      'a.scss': '@use "z"; @use "kit/size"; @use "b"; @include theme(dark);',
      '_z.scss': '@use "y";',
      '_y.scss': '',
      '_b.scss': '',
      'node_modules/kit/_size.scss': '',
    },
  },
  {
    title: 'Less with a listed load path and an image',
    isRight: true,
    entry: 'a.less',
    options: { dependencies: () => ['lib', 'absent.json'] },
    files: { 'a.less': '@import "m"; a { b: data-uri("i.png") }', 'lib/m.less': '', 'i.png': '' },
  },
  {
    title: 'Pug with a listed folder',
    isRight: true,
    entry: 'a.pug',
    options: { dependencies: () => ['parts'] },
    files: { 'a.pug': 'include parts/b', 'parts/b.pug': '' },
  },
  {
    title: 'Nunjucks with its partials in `inputs`',
    isRight: true,
    entry: 'a.njk',
    options: { inputs: 'parts/**' },
    files: { 'a.njk': '{% include "b.njk" %}', 'parts/b.njk': '' },
  },
  {
    title: "@apply with Tailwind's config listed",
    isRight: true,
    entry: 'a.css',
    options: { dependencies: () => ['tailwind.config.js'] },
    files: { 'a.css': 'a { @apply b }', 'tailwind.config.js': '' },
  },
  { title: 'a page with no includes', isRight: true, entry: 'a.html', files: { 'a.html': '{{ title }}' } },
  { title: 'Pug with no list', isRight: false, entry: 'a.pug', files: { 'a.pug': 'include b', 'b.pug': '' } },
  {
    title: 'a glob that was taken for a missing file',
    isRight: false,
    entry: 'a.txt',
    options: { dependencies: () => ['parts/*'] },
    files: { 'a.txt': '', 'parts/b': '' },
  },
];

/** Writes the project, and keeps this machine's folder and environment out of its keys. */
export function releasedProject({ files }) {
  const root = project({ '.git/HEAD': '', ...files });
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
  onTestFinished(() => (cwd.mockRestore(), vi.unstubAllEnvs()));
  for (const name of ['NODE_ENV', 'BABEL_ENV', 'BROWSERSLIST', 'BROWSERSLIST_ENV'])
    vi.stubEnv(name, undefined);
  return root;
}
