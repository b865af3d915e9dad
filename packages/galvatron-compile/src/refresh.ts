import { isInPackagesFolder } from '#libs/paths';
import type { CodeAndMap } from './job.js';

const CALLS_HOOK = /\buse[A-Z]\w*\s*[(<]/;
const NAMES_REACT = /["']react["']/;
const EXTENDS_COMPONENT = /\bextends\s+(?:\w+\.)?(?:Pure)?Component\b/;
/** oxc starts each statement of the top level on a line of its own. */
const MODULE_SYNTAX = /^(?:import|export)[\s{*]/m;
const COMMON_JS_EXPORT = /^(?:module\.exports|exports\.[\w$]+)\b/m;

/** Nobody edits an installed package, so its components need no preparing. */
export function mayRefresh(path: string): boolean {
  return !isInPackagesFolder(path);
}

/** A script with no JSX must be compiled too if it has a hook of its own, since a component's state depends on it. */
export function usesReactHooks(source: string): boolean {
  return NAMES_REACT.test(source) && CALLS_HOOK.test(source);
}

/**
 * Defines the two functions that oxc's output calls, which do nothing without hot's client. They come after the last
 * line, so the source map stays true.
 */
export function withRefresh({ code, map }: CodeAndMap, hasJsx: boolean): CodeAndMap {
  const hot = MODULE_SYNTAX.test(code)
    ? 'import.meta.hot'
    : COMMON_JS_EXPORT.test(code)
      ? 'module.hot'
      : 'false';
  const refresh = `${hot} && ${hot}.refresh`;
  const registers = code.includes('$RefreshReg$(');
  const lines = [code];
  if (code.includes('$RefreshSig$('))
    lines.push(
      `function $RefreshSig$() { return ${refresh} ? ${hot}.refresh.signature() : (type) => type; }`,
    );
  if (registers)
    lines.push(`function $RefreshReg$(type, name) { if (${refresh}) ${hot}.refresh.register(type, name); }`);
  if (hasJsx && (registers || EXTENDS_COMPONENT.test(code)))
    lines.push(`if (${refresh}) ${hot}.refresh.accept();`);
  return { code: lines.join('\n'), map };
}
