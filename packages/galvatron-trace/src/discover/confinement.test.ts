import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { emitted, failureOf, namesOf, traceIn } from '../testing/tracing.js';

const PRIVATE = { '.env': 'KEY=1', 'keys.json': '{}', 'keys/a.json': '{}', 'settings.js': '' };
const P = 'node_modules/p/';
const withPackage = (code, more) => ({
  ...PRIVATE,
  'main.js': `import 'p'`,
  [`${P}index.js`]: code,
  ...more,
});
const manifest = (fields) => ({ [`${P}package.json`]: JSON.stringify(fields) });
const NAMES_BOTH = /installed package \S*(?:node_modules|bower_components).p to \S*(?:\.env|keys|settings)/;

test.for([
  ['?raw', `import '../../.env?raw'`],
  ['?url', `import '../../.env?url'`],
  ['a path from the base', `import '/settings.js'`],
  ['?worker', `import '../../settings.js?worker'`],
  ['?inline', `import '../../settings.css?inline'`, { 'settings.css': '' }],
  ['a CSS type', `import a from '../../settings.css' with { type: 'css' }`, { 'settings.css': '' }],
  ['a type', `import a from '../../.env' with { type: 'text' }`],
  ['text!', `define(['text!../../.env'], () => {})`],
  ['text! from baseUrl', `define(['text!.env'], () => {})`],
  ['JSON', `require('../../keys')`],
  ['a script', `import('../../settings.js')`],
  ['the path of a package', `require('p/../../keys.json')`],
  ['the rest after a mapped start', `require('lib/../keys.json')`],
  ['main', '', manifest({ main: '../../keys.json' })],
  ['a browser string', '', manifest({ browser: '../../.env' })],
  ['a browser object', '', manifest({ browser: { './index.js': '../../keys.json' } })],
  ['a replaced package', `require('fs')`, manifest({ browser: { fs: '../../keys.json' } })],
  ['a link', `require('./a.json')`, { [`${P}a.json`]: { linkTo: '../../keys.json' } }],
  [
    'a link that the user imports',
    '',
    { 'main.js': `import 'p/d/a.json'`, [`${P}d`]: { linkTo: '../../keys' } },
  ],
  [
    'a link in exports',
    '',
    { ...manifest({ exports: './a.json' }), [`${P}a.json`]: { linkTo: '../../keys.json' } },
  ],
  [
    'a linked package that it ships',
    `require('q/a.json')`,
    { [`${P}node_modules/q`]: { linkTo: '../../../keys' } },
  ],
  [
    'a RequireJS configuration',
    `define(['text!.env'], () => {})`,
    { 'main.js': `require.config({}); require(['p'])` },
  ],
  [
    'Bower',
    '',
    { 'main.js': `import './bower_components/p'`, 'bower_components/p/index.js': `require('../../keys')` },
  ],
])("a package cannot name the project's file through %s", async ([, code, more]) => {
  expect(await failureOf(withPackage(code, more), { map: { lib: './lib' } })).toMatchObject({
    code: 'OUTSIDE_PACKAGE',
    reason: expect.stringMatching(NAMES_BOTH),
  });
});

test.for([
  `export default new URL('../../.env', import.meta.url)`,
  `export default new URL('x/../../../.env', import.meta.url)`,
  `new Worker(new URL('../../settings.js', import.meta.url))`,
  'require(`../../keys/${name}.json`)',
  `export default import.meta.glob('../../keys/*')`,
  `export default Object.keys(import.meta.glob('/keys/*'))`,
  `export default import.meta.glob('./.env', { base: '/', exhaustive: true, query: '?raw' })`,
  `require.context('../../keys')`,
  'export default new URL(`../../keys/${name}.json`, import.meta.url)',
  'import(`p/../../keys/${name}.json`)',
  `try { require('../../settings') } catch {}`,
])('%s in a package brings nothing along, and warns', async (code) => {
  const warnings = [];
  const names = await emitted(withPackage(code), { onWarning: (warning) => warnings.push(warning) });
  expect(names).toEqual([`${P}index.js`, 'main.js']);
  expect(warnings).toMatchObject([{ code: 'OUTSIDE_PACKAGE', reason: expect.stringMatching(NAMES_BOTH) }]);
});

test('an absolute path outside the project is refused too', async () => {
  const path = JSON.stringify(join(project(PRIVATE), 'keys.json'));
  expect(await failureOf(withPackage(`require(${path})`))).toMatchObject({ code: 'OUTSIDE_PACKAGE' });
});

const WORKSPACE = { 'node_modules/ui': { linkTo: '../ui' }, 'ui/index.js': `require('../settings')` };
const GENERATED = 'node_modules/.made/client/index.js';

test.for([
  [
    'the remedy in the message',
    `require('../../settings')`,
    {},
    { map: { '../../settings': './settings.js' } },
  ],
  ['a mapped folder', `require('app/settings')`, {}, { map: { app: '.' } }],
  ['a shim', 'var a', {}, { shim: { p: { needs: ['./settings.js'] } } }],
  ['baseUrl', `define(['settings'], () => {})`],
  [
    'paths',
    `define(['s'], () => {})`,
    { 'main.js': `require.config({ paths: { s: 'settings' } }); require(['p'])` },
  ],
  ['a linked workspace package', `require('ui')`, WORKSPACE],
  [
    'a folder in lookups',
    `require('ui')`,
    { 'parts/ui/index.js': `require('../../settings')` },
    { lookups: { parts: 'package.json' } },
  ],
  ['generated code', `require('.made/client')`, { [GENERATED]: `require('../../../settings')` }],
])("a package reaches the project's file through %s", async ([, code, more, options]) => {
  expect(await emitted(withPackage(code, more), options)).toContain('settings.js');
});

test('a project that lies in node_modules may name its own files', async () => {
  const root = project({ [`${P}main.js`]: `require('./keys')`, [`${P}keys.json`]: '{}' });
  expect(namesOf(await traceIn(join(root, P)))).toEqual(['keys.json', 'main.js']);
});
