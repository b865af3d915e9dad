import { expect, test } from 'vitest';
import { mayNestTooDeeply } from './estimate.js';

const many = (text) => text.repeat(1100);
/** Each round is shallow by itself, and holds the next. */
const rounds = (open, close) => open.repeat(30) + 'a' + close.repeat(30);

test.for([
  ['commas in strings', `a${many('+"a, b"')}`],
  ['closers in strings', many('["]",') + many(']')],
  ['closers in comments', many('[/*]*/ //]\n') + many(']')],
  ['closers in templates', many('[`]${1}]`,') + many(']')],
  ['closers in patterns', many('[/]/,') + many(']')],
  ['quotes in patterns', `if (a) /'/; ${many('[')}${many(']')}; if (a) /'/`],
  ['divisions that look like a pattern', `a = function () {} / ${many('[')}${many(']')} / 1`],
  ['a property that looks like a keyword', `a.return / ${many('[')}${many(']')} / 1`],
  ['quotes in JSX text', `a = <p>'{${many('[')}${many(']')}}'</p>`],
  ['an HTML comment', `a <!-- \`\n${many('[')}${many(']')} // \``],
  ['comparisons', `a${many('>a')}`],
  ['keywords that follow numbers', `${many('0XAin ')}a`],
  ['calls', `a${many('()')}`],
  ['tagged templates', `a${many('``')}`],
  ['keywords on lines of their own', `${many('typeof\n')}a`],
  ['keywords parted by zero-width spaces', `${many('typeof\u200b')}a`],
  ['else after a comma and a semicolon', `${many('if (a) b, c; /**/ else ')}d`],
  ['loops', `${many('for (;;)\n')}a`],
  ['sums whose first term is a sum', rounds('(', `${'+a'.repeat(100)})`)],
  ['labels before a comma', rounds(`${'a:'.repeat(100)}b, () => {`, '}')],
  ['groups in a pattern', `/${many('(')}${many(')')}/`],
  ['elements', many('<a>,') + many('</a>')],
  ['the members in a tag’s name', `<a${many('.a')} />`],
  ['type arguments', `let a: ${many('A<B,')}C${many('>')}`, 'ts'],
])('depth is not hidden by %s', ([, source, language]) => {
  expect(mayNestTooDeeply(source, language)).toBe(true);
});

test.for([
  ['brackets in literals and comments', `'${many('[')}'; \`${many('(')}\`; /* ${many('{')} */`],
  ['statements without semicolons', many('a = b.c(d) / 2\n')],
  ['functions and methods', `${many('function f() {}')} class A { ${many('m() {}')} }`],
  ['data', `a = [${many('{ a: -1, b: /[/]/ },')}]`],
  ['JSX', `a = <ul>${many(`<li key="'" {...b}>Don't {c && <br />}</li>`)}</ul>`],
  ['TypeScript', many('const f = <T,>(a: Map<T, T[]>) => <p>{a!.size / 2}</p>\n'), 'tsx'],
])('long code is not taken for deep: %s', ([, source, language]) => {
  expect(mayNestTooDeeply(source, language)).toBe(false);
});
