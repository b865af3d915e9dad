import { extname, resolve } from 'node:path';
import { dottedName, literal } from '@galvatron/core/bundle';
import { declaringScope } from '@galvatron/core/scan';
import type { CallExpression, Node } from 'oxc-parser';
import { isPath } from '#libs/resolve';
import { isDeclarationFile } from '#libs/text';
import { filesBelow } from '../discover/files-below.js';
import { queryFrom } from '../module.js';
import type { Expansion } from './expansion.js';
import { literalValue } from './literal-value.js';
import { relativeSpecifier } from './relative-specifier.js';

const EVERY_KEY = /^\.\/.*$/;
const PROMISING_MODES = new Set<unknown>(['eager', 'lazy', 'lazy-once']);
const INDEX = /\/index$/;

/** Takes a table from each key to its file's id and a function that loads it. It is ES5, as its callers may be. */
const MAKE_CONTEXT = `(id,files,isLazy){
  function find(key){
    if(Object.prototype.hasOwnProperty.call(files,key))return files[key];
    var error=new Error("Cannot find module '"+key+"'");error.code="MODULE_NOT_FOUND";throw error}
  function load(key){return find(key)[1]()}
  function context(key){return isLazy?Promise.resolve(key).then(load):load(key)}
  context.keys=function(){return Object.keys(files)};
  context.resolve=function(key){return find(key)[0]};
  context.id=id;
  return context}`.replace(/\n */g, '');

/** Puts a table of `require` calls in place of `require.context(…)`. A call that cannot be read stays, and gets a warning later. */
export function expandRequireContext(
  call: CallExpression,
  ancestors: readonly Node[],
  expansion: Expansion,
): void {
  if (dottedName(call.callee) !== 'require.context' || declaringScope('require', ancestors)) return;
  const [name, isDeep = true, filter = EVERY_KEY, mode = 'sync'] = call.arguments.map(literalValue);
  const isLazy = PROMISING_MODES.has(mode);
  if (typeof name !== 'string' || typeof isDeep !== 'boolean' || !(filter instanceof RegExp)) return;
  if (!isLazy && mode !== 'sync') return;

  const { module, context } = expansion;
  const folder = isPath(name)
    ? resolve(module.folder, name)
    : context.resolver.folderOf(name.endsWith('/') ? name : `${name}/`, queryFrom(module, 'require'));
  if (!folder || context.disk.kind(folder) !== 'folder') {
    const reason = `'${name}' is no folder, so this require.context is empty.`;
    expansion.warn(call, { code: 'COMPUTED_SPECIFIER', reason });
  }

  const specifiers = new Map<string, string>();
  const paths = folder ? filesBelow(folder, { enters: () => isDeep }, context) : [];
  const { extensions } = context.settings;
  // Where two files share a short key, it goes to the one that an import would find, so that one comes last.
  const rank = (path: string): number =>
    extensions.indexOf(extname(path)) + path.split('/').length * (extensions.length + 1);
  for (const path of paths.filter((path) => !isDeclarationFile(path)).sort((a, b) => rank(b) - rank(a))) {
    const specifier = relativeSpecifier(module.folder, resolve(folder ?? '', path));
    for (const key of keysOf(`./${path}`, extensions))
      if (key.search(filter) !== -1) specifiers.set(key, specifier);
  }

  const matches = Array.from(specifiers, ([key, specifier]) => ({ key, specifier }));
  const rows = expansion
    .admitted(
      matches.sort((a, b) => (a.key < b.key ? -1 : 1)),
      call,
    )
    .map(({ key, specifier }) => {
      const text = literal(specifier);
      return `${literal(key)}:[${text},function(){return ${isLazy ? 'import' : 'require'}(${text})}]`;
    });
  const makeContext = expansion.addFunction('context', MAKE_CONTEXT);
  expansion.replace(call, `${makeContext}(${literal(name)},{${rows.join()}},${isLazy})`);
}

/** Each way to ask for a file. The filter is tried on all of them. */
function keysOf(path: string, extensions: string[]): string[] {
  const extension = extname(path);
  if (!extensions.includes(extension)) return [path];
  const stem = path.slice(0, -extension.length);
  return INDEX.test(stem) ? [path, stem, stem.replace(INDEX, '/'), stem.replace(INDEX, '')] : [path, stem];
}
