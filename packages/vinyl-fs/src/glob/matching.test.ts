import { join } from 'node:path';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import fc from 'fast-check';
import concat from 'gulp-concat';
import picomatch from 'picomatch';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { src } from '../index.js';
import { matches, named } from '../testing/files.js';
import { pretendWindows } from '../testing/system.js';

describe('order', () => {
  test('globs are taken in the order given, and each one in the order of names', async () => {
    const cwd = project(named('z1', 'a2', 'n2', 'a1', 'n1'));
    expect(await matches(cwd, ['n*', 'z*', 'a*'])).toEqual(['n1', 'n2', 'z1', 'a1', 'a2']);
  });

  test("a folder's own files come before those of its subfolders", async () => {
    const cwd = project(named('a/b/deep.js', 'a/z.js', 'b/a.js', 'main.js'));
    expect(await matches(cwd, '**/*.js')).toEqual(['main.js', 'a/z.js', 'b/a.js', 'a/b/deep.js']);
  });

  test('braces that list names give gulp-concat the written order', async () => {
    const cwd = project(named('css/button.css', 'css/reset.css', 'css/site.css'));
    const [bundle] = await collect(src('css/{reset,site,button}.css', { cwd }), concat('all.css'));
    expect(String(bundle.contents).split('\n')).toEqual(['css/reset.css', 'css/site.css', 'css/button.css']);
  });

  test.each([
    ['*.{ts,js}', 'a.js a.ts b.js b.ts'],
    ['{*.ts,*.js}', 'a.js a.ts b.js b.ts'],
    ['a.{ts,js}', 'a.ts a.js'],
    ['{b,a}.*', 'b.js b.ts a.js a.ts'],
    ['{b,a,b}.js', 'b.js a.js'],
    ['{y,x}/**/*.{ts,js}', 'y/b.js y/d/a.js x/a.js x/a.min.js'],
    ['*/**/{b,a}!(*.min).js', 'y/b.js x/a.js y/d/a.js'],
    ['n{9..10}', 'n9 n10'],
  ])('%s gives %s', async (glob, expected) => {
    const cwd = project(named(...'a.js a.ts b.js b.ts x/a.js x/a.min.js y/b.js y/d/a.js n9 n10'.split(' ')));
    expect((await matches(cwd, glob)).join(' ')).toBe(expected);
  });

  test('a file comes once, at its first match', async () => {
    const cwd = project(named('s/a.css', 's/first.css', 's/z.css'));
    expect(await matches(cwd, ['s/first.css', 's/*.css'])).toEqual(['s/first.css', 's/a.css', 's/z.css']);
    expect(await matches(cwd, ['s/*.css', 's/first.css'])).toEqual(['s/a.css', 's/first.css', 's/z.css']);
  });
});

describe('negations', () => {
  test('a negation affects only the globs before it', async () => {
    const cwd = project(named('s/a.js', 's/v/drop.js', 's/v/keep.js'));
    expect(await matches(cwd, ['s/**/*.js', '!s/v/**', 's/v/k*.js'])).toEqual(['s/a.js', 's/v/keep.js']);
  });

  test('a leading negation excludes nothing and gets a warning', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    expect(await matches(project(named('a', 'b')), ['!b*', '*'])).toEqual(['a', 'b']);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"!b*" excludes nothing'), {
      code: 'GALVATRON_LEADING_NEGATION',
    });
  });

  test('a negation reaches into dot folders', async () => {
    const cwd = project(named('.d/e.txt', '.d/f.txt'));
    expect(await matches(cwd, ['.d/*.txt', '!**/e.txt'])).toEqual(['.d/f.txt']);
  });

  test.each([
    ['!a', ['ab.js', 'a/x']],
    ['!a/', ['ab.js', 'a/x']],
    ['!a/**', ['ab.js']],
    ['!a{,/**}', ['ab.js']],
    ['!a/**/*', ['a', 'ab.js']],
    ['!a*/**', ['ab.js']],
    ['!**/', ['ab.js', 'a/x']],
  ])('%s leaves %j', async (negation, expected) => {
    expect(await matches(project(named('a/x', 'ab.js')), ['**', negation])).toEqual(expected);
  });

  test('a literal path can be negated', async () => {
    expect(await matches(project(named('a', 'b')), ['a', 'b', '!./a'])).toEqual(['b']);
  });
});

