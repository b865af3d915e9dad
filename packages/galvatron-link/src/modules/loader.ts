import type { Import } from '@galvatron/core';
import { literal, type Script } from '@galvatron/core/bundle';
import { declaringScope, isVariable, walk, type Scanner } from '@galvatron/core/scan';
import type { StandIns } from './stand-ins.js';

const NOT_A_PLAIN_CALL = /(?<![\w$.])require(?:\s*(?:[.[]|\?\.)|\b(?<=\bnew\s+require))/g;

/** rolldown knows only calls of `require` with a constant. Anything more takes our own, which costs a bundle bytes. */
export function needsLoader({ file, format, scan, text }: Script, scanner: Scanner): boolean {
  const calls = [...scan.requests, ...scan.computed];
  if (format === 'amd' || calls.some(({ kind }) => kind === 'amd')) return true;
  if (scan.computed.some(({ kind }) => kind === 'require')) return true;
  if (
    !scan.mentions.includes('require') ||
    (format === 'esm' && !calls.some(({ kind }) => kind === 'require'))
  )
    return false;
  if (!scan.parsed)
    return (
      scanner.offsetsInCode(
        text,
        Array.from(text.matchAll(NOT_A_PLAIN_CALL), ({ index }) => index),
      ).size > 0
    );

  let isValue = false;
  scanner.withTree({ path: file.path, source: text, language: 'js' }, ({ program }) =>
    walk(program, (node, ancestors) => {
      if (node.type !== 'Identifier' || node.name !== 'require') return !isValue;
      const parent = ancestors.at(-1);
      const isCalled = parent?.type === 'CallExpression' && parent.callee === node && !parent.optional;
      const isTested = parent?.type === 'UnaryExpression' && parent.operator === 'typeof';
      isValue ||= !isCalled && !isTested && isVariable(node, parent) && !declaringScope('require', ancestors);
      return false;
    }),
  );
  return isValue;
}

/** Writes the call that describes a file to the loader. It gives a `require`, or a function that runs AMD code. */
export function loaderCall(
  { record }: Script,
  required: Map<string, Import>,
  standIns: StandIns,
): (how: 'require' | 'define', module: string) => string {
  const rows = [...required].map(([specifier, { id, named }]) => {
    return `[${literal(specifier)},${literal(id ?? specifier)},function(){return require(${literal(specifier)})}${named ? ',1' : ''}]`;
  });
  const { id, relative: path, amd, entry, platform } = record;
  const description = literal({
    id,
    path,
    amd,
    isEntry: entry || undefined,
    isForNode: platform === 'node' || undefined,
  });
  return (how, module) =>
    `require(${literal(standIns.loader(how))}).default(${description},[${rows.join()}],${module})`;
}
