// A package often has its licence only in its barrel. rolldown drops a barrel, and the comments in it.
import type { RenderedChunk } from 'rolldown';
import { importsByKind } from '../modules/effects.js';
import type { Module } from '../modules/module.js';

/** The comments that minifiers keep. */
const IS_LICENCE = /^\/[/*]!|@license|@preserve/;
const NEXT_COMMENT = /[\s;]*(?:(\/\/.*|\/\*[^]*?\*\/)|#!.*|'use [\w ]+'|"use [\w ]+")/gy;

/** Gives, for a chunk, the licence comments that it lacks of the modules that pass on its code. */
export function lostLicences(modules: Map<string, Module>): (code: string, chunk: RenderedChunk) => string[] {
  const { passedOnBy } = importsByKind(modules);
  return (code, chunk) => {
    const rendered = chunk.moduleIds.filter((id) => chunk.modules[id]?.renderedLength !== 0);
    const barrels = new Set(rendered.flatMap((id) => passedOnBy.get(id) ?? []));
    for (const id of barrels) passedOnBy.get(id)?.forEach((outer) => barrels.add(outer));
    const licences = new Set([...barrels].flatMap((id) => licencesOf(modules.get(id))));
    return [...licences].filter((comment) => !holds(code, comment));
  };
}

/** Those at the top, and after each import or re-export. Any other stands beside code, and stays if that does. */
function licencesOf(module: Module | undefined): string[] {
  const scan = module?.source?.scan;
  if (!scan?.module) return [];
  const ends = scan.module.text.flatMap(({ role, end }) => (role === 'statement' ? end : []));
  return [0, ...ends]
    .flatMap((offset) =>
      Array.from(scan.source.slice(offset).matchAll(NEXT_COMMENT), (match) => match[1] ?? ''),
    )
    .filter((comment) => IS_LICENCE.test(comment));
}

/** rolldown indents a comment anew. */
function holds(code: string, comment: string): boolean {
  return comment.split('\n').every((line) => code.includes(line.trim()));
}