describe('syntax', () => {
  const files = named('s/a.txt', 's/ab.txt', 's/d/b.txt', 's/n1', 's/n02', 's/n10', 't/c.txt', 'a|b');

  test.each([
    ['s/./*.txt', ['s/a.txt', 's/ab.txt']],
    ['s/d/../*.txt', ['s/a.txt', 's/ab.txt']],
    ['s//d/b.txt', ['s/d/b.txt']],
    ['*/./d/*', ['s/d/b.txt']],
    ['s/{d,../t}/*', ['s/d/b.txt', 't/c.txt']],
    ['s/a?.txt', ['s/ab.txt']],
    ['s/[!n]*.txt', ['s/a.txt', 's/ab.txt']],
    ['s/n1{0,1}', ['s/n10']],
    ['s/n{1..10}', ['s/n1', 's/n10']],
    ['s/n{02..10..8}', ['s/n02', 's/n10']],
    ['{s/{d,e},t}/{a..c}.txt', ['s/d/b.txt', 't/c.txt']],
    ['@(s/d|t)/*', ['t/c.txt', 's/d/b.txt']],
    ['!(s)/*', ['t/c.txt']],
    ['@(s/*.txt|t)', ['t', 's/a.txt', 's/ab.txt']],
    ['+(s/|d/)b.txt', ['s/d/b.txt']],
    ['s/n[0-9]+', ['s/n02', 's/n1', 's/n10']],
    ['s/(a|b)+.txt', ['s/a.txt', 's/ab.txt']],
    ['s/a(?:b|c)?.txt', ['s/a.txt', 's/ab.txt']],
    ['a|*', ['a|b']],
    ['s/*/', ['s/d']],
    ['s/d/', ['s/d']],
    ['s\\d\\b.txt', ['s/d/b.txt']],
    ['s\\**\\b.*', ['s/d/b.txt']],
    ['s/a.txt/*', []],
    ['missing/**', []],
  ])('%s matches %j', async (glob, expected) => {
    expect(await matches(project(files), glob)).toEqual(expected);
  });

  test('a final globstar gives folders and what is inside them, and dot files in them only with `dot`', async () => {
    const cwd = project(named('s/.env', 's/top.js', 's/.git/x', 's/keep/a.js', 's/keep/.rc', 's/skip/b.js'));
    expect(await matches(cwd, 's/!(skip)/**')).toEqual(['s/.git', 's/keep', 's/.git/x', 's/keep/a.js']);
    expect(await matches(cwd, 's/!(skip)/**', { dot: true, nodir: true })).toEqual([
      's/.git/x',
      's/keep/.rc',
      's/keep/a.js',
    ]);
    expect(await matches(cwd, ['s/{top.js,x}/**', 's/t?p.js/**', 's/@(top.js)/**'])).toEqual([]);
  });

  test('lookaheads and lookbehinds match the names that they match in picomatch', async () => {
    const names = ['a', 'b', 'aa', 'ab', 'ba', 'bb', 'a.b', 'aab', 'aba', 'b.a', 'bab', 'ab.ab'].sort();
    const cwd = project(named(...names));
    // No part starts with `?`, which picomatch reads after a parenthesis as "at most once".
    const plain = fc.constantFrom('', 'a', 'b', '*', 'a?', 'a*', '*b', '[ab]', 'a.', '@(a|ab)');
    const look = fc
      .tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), fc.constantFrom('a', 'b', 'ab', 'a|bb', '[a]b'))
      .map(([opening, inside]) => `${opening}${inside})`);
    const globs = fc.tuple(
      plain,
      look,
      plain,
      fc.oneof(fc.constant(''), look),
      fc.constantFrom('*', 'b', 'b?'),
    );

    const agrees = async (parts) => {
      const glob = parts.join('').replace('**', '*');
      const expression = picomatch.makeRe(glob, { fastpaths: false });
      expect(await matches(cwd, glob), glob).toEqual(names.filter((name) => expression.test(name)));
    };
    await fc.assert(fc.asyncProperty(globs, agrees), { seed: 14, numRuns: 500 });
  });

  test('a lookahead that starts a name matches a leading dot, and one after a star only with dot', async () => {
    const cwd = project(named('.a', '.b', 'a', 'b'));
    expect(await matches(cwd, '(?!a)*')).toEqual(['.a', '.b', 'b']);
    expect(await matches(cwd, '*(?<!a)')).toEqual(['b']);
    expect(await matches(cwd, '*(?<!a)', { dot: true })).toEqual(['.b', 'b']);
    expect(await matches(cwd, '(?!.a).*')).toEqual(['.b']);
    expect(await matches(cwd, '(?!a)*', { dot: true })).toEqual(['.a', '.b', 'b']);
  });

  test('groups, also with slashes or around lookaheads, match the paths that they match in picomatch', async () => {
    const names = ['a.js', 'b.js', 'ab.js', 'ba.js', 'a.css'];
    const paths = ['', 'v/', 'w/', 'v/w/', 'w/v/']
      .flatMap((folder) => names.map((name) => folder + name))
      .sort();
    const cwd = project(named(...paths));
    const starts = [
      '',
      '**/',
      '*/',
      '@(v|w/v)/',
      '(v/w|w)/',
      '(?!v/)*/',
      '(?!v/w/)*/*/',
      '(?=w/)**/',
      '@(v/**/w|w)/',
    ];
    const ends = [
      '*.(js)',
      '(a)*',
      '(a)?b.*',
      '*.((js)|(css))',
      '!(a)*.js',
      '!(a|ba)*',
      '@((?!a)*|ab).js',
      '(?!(?!a))*',
    ];

    for (const glob of starts.flatMap((start) => ends.map((end) => start + end))) {
      const expression = picomatch.makeRe(glob, { fastpaths: false });
      const expected = paths.filter((path) => expression.test(path));
      expect(expected, glob).not.toEqual([]);
      expect((await matches(cwd, glob, { nodir: true })).sort(), glob).toEqual(expected);
    }
  });

  test('a trailing slash never matches a file', async () => {
    await expect(matches(project(files), 's/a.txt/')).rejects.toThrow('File not found with singular glob');
  });
});

