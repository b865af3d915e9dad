import { nodesAt, type Scan, type Scanner } from '@galvatron/core/scan';
import { errorAt } from '../errors.js';
import type { Module } from '../module.js';
import type { TraceContext } from '../context.js';
import { warnOfUnsetVariables } from './unset-variables.js';

const BY_TEMPLATE =
  'Use import() with a template, such as import(`./pages/${name}.js`), which bundles each match.';
const BY_URL = "Use `new URL('./file', import.meta.url)`, which brings the file along.";

/** What other tools and hosts offer on `import.meta`, and a bundle of ours does not. */
const ON_META = new Map([
  ['globEager', 'Use import.meta.glob with `{ eager: true }`.'],
  ['webpackContext', 'Use import.meta.glob or require.context.'],
  ['resolve', BY_URL],
  ['dirname', BY_URL],
  ['filename', BY_URL],
]);
const PROPERTY = /\s*\.\s*(\w+)/y;
const CREATE_REQUIRE = /\bcreateRequire\s*\(\s*$/;
const ON_REQUIRE = /(?<![\w$.])require\s*\.\s*(?:(context|ensure)\s*\(|resolve\s*\(\s*(?:(['"])(.*?)\2)?)/g;
/** A call of `importScripts`, with the strings that its arguments start with. */
const IMPORT_SCRIPTS =
  /(?<![\w$.])(?:(?:self|globalThis)\.)?importScripts\s*\(((?:\s*(?:'[^'\n]*'|"[^"\n]*"|`[^`\n]*`)\s*,?)+)/g;
const STRING = /(['"`])(.*?)\1/g;
/** A full URL, one from the site's root, or one whose start is computed. */
const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|\/|\$\{|$)/i;
const MAY_READ_REQUIRE_MEMBER = /require\s*\./;

/** Warns of code that would build, and then fail or miss a file when it runs. A rebuild runs this on each edited file. */
export function warnOfUnsupported(module: Module, context: TraceContext): void {
  const { warn, scanner } = context;
  const { scan } = module;
  if (!scan) return;
  const { source } = scan;
  const complain = (offset: number, reason: string): void =>
    warn(errorAt(module, offset, { code: 'NOT_SUPPORTED', reason }));

  scan.metas.forEach(({ start, end }) => {
    PROPERTY.lastIndex = end;
    const property = PROPERTY.exec(source)?.[1] ?? '';
    const remedy = ON_META.get(property);
    if (remedy) complain(start, `A bundle has no import.meta.${property}. ${remedy}`);
    if (property === 'glob') complain(start, onlyLiterals('import.meta.glob'));
    if (CREATE_REQUIRE.test(source.slice(Math.max(0, start - 40), start)))
      complain(
        start,
        'What a function from createRequire loads is not bundled. Use import, or a plain require.',
      );
  });

  if (scan.metas.length > 0) warnOfUnsetVariables(module, scan, context);

  for (const { index, 1: list = '' } of source.includes('importScripts')
    ? source.matchAll(IMPORT_SCRIPTS)
    : []) {
    const urls = Array.from(list.matchAll(STRING), ({ 2: url = '' }) => url);
    const relative = urls.find((url) => !NOT_RELATIVE.test(url));
    if (relative !== undefined && isCode(module.path, scan, index, scanner))
      complain(
        index,
        `importScripts is not followed, so '${relative}' is not emitted. Import the script, or give importScripts a \`new URL('./file', import.meta.url)\`.`,
      );
  }

  if (!scan.mentions.includes('require') || !MAY_READ_REQUIRE_MEMBER.test(source)) return;
  for (const { index, 1: method, 3: specifier } of source.matchAll(ON_REQUIRE)) {
    if (
      scan.requests.some((request) => request.specifier === specifier) ||
      !isCode(module.path, scan, index, scanner)
    )
      continue;
    if (method === 'context')
      complain(index, `${onlyLiterals('require.context')} The weak modes are not offered.`);
    else if (method) complain(index, `A bundle has no require.${method}. ${BY_TEMPLATE}`);
    else
      complain(
        index,
        `In a bundle, require.resolve finds only what the same file requires, and gives an id. ${BY_URL}`,
      );
  }
}

/** Each call that could be read has been spelled out before this, so these are the others. */
function onlyLiterals(name: string): string {
  return `${name} works only where it is called with literal arguments, so this one will fail when it runs.`;
}

function isCode(path: string, scan: Scan, offset: number, scanner: Scanner): boolean {
  if (!scan.parsed) return scanner.offsetsInCode(scan.source, [offset]).size > 0;
  return scanner.withTree(
    { path, ...scan },
    ({ program }) => nodesAt(program, offset).at(-1)?.type === 'Identifier',
  );
}
