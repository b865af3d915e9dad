import { dottedName, encodePath, literal } from '@galvatron/core/bundle';
import { declaringScope, pathPatternAt } from '@galvatron/core/scan';
import type { NewExpression, Node } from 'oxc-parser';
import { isPath } from '#libs/resolve';
import { filesMatching } from '../discover/pattern-matches.js';
import { URL_OF_WORKER } from '../load/wrappers.js';
import type { Expansion } from './expansion.js';

const WORKER = /^(?:\w+\.)?(?:Shared)?Worker$/;
const QUERY_OR_FRAGMENT = /[?#]/;

/**
 * Sends `new URL(`./${name}.png`, import.meta.url)` to a function that has a plain `new URL` for each file that can
 * match. With no match it stays, and gets a warning later.
 */
export function expandUrlTemplate(
  call: NewExpression,
  ancestors: readonly Node[],
  expansion: Expansion,
): void {
  const [path, base] = call.arguments;
  const isFromScript = path && base && dottedName(base) === 'import.meta.url';
  if (!isFromScript || dottedName(call.callee) !== 'URL' || declaringScope('URL', ancestors)) return;
  const { module, scan, program, context } = expansion;
  const written = pathPatternAt(program, scan.source, path.start)?.parts;
  if (!written || written.length === 1) return;

  const parts = withoutQuery(written);
  const [first = ''] = parts;
  // In a URL, `img/a.png` lies beside the script. Failing that it may start with an alias or a package.
  const prefix = isPath(first) ? '' : './';
  const beside = filesMatching(parts.with(0, prefix + first), module, context);
  const matches =
    beside.length > 0 || !prefix || !first.includes('/')
      ? beside.map((specifier) => ({ specifier, key: specifier.slice(prefix.length) }))
      : filesMatching(parts, module, context).map((specifier) => ({ specifier, key: specifier }));
  if (matches.length === 0) return;

  const parent = ancestors.at(-1);
  const isWorker = parent?.type === 'NewExpression' && WORKER.test(dottedName(parent.callee) ?? '');
  const cases = expansion.admitted(matches, path).map(({ key, specifier }) => {
    const url = `new URL(${literal(encodePath(specifier))},import.meta.url)`;
    return `case ${literal(key)}:url=${isWorker ? `new Worker(${url})` : url};break;`;
  });
  const find =
    `(path){${isWorker ? URL_OF_WORKER : ''}var url,file=path.split(/[?#]/)[0];switch(file){${cases.join('')}}` +
    'return new URL(url?url.href+path.slice(file.length):path,import.meta.url)}';
  expansion.replace(call.callee, expansion.addFunction('url', find));
}

function withoutQuery(parts: string[]): string[] {
  const at = parts.findIndex((part) => QUERY_OR_FRAGMENT.test(part));
  return at === -1 ? parts : [...parts.slice(0, at), parts[at]?.split(QUERY_OR_FRAGMENT)[0] ?? ''];
}
