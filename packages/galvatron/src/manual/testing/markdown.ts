import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const REPOSITORY = join(import.meta.dirname, '../../../../..');

const FENCE_OR_HEADING = /^( *)(`{3,})(\w*).*\n([^]*?)^ *\2 *$|^#+ (.*)$/gm;
const SCRIPT_LANGUAGE = /^(?:[cm]?[jt]sx?|javascript|typescript)$/;

export const readPage = (page) => readFileSync(join(REPOSITORY, page), 'utf8').replaceAll('\r\n', '\n');

/** The script blocks of a Markdown text, by the nearest heading above them. */
export function scriptsIn(markdown) {
  const scripts = {};
  let heading = '';
  for (const [, , , language, code, title] of markdown.matchAll(FENCE_OR_HEADING)) {
    if (title !== undefined) heading = title;
    else if (SCRIPT_LANGUAGE.test(language)) (scripts[heading] ??= []).push(code);
  }
  return scripts;
}
