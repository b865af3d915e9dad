import { walk, type LocalExport, type ModuleSyntax, type ModuleText } from '@galvatron/core/scan';
import type { Fields } from '../runtime/format.js';
import { replace, type Edit, type Rewrite } from '@galvatron/core/bundle';
import type { Unit } from '../unit.js';
import { announcer, type Announcing } from './announce.js';
import { hoister } from './hoist.js';
import { mayReassign } from './reassignment.js';
import { fillTables } from './tables.js';

const NO_STATEMENTS: ModuleSyntax = { imports: [], exports: [], text: [], async: false };

/**
 * Turns an ES module into a function, and describes it in `fields`. Imports become plain variables that the runtime
 * keeps current, so no use of them is touched. Exports are announced at the end. Only a module that must say more
 * than that is parsed.
 */
export function esmBody(unit: Unit, fields: Fields): Rewrite {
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
  const declared =
    early || mayReassign(scan, own)
      ? locals.concat(editTree(unit, { handle, variables, defaultName, early, hoisted }, edits))
      : locals;

  const declarations = declared.length > 0 ? `var ${declared.join()};` : '';
  const publish = variables.size > 0 ? `;${handle}.publish([${Array.from(variables.keys()).join()}])` : '';
  return {
    head: `${async && !hoisted ? 'async ' : ''}function(${handle}){"use strict";${declarations}${bind(handle, locals)}`,
    edits,
    tail: `\n${publish}}`,
  };
}

function standIn(role: ModuleText['role'], defaultName: string, hoisted: boolean): string {
  if (role === 'statement') return ';';
  if (role === 'keyword') return '';
  return role === 'name' ? ` ${defaultName}` : `${hoisted ? ';' : 'var '}${defaultName}=`;
}

/** Adds the edits that take a syntax tree, and gives the variables that they leave for the factory to declare. */
function editTree(unit: Unit, announcing: Announcing, edits: Edit[]): string[] {
  const { handle, defaultName, hoisted } = announcing;
  const { async, text } = unit.scan.module ?? NO_STATEMENTS;
  const declared = new Set(hoisted && text.some(({ role }) => role === 'default') ? [defaultName] : []);
  unit.withTree(({ program }) => {
    const announce = announcer(announcing, edits);
    const hoist = hoisted ? hoister(program, { handle, defaultName, async, declared }, edits) : undefined;
    walk(
      program,
      (node, ancestors) => {
        hoist?.enter(node, ancestors);
        announce.enter(node, ancestors);
      },
      (node, ancestors) => {
        announce.leave(node, ancestors);
        hoist?.leave(node, ancestors);
      },
    );
  });
  return [...declared];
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
  const functions = source.matchAll(/\bfunction\b[\s*]*([^\s(]+)/g);
  return [...functions].some(([, name = '']) => unknown.has(name) || /[/\\]/.test(name));
}
