import type { SourceMap } from '@galvatron/core';
import type MagicString from 'magic-string';
import { eraseTypes } from './erase-types.js';
import type { CompileJob } from './job.js';
import type { Project } from './project.js';
import { spellOut } from './whole-program/spell-out.js';

/** Makes a text that means to a compiler of single files what the source means to tsc. */
export function prepareTypescript(
  path: string,
  source: string,
  project: Project,
): Pick<CompileJob, 'input' | 'spelledOut' | 'pitfalls'> {
  const input = eraseTypes(path, source, project);
  const { text, pitfalls = [] } = spellOut(path, source, project) ?? {};
  if (!text?.hasChanged()) return { input, pitfalls };
  const spelledOut = { input: eraseTypes(path, text.toString(), project), map: mapMaker(text) };
  return { input, pitfalls, spelledOut };
}

/** The function outlives the build, so it is made where it cannot hold the project. */
function mapMaker(text: MagicString): () => SourceMap {
  return () => {
    const { names, mappings } = text.generateMap({ hires: 'boundary' });
    return { version: 3, sources: ['source'], names, mappings };
  };
}
