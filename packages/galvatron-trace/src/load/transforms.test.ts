import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { GalvatronError } from '@galvatron/core';
import { describe, expect, test } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import { trace } from '../index.js';
import { entryAt, failureOf, namesOf, traceIn } from '../testing/tracing.js';

const textsOf = (files) => files.map(({ contents }) => String(contents));

test('a list runs in order, and each transform sees what the last one made', async () => {
  const transform = [
    (file) => `${file.contents};<b />`,
    async (file, { hasJsx }) => `// ${hasJsx()}`,
    (file, { hasJsx }) => void (file.contents = Buffer.from(`${file.contents} ${hasJsx()}`)),
  ];
  expect(textsOf(await traceIn(project({ 'main.js': '1' }), { transform }))).toEqual(['// true false']);
});

describe('addFile', () => {
  const component = (file, { addFile }) => {
    if (!file.path.endsWith('.part')) return;
    addFile(`${file.path}.css`, `a { top: ${file.contents} }`);
    addFile('./made/up.js', 'export default 1');
    file.contents = Buffer.from(`import './${basename(file.path)}.css'; import './made/up.js'`);
    file.path += '.js';
  };
  const FILES = { 'main.js': `import './ui/a.part'`, 'ui/a.part': '1px' };

  test('adds files that are in the stream, go through the transforms, and are no inputs', async () => {
    const root = project(FILES);
    const stream = trace({
      transform: [
        component,
        (file) => (file.extname === '.css' ? String(file.contents).toUpperCase() : undefined),
      ],
    });
    const files = await collect([entryAt(root, 'main.js')], stream);
    expect(namesOf(files)).toEqual(['ui/a.part.css', 'ui/made/up.js', 'ui/a.part.js', 'main.js']);
    expect(textsOf(files)[0]).toBe('A { TOP: 1PX }');
    expect([existsSync(files[0].path), stream.inputs.read.has(files[0].path)]).toEqual([false, false]);
  });

  test('follows edits when the results are reused', async () => {
    const root = project(FILES);
    const transform = Object.assign((...given) => component(...given), { cacheKey: 'component' });
    for (const size of ['1px', '1px', '2px']) {
      writeFiles(root, { 'ui/a.part': size, 'main.js': `${FILES['main.js']} // ${Math.random()}` });
      expect(textsOf(await traceIn(root, { transform }))[0]).toBe(`a { top: ${size} }`);
    }
  });

  test('refuses what is no text', async () => {
    const { message } = await failureOf(
      { 'main.js': '' },
      { transform: (_file, { addFile }) => addFile('a.css') },
    );
    expect(message).toBe('main.js: `transform` failed: addFile takes a path, and a string or a buffer.');
  });
});

test.for([
  ['its own folder', './made.js', 'made.js', 'a.js'],
  ['a new folder', './new/made', 'new/made/index.js', 'a.js'],
  ['a new package', 'made', 'node_modules/made/index.js', 'a.js'],
  ['a place where an earlier file has looked', './made.js', 'made.js', 'late.js'],
])('a file that a transform writes to %s is found in the same build', async ([, specifier, name, writer]) => {
  const root = project({
    'main.js': `import './a.js'`,
    'a.js': `import '${specifier}'; import './late.js'`,
    'late.js': '',
  });
  const transform = (file) => {
    if (file.basename !== writer) return;
    mkdirSync(join(root, name, '..'), { recursive: true });
    writeFileSync(join(root, name), '');
  };
  expect(namesOf(await traceIn(root, { transform }))).toEqual([name, 'late.js', 'a.js', 'main.js']);
});

describe('a result', () => {
  const FILES = { 'main.js': `import './a.js'`, 'a.js': '// a', 'banner.txt': 'one' };

  function counting(cacheKey, act = () => {}) {
    const seen = [];
    const transform = (file, context) => {
      seen.push(file.basename);
      act(file, context);
      return `${file.contents} // ${cacheKey} ${context.readFile('banner.txt')} ${basename(context.resolve('./a') ?? '')} ${context.compilerOptions()?.jsx}`;
    };
    return { transform: Object.assign(transform, { cacheKey }), taken: () => seen.splice(0) };
  }

  test('is not reused without a cacheKey, or with remember off', async () => {
    for (const [cacheKey, remember] of [
      [undefined, true],
      ['key', false],
    ]) {
      const root = project(FILES);
      const { transform, taken } = counting(cacheKey);
      await traceIn(root, { transform, remember });
      await traceIn(root, { transform, remember });
      expect(taken()).toEqual(['main.js', 'a.js', 'main.js', 'a.js']);
    }
  });

  test('is reused until the file, the key or an answer of the context changes', async () => {
    const root = project(FILES);
    const { transform, taken } = counting('key');
    const after = async (files) => {
      writeFiles(root, files);
      return [
        textsOf(await traceIn(root, { transform }))
          .at(-1)
          .replace(/.*?\/\/ /, ''),
        ...taken(),
      ];
    };
    expect(await after({})).toEqual(['key one a.js undefined', 'main.js', 'a.js']);
    expect(await after({})).toEqual(['key one a.js undefined']);
    expect(await after({ 'a.js': '// b' })).toEqual(['key one a.js undefined', 'a.js']);
    expect(await after({ 'banner.txt': 'two' })).toEqual(['key two a.js undefined', 'main.js', 'a.js']);
    expect(await after({ 'tsconfig.json': '{"compilerOptions":{"jsx":"react"}}' })).toEqual([
      'key two a.js react',
      'main.js',
      'a.js',
    ]);
    expect(await after({ a: '' })).toEqual(['key two a react', 'main.js', 'a.js']);
    expect(textsOf(await traceIn(root, { transform: counting('other').transform }))[0]).toContain('other');
  });

  test('repeats its warnings, and is not reused if it put a property on the file', async () => {
    const root = project(FILES);
    const { transform } = counting('key', (file, { warn }) => {
      if (file.basename === 'a.js') file.mine = true;
      else warn(new GalvatronError('Hm.', { plugin: 'mine', code: 'HM' }));
    });
    for (let run = 0; run < 2; run++) {
      const codes = [];
      const [first] = await traceIn(root, { transform, onWarning: ({ code }) => codes.push(code) });
      expect([first.mine, codes]).toEqual([true, ['HM']]);
    }
  });
});

test('with mapOnDemand, an error points at the text before the transform', async () => {
  const transform = (file, { mapOnDemand }) => {
    mapOnDemand(() => ({ version: 3, sources: [''], names: [], mappings: ';;AAAA,OAAO' }));
    return `\n\n${file.contents}`;
  };
  expect(await failureOf({ 'main.js': `import './gone.js'` }, { transform })).toMatchObject({
    line: 1,
    column: 8,
    code: 'MODULE_NOT_FOUND',
  });
});
