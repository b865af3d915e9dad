import { isInstalled } from '@galvatron/core';
import { walk, type LocalExport, type ModuleSyntax, type ModuleText } from '@galvatron/core/scan';
import type { Fields } from '../runtime/format.js';
import { replace, type Edit, type Rewrite } from '@galvatron/core/bundle';
import type { ModuleScript } from '../module-script.js';
import { announcer, type AnnounceSettings } from './announce.js';
import { constantGuard, constantsOf } from './constants.js';
import { mayReadNameEarly, nameDefaultClass } from './default-class.js';
import { evalAnnouncer, mayAssignInEval } from './direct-eval.js';
import { hoister } from './hoist.js';
import { mayAssign, mayReassign } from './reassignment.js';
import { fillTables } from './tables.js';

const NO_STATEMENTS: ModuleSyntax = { imports: [], exports: [], text: [], async: false };
const FUNCTION_NAME = /\bfunction\b[\s*]*([^\s(]+)/g;
const COMMENT_OR_ESCAPE = /[/\\]/;

/**
 * Turns an ES module into a function, and describes it in `fields`. Imports become plain variables that the runtime
 * keeps current, so no use of them is touched. Exports are announced at the end. Only a module that must say more
 * than that is parsed.
 */
export function esmBody(unit: ModuleScript, fields: Fields): Rewrite {
  const { handle, record, scan } = unit;
  const module = scan.module ?? NO_STATEMENTS;
  const { async } = module;
  const defaultName = `${handle}_default`;
  const { locals, variables } = fillTables(unit, module, defaultName, fields);
  const own = module.exports.filter(({ local }) => variables.has(local ?? defaultName));

  const hoisted = record.cycle !== undefined && exportsFunction(own, scan.source);
  // Others can look at a module while it runs if it can call them, or if it waits and they need not wait for it.
  const isWatched = record.cycle === 'member' || (record.cycle === 'below' && async);
  const early = hoisted || (isWatched && own.length > 0);
  if (async) fields.async = 1;
  if (hoisted) fields.hoisted = 1;

  const edits = module.text.map(({ role, start, end }) =>
    replace(scan.source, start, end, standIn(role, defaultName, hoisted)),
  );
  const needsTree =
    early ||
    mayReassign(scan, own) ||
    mayAssignInEval(scan.source, own) ||
    mayReadNameEarly(scan.source, module) ||
    // Assigning to an import always throws, so published code has no reason to.
    (!isInstalled(record) && mayAssign(scan, locals));
  const { declared, helpers } = needsTree
    ? editTree(unit, { handle, variables, defaultName, early, hoisted }, locals, edits)
    : { declared: locals, helpers: '' };

  const declarations = declared.length > 0 ? `var ${declared.join()};` : '';
  const publish = variables.size > 0 ? `;${handle}.publish([${Array.from(variables.keys()).join()}])` : '';
  return {
    head: `${async && !hoisted ? 'async ' : ''}function(${handle}){"use strict";${declarations}${helpers}${bind(handle, locals)}`,
    edits,
    tail: `\n${publish}}`,
  };
}

function standIn(role: ModuleText['role'], defaultName: string, hoisted: boolean): string {
  if (role === 'statement') return ';';
  if (role === 'keyword') return '';
  return role === 'name' ? ` ${defaultName}` : `${hoisted ? ';' : 'var '}${defaultName}=`;
}

/** Adds the edits that take a syntax tree, and gives the variables and functions that the factory must declare. */
function editTree(
  unit: ModuleScript,
  settings: AnnounceSettings,
  locals: string[],
  edits: Edit[],
): { declared: string[]; helpers: string } {
  const { handle, defaultName, hoisted } = settings;
  const module = unit.scan.module ?? NO_STATEMENTS;
  const { async, text } = module;
  const declared = new Set(hoisted && text.some(({ role }) => role === 'default') ? [defaultName] : []);
  const helpers = new Set<string>();
  unit.withTree(({ program }) => {
    if (mayReadNameEarly(unit.scan.source, module)) edits.push(...nameDefaultClass(program, settings));
    const constants = new Set(hoisted ? locals.concat(constantsOf(program)) : locals);
    const guard = constantGuard(handle, constants, edits, helpers);
    const evals = evalAnnouncer(settings, edits, helpers);
    const announce = announcer(settings, edits);
    const hoist = hoisted ? hoister(program, { handle, defaultName, async, declared }, edits) : undefined;
    walk(
      program,
      (node, ancestors) => {
        hoist?.enter(node, ancestors);
        announce.enter(node, ancestors);
        evals.enter(node, ancestors);
        guard(node, ancestors);
      },
      (node, ancestors) => {
        evals.leave(node, ancestors);
        announce.leave(node, ancestors);
        hoist?.leave(node, ancestors);
      },
    );
  });
  return { declared: [...locals, ...declared], helpers: [...helpers].join('') };
}

function bind(handle: string, locals: string[]): string {
  return locals.length > 0 ? `${handle}.bind(${setterOf(locals, handle)});` : '';
}

/** A function that sets one of the variables by its number. Its parameters start with `prefix`. */
export function setterOf(variables: string[], prefix: string): string {
  const value = `${prefix}_`;
  if (variables.length === 1) return `function(${prefix},${value}){${variables[0]}=${value}}`;
  const cases = variables.map((name, number) => `case ${number}:return ${name}=${value};`).join('');
  return `function(${prefix},${value}){switch(${prefix}){${cases}}}`;
}

function exportsFunction(exports: LocalExport[], source: string): boolean {
  if (exports.some(({ declared }) => declared === 'function')) return true;
  const unknown = new Set(
    exports.flatMap(({ local, declared }) => (local === null || declared ? [] : local)),
  );
  if (unknown.size === 0) return false;
  const functions = source.matchAll(FUNCTION_NAME);
  return [...functions].some(([, name = '']) => unknown.has(name) || COMMENT_OR_ESCAPE.test(name));
}
