import { posixRelative } from '@galvatron/core';
import { declaredNames, declaringScope, isVariable, walk, type Scanner } from '@galvatron/core/scan';
import { errorAt } from '../errors.js';
import { ifParsed } from '../if-parsed.js';
import { isInPackage, type Module } from '../module.js';
import type { TraceContext } from '../context.js';

const DECLARATION = /^[ \t]?(?:var|let|const|class|function)\s+([\w$]+)/gm;
/** A file that reads one of these most likely means the browser's, or a library's. */
const ON_ANY_PAGE =
  /^(?:\$|_|jQuery|window|document|self|top|parent|name|status|event|location|history|screen|open|close|require|define|module|exports)$/;
const JQUERY = /[/\\]jquery(?:-[\d.]+)?(?:\.slim)?(?:\.min)?\.js$/;

/** Warns where one file reads a global that a script tag would have made, and a bundle does not. */
export function warnOfLostGlobals(modules: Module[], context: TraceContext): void {
  const scripts = modules.filter(({ format }) => format === 'script');
  if (scripts.length === 0) return;
  const spell = ({ path }: Module): string =>
    `./${posixRelative(context.disk.realPath(context.settings.cwd), path)}`;
  const complain = (reader: Module, offset: number, reason: string): void =>
    context.warn(errorAt(reader, offset, { code: 'LOST_GLOBAL', reason }));

  for (const script of scripts.filter(({ shim }) => !shim?.globals)) {
    const found = findReader(script, modules, context.scanner);
    if (!found) continue;
    const reason = `'${found.name}' is declared at the top of ${spell(script)}, but a bundle keeps it private to that file. To make it global, pass trace \`shim: { '${spell(script)}': { globals: true } }\`.`;
    complain(found.reader, found.offset, reason);
  }

  // As CommonJS, jQuery sets no global.
  const jQuery = modules.find(({ path, format }) => format === 'umd' && JQUERY.test(path));
  const others = modules.filter((module) => module !== jQuery);
  if (!jQuery || isMadeGlobal('jQuery', others)) return;
  for (const plugin of scripts) {
    const read = firstFreeRead(plugin, ['jQuery'], context.scanner);
    if (!read) continue;
    const reason = `This script reads the global jQuery, which jQuery does not set in a bundle. Pass trace \`shim: { '${spell(plugin)}': { needs: { jQuery: '${isInPackage(jQuery) ? 'jquery' : spell(jQuery)}' } } }\`.`;
    return complain(plugin, read.offset, reason);
  }
}

/** To keep it cheap, only the script's importers and other old scripts are searched. */
function findReader(
  script: Module,
  modules: Module[],
  scanner: Scanner,
): { reader: Module; name: string; offset: number } | undefined {
  const { path, scan } = script;
  if (!scan) return undefined;
  const guessed = Array.from(scan.source.matchAll(DECLARATION), ([, name = '']) => name).filter(
    (name) => !ON_ANY_PAGE.test(name) && !(name in globalThis),
  );
  if (guessed.length === 0) return undefined;
  const readers = modules.filter((other) => {
    const isOld = (other.format === 'script' || other.format === 'amd') && !isInPackage(other);
    return other !== script && (isOld || other.links.some(({ target }) => target === script));
  });
  const mentioned = guessed.filter((name) => readers.some((reader) => mentions(reader, name)));
  if (mentioned.length === 0) return undefined;

  const declared = ifParsed(scanner, { path, ...scan }, ({ program }) => program.body.flatMap(declaredNames));
  const lost = mentioned.filter((name) => declared?.includes(name) && !isMadeGlobal(name, modules));
  for (const reader of readers) {
    const read = firstFreeRead(reader, lost, scanner);
    if (read) return { reader, ...read };
  }
  return undefined;
}

function mentions({ scan }: Module, name: string): boolean {
  return scan?.source.includes(name) === true;
}

function isMadeGlobal(name: string, modules: Module[]): boolean {
  const word = name.replaceAll('$', '\\$');
  const assignment = new RegExp(
    String.raw`\b(?:window|self|global|globalThis|root|this)(?:\.${word}|\[['"]${word}['"]\])\s*=(?!=)|\bassign\((?:window|globalThis)\b`,
  );
  const declaration = new RegExp(String.raw`^(?:var|let|const|class|function)\s+${word}(?![\w$])`, 'm');
  return modules.some((module) => {
    const { scan, shim } = module;
    if (shim?.needs?.some(({ global }) => global === name)) return true;
    if (!scan || !mentions(module, name)) return false;
    return assignment.test(scan.source) || (shim?.globals === true && declaration.test(scan.source));
  });
}

function firstFreeRead(
  module: Module,
  names: string[],
  scanner: Scanner,
): { name: string; offset: number } | undefined {
  const { path, scan } = module;
  if (!scan || !names.some((name) => mentions(module, name))) return undefined;
  const reads: { name: string; offset: number }[] = [];
  const assigned = new Set<string>();
  ifParsed(scanner, { path, ...scan }, ({ program }) =>
    walk(program, (node, ancestors) => {
      const parent = ancestors.at(-1);
      if (node.type !== 'Identifier' || !names.includes(node.name)) return;
      if (!isVariable(node, parent) || declaringScope(node.name, ancestors)) return;
      if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof') return;
      // `i = 0` with no `var` makes a global of its own.
      const isSet =
        parent?.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === node;
      if (isSet) assigned.add(node.name);
      else reads.push({ name: node.name, offset: node.start });
    }),
  );
  return reads.find(({ name }) => !assigned.has(name));
}