describe('names that look like syntax', () => {
  test.each(['[id]', '{a,b}', '!x', '(g)', '+(a|b)', 'é ü', '*?', '__proto__'])(
    'a working directory called %s is literal',
    async (name) => {
      const cwd = join(project(named(`${name}/s/a.js`, `${name}/s/b.js`)), name);
      for (const globs of [['s/a.js'], ['s/*.js', '!**/b.js'], [join(cwd, 's/*.js'), `!${cwd}/s/b.js`]]) {
        const files = await collect(src(globs, { cwd }));
        expect(files.map((file) => [file.base, file.relative])).toEqual([[join(cwd, 's'), 'a.js']]);
      }
    },
  );

  test.each([
    '[id].js',
    '[...all]/a.js',
    '{a,b}.js',
    '(g)/a (1).js',
    '!(a).js',
    'a*b?.js',
    'a+b@c.js',
    'a\\b',
  ])('the escaped path of %s matches that file alone', async (name) => {
    const cwd = project(named(name, 'i.js', 'a.js', 'aXbY.js'));
    const escaped = `./${name.replace(/[\\*?[\]{}()!+@|]/g, '\\$&')}`;
    expect(await matches(cwd, escaped)).toEqual([name]);
    await expect(matches(cwd, `${escaped}x`)).rejects.toThrow('File not found with singular glob');
  });

  test('escapes work without a folder, and beside wildcards', async () => {
    const cwd = project(named('[id].js', 'i.js', '{a,b}1', 'a1'));
    expect(await matches(cwd, '\\[id\\].js')).toEqual(['[id].js']);
    expect(await matches(cwd, ['\\[id\\].*', '\\{a,b\\}*'])).toEqual(['[id].js', '{a,b}1']);
  });

  test('brackets that are not escaped match as syntax and as themselves', async () => {
    const cwd = project(named('[id].js', 'i.js', '[a-z]/x.js', '(g)/f (1).js', '{a,b}'));
    expect(await matches(cwd, '[id].js')).toEqual(['[id].js', 'i.js']);
    expect(await matches(cwd, ['[a-z]/*.js', '(g)/f (1)*', '{a,b}'])).toEqual([
      '[a-z]/x.js',
      '(g)/f (1).js',
      '{a,b}',
    ]);
  });

  test('a dollar sign or an escaped backslash does not keep braces from expanding', async () => {
    const cwd = project(named('s/$a', 's/\\b'));
    expect(await matches(cwd, ['s/${a,b}', 's/\\\\{a,b}'])).toEqual(['s/$a', 's/\\b']);
  });

  test('an accent matches whether or not it is a character of its own', async () => {
    expect(await matches(project(named('e\u0301a.js')), '\u00e9*.js')).toHaveLength(1);
  });

  test('on Windows a backslash separates, except in an escaped pair', async () => {
    const cwd = project(named('s/[id].js', 's/i.js', 's/@x/a.js'));
    pretendWindows();
    expect(await matches(cwd, './s\\*.js')).toEqual(['s/[id].js', 's/i.js']);
    expect(await matches(cwd, 's\\@x\\{a,b}.js')).toEqual(['s/@x/a.js']);
    expect(await matches(cwd, 's\\\\[id\\].js')).toEqual(['s/[id].js']);
  });
});

describe('limits', () => {
  test.each([
    ['{a,b}'.repeat(40), 'more than 10000 patterns'],
    ['{1..999999999999}', 'more than 10000 patterns'],
    [`{${'{1..9999},'.repeat(400)}}`, 'more than 10000 patterns'],
    [`{1..9999}${'x'.repeat(1000)}`, 'more than 4000000 characters'],
    [`${'{'.repeat(200)}a,b${'}'.repeat(200)}`, 'nest more than 100 deep'],
    ['*('.repeat(3000) + ')'.repeat(3000), 'opens more than 500 brackets'],
    ['*'.repeat(70_000), 'longer than 65536 characters'],
  ])('an oversized glob is refused at once (%#)', (glob, reason) => {
    expect(() => src(glob)).toThrow(new RegExp(`^Invalid glob argument: .{1,101}: .*${reason}`));
    expect(() => src(['*', `!${glob}`])).toThrow(reason);
  });

  test('a glob just inside the limit works', async () => {
    expect(await matches(project(named('10000', '10001')), '{1..10000}')).toEqual(['10000']);
  });
});
