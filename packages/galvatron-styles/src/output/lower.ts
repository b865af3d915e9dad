import type { SourceMap } from '@galvatron/core';
import { stylesError, type Warn } from '../errors.js';
import { runLightning, type Job, type Outcome } from '../lightning.js';
import { keyOf, Memory } from '../memory.js';
import type { Settings } from '../options.js';
import type { Draft } from './render.js';

const memory = new Memory<Outcome>();

/** Rewrites newer syntax for the target browsers, and adds their prefixes. */
export function lower(drafts: Draft[], { browsers, minify }: Settings, warn: Warn): Draft[] {
  if (!browsers) return drafts;
  const tasks = drafts.map((draft) => {
    const { css, map } = draft;
    const inputSourceMap =
      map && JSON.stringify({ ...map, sourcesContent: map.sourcesContent?.map((text) => text ?? '') });
    const job: Job = { css, targets: browsers, minify, sourceMap: map !== undefined, inputSourceMap };
    const key = keyOf(job);
    return { draft, job, key, known: memory.get(key) };
  });
  // Starting the process costs more than the work, so one does it all.
  const fresh = runLightning(tasks.filter(({ known }) => !known).map(({ job }) => job));

  return tasks.map(({ draft, key, known }) => {
    const outcome = known ?? (fresh.shift() as Outcome);
    if ('failure' in outcome) {
      const reason = `Cannot rewrite it for \`target\`, so its syntax stays as written: ${outcome.failure}.`;
      warn(stylesError('NOT_LOWERED', reason, { file: draft.file.path }));
      return draft;
    }
    memory.set(key, outcome, outcome.css.length + (outcome.map?.length ?? 0));
    if (outcome.map === undefined) return { ...draft, css: outcome.css };
    const { sources, sourcesContent, mappings } = JSON.parse(outcome.map) as SourceMap;
    return { ...draft, css: outcome.css, map: { version: 3, sources, sourcesContent, names: [], mappings } };
  });
}
