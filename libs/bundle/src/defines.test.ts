import { createRequire } from 'node:module';
import { parse } from 'es-module-lexer';
import { expect, test } from 'vitest';
import { Scanner } from '#libs/scan';
import { applyRewrite, defineEdits } from './index.js';

const scanner = new Scanner({ plugin: 'test', lex: parse, require: createRequire(import.meta.url) });

test.for([
  ['f(A)', 'f(true)'],
  ['A++', 'A++'],
  ['A = A', 'A = true'],
  ['for (A of b);', 'for (A of b);'],
  ['f()\nB.toFixed()', 'f()\n;(1).toFixed()'],
  ['if (a) B.toFixed()', 'if (a) (1).toFixed()'],
])('%j is defined as %j', ([source, expected]) => {
  const edits = defineEdits(
    'a.js',
    scanner.scan({ path: 'a.js', source, language: 'js' }),
    { A: 'true', B: '1' },
    scanner,
  );
  expect(applyRewrite(source, { head: '', edits, tail: '' })).toBe(expected);
});
