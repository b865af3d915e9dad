import { lazyRequire } from '#libs/lazy';
import { composeMaps } from '#libs/source-maps';
import { errorIn, stylesError, type Warn } from '../errors.js';
import { runLightning, type Job, type Outcome } from '../lightning.js';
import { keyOf, Memory } from '../memory.js';
import type { Piece } from '../syntax/pieces.js';
import type { Settings } from '../options.js';
import type { Draft, Section } from './render.js';

const memory = new Memory<Outcome>();

/** lightningcss keeps licence comments only at the very top, and drops the declarations around a hack with it. */
export function forLowering(sections: Section[]): Section[] {
  const only = (test: (piece: Piece) => unknown): Section[] =>
    sections.map(({ sheet, pieces }) => ({ sheet, pieces: pieces.filter(test) }));
  return [...only(({ isLicence }) => isLicence), ...only(({ isLicence, isHack }) => !isLicence && !isHack)];
}

/** Rewrites newer syntax for the target browsers, and adds their prefixes. */
export function lower(drafts: Draft[], { browsers, minify }: Settings, warn: Warn): Draft[] {
  if (!browsers) return drafts;
  const tasks = drafts.map((draft) => {
    const { css, map } = draft;
    const job: Job = { css, targets: browsers, minify, sourceMap: map !== undefined };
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
    for (const { message, ...at } of outcome.faults) {
      const reason = `\`target\` leaves out what it cannot read, and perhaps the rule around it: ${message}.`;
      warn(errorIn({ path: draft.file.path, text: draft.css }, { code: 'DROPPED_RULE', reason, at }));
    }
    return {
      ...draft,
      css: outcome.css,
      map: draft.map && composeMaps(outcome.map ?? '', draft.map, lazyRequire),
    };
  });
}
