import type { VinylFile } from '@galvatron/core';
import { BUNDLE_URL_CODE, pathToBase } from '@galvatron/core/bundle';
import type { Warn } from '#libs/errors';
import { baseUrlCode, definitionOfEntry, REGISTRATION, REGISTRY } from '#libs/globalized';
import { followsBundle } from '#libs/sheet-loading';
import { concatError } from './errors.js';
import type { Bundle, Script } from './plan.js';

const LINE_FEED = 0x0a;
const REGISTRY_BYTES = Buffer.from(REGISTRY);
/** What a minifier leaves of the URL of the base, when globalize was not told where the bundle lies, and when it was. */
const IN_BASE = /\bURL\((["'`])\.\/\1,/;
const BELOW_BASE = /\bURL\((["'`])(?:\.\.\/)+\1,/;

/** A module that was never globalized cannot run in a bundle. A plain script may, but concat is not meant for those. */
export function checkGlobalized(scripts: Script[], warn: Warn): void {
  const plain = scripts.filter(({ contents }) => !contents.includes(REGISTRY_BYTES));
  const traced = plain.find((file) => 'trace' in file);
  if (traced) {
    const reason =
      'This module has not been through globalize, so it cannot run in a bundle. Put globalize() before concat.';
    throw concatError('NOT_GLOBALIZED', reason, { file: traced.path });
  }
  if (plain.length === 0 || plain.length < scripts.length) return;
  const reason =
    'None of the scripts that reached concat has been through globalize, so they are joined as they are. For modules, put trace() and globalize() before concat. For plain scripts, use gulp-concat.';
  warn(concatError('NOT_GLOBALIZED', reason, { file: plain[0]?.path }));
}

/** The code of a script as this bundle needs it. No line or mapped column moves, and it ends its last line. */
export function codeFor(script: Script, { name, entry }: Bundle): Buffer {
  let code = script.contents;
  if (entry && script !== entry && script.trace?.entry) code = withoutStart(code, script, name);
  if (name.includes('/') && needsBase(script)) code = withBase(code, script, name);
  return code[code.length - 1] === LINE_FEED ? code : Buffer.concat([code, Buffer.of(LINE_FEED)]);
}

/** An entry that another one imports must run when it is imported, and not as soon as the bundle loads. */
function withoutStart(code: Buffer, { path }: VinylFile, bundle: string): Buffer {
  const definition = definitionOfEntry(code);
  if (definition) return definition;
  const reason = `This entry is also a module of ${bundle}, but a plugin has rewritten the code that starts it. Put that plugin after concat.`;
  throw concatError('REWRITTEN_SCRIPT', reason, { file: path });
}

function needsBase(script: Script): boolean {
  const { trace, imports } = script;
  return trace !== undefined && imports?.some((found) => followsBundle(found, trace)) === true;
}

/** Without `output`, globalize takes it that the bundle lies in the base. */
function withBase(code: Buffer, { path }: VinylFile, bundle: string): Buffer {
  for (const bundleUrl of [BUNDLE_URL_CODE, 'import.meta.url']) {
    const assumed = baseUrlCode('./', bundleUrl);
    const start = code.lastIndexOf(assumed);
    if (start === -1) continue;
    const right = Buffer.from(baseUrlCode(pathToBase(bundle), bundleUrl));
    return Buffer.concat([code.subarray(0, start), right, code.subarray(start + assumed.length)]);
  }
  const text = code.toString('latin1');
  if (text.includes(REGISTRATION) || BELOW_BASE.test(text) || !IN_BASE.test(text)) return code;
  const reason = `It has URLs that follow the bundle, but a plugin has rewritten the code that concat must correct for that. Put the plugin after concat, or pass globalize \`output: '${bundle}'\`.`;
  throw concatError('REWRITTEN_SCRIPT', reason, { file: path });
}
