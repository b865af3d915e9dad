import { readdirSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPage, REPOSITORY } from './testing/markdown.js';

/** Strings in capitals that are no codes of ours: environment variables, methods, encodings, and what Node throws. */
const OTHER_WORDS = /^(?:\w+_ENV|BROWSERSLIST|MODE|PROD|HEAD|VITE_|ERR_INVALID_ARG_VALUE)$/;

const isCode = (word) => word.length > 3 && !OTHER_WORDS.test(word) && !(word in constants.errno);
const wordsIn = (text, pattern) => Array.from(text.matchAll(pattern), ([, word]) => word).filter(isCode);

test('the page of errors lists every code in the source, and no other', () => {
  const sources = ['packages', 'libs']
    .flatMap((top) => readdirSync(join(REPOSITORY, top)).map((name) => join(REPOSITORY, top, name, 'src')))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => /(?<!\.test)\.ts$/.test(path) && !/[/\\]testing[/\\]/.test(path));
  const thrown = new Set(sources.flatMap((path) => wordsIn(readFileSync(path, 'utf8'), /'([A-Z][A-Z_]+)'/g)));
  expect(thrown.size).toBeGreaterThan(50);
  expect(new Set(wordsIn(readPage('docs/errors.md'), /`([A-Z][A-Z_]+)`/g))).toEqual(thrown);
});
