import { walk, type LocalExport, type ModuleSyntax } from '@galvatron/core/scan';
import type { Body } from '../definition.js';
import { replace, type Edit } from '../edits.js';
import type { Unit } from '../unit.js';
import { announcer } from './announce.js';
import { hoister } from './hoist.js';
import { mayReassign } from './reassignment.js';
import { buildTables } from './tables.js';

const NO_STATEMENTS: ModuleSyntax = { imports: [], exports: [], text: [], async: false };

/**
 * Turns an ES module into a function. Imports become plain variables that the runtime keeps current, so no use of
 * them is touched. Exports are announced at the end. Only a module that must say more than that is parsed.
 */
export function esmBody(unit: Unit): Body {
  const { handle, record, scan } = unit;
  const module = scan.module ?? NO_STATEMENTS;
  const { async } = module;
  const defaultName = `${handle}_default`;
  const { fields, locals, variables } = buildTables(unit, module, defaultName);
  const own = module.exports.filter(({ local }) => variables.has(local ?? defaultName));

  const hoisted = record.cycle !== undefined && exportsFunction(own, scan.source);
  // Others can look at a module while it runs if it can call them, or if it waits and they need not wait for it.
  const isWatched = record.cycle === 'member' || (record.cycle === 'below' && async);
  const early = hoisted || (isWatched && own.length > 0);
  const mutable = own.flatMap(({ local, declared }) => (local === null || declared === 'const' ? [] : local));
  const declared = new Set(locals);
  const edits: Edit[] = [];

  for (const { role, start, end } of module.text) {
    const text = {
      statement: ';',
      keyword: '',
      name: ` ${defaultName}`,
      default: `${hoisted ? ';' : 'var '}${defaultName}=`,
    }[role];
    if (hoisted && role === 'default') declared.add(defaultName);
    edits.push(replace(scan.source, start, end, text));
  }

  if (early || mayReassign(scan, mutable)) {
    unit.withTree(({ program }) => {
      const announce = announcer({ handle, variables, defaultName, early, hoisted }, edits);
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
  }

  const declarations = declared.size > 0 ? `var ${[...declared].join()};` : '';
  const publish = variables.size > 0 ? `;${handle}.publish([${[...variables.keys()].join()}])` : '';
  return {
    fields: { ...fields, async: async ? 1 : undefined, hoisted: hoisted ? 1 : undefined },
    head: `${async && !hoisted ? 'async ' : ''}function(${handle}){"use strict";${declarations}${bind(handle, locals)}`,
    edits,
    tail: `\n${publish}}`,
  };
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
