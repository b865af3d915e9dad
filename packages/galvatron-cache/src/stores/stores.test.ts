import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import Keyv from 'keyv';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cache } from '../index.js';
import { cached, filesIn, listing, plugin, shout } from '../testing/files.js';

const texts = { 'a.js': 'a', 'b.js': 'b', 'c.js': 'c' };
const shouted = ['a.js: A', 'b.js: B', 'c.js: C'];
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe('another checkout', () => {
  const checkouts = () => [join(project(), 'app'), join(project(), 'deeper [2]', 'other')];
  const traced = (root) =>
    filesIn(
      root,
      { 'src/a.js': 'a' },
      {
        trace: {
          path: join(root, 'src/a.js'),
          env: { API: '/api' },
          included: [{ path: join(root, 'x.js') }],
        },
        imports: [{ value: 'hoisted', path: join(root, '../node_modules/hoisted/index.js') }],
        origin: [join(root, 'src/a.js')],
      },
    );

  test.for(['dir', 'Keyv'])('has hits from a %s, with its own paths in the records', async (kind) => {
    const options = kind === 'dir' ? { dir: project() } : { store: new Keyv() };
    const subject = cached(options, (file) =>
      Object.assign(shout(file), { trace: { ...file.trace, done: true } }),
    );
    const [first, second] = checkouts();
    await subject.build(traced(first));
    const [file] = await subject.build(traced(second));

    const [{ trace, imports, origin, path }] = traced(second);
    expect(subject.seen).toEqual([]);
    expect(file).toMatchObject({ trace: { ...trace, done: true }, imports, origin, path, base: second });
  });

  test('does not get output that spells out the first one', async () => {
    const subject = cached({ store: new Map() }, (file) =>
      Object.assign(file, { contents: Buffer.from(file.path) }),
    );
    const [first, second] = checkouts();
    for (const [root, misses] of [
      [first, 1],
      [first, 0],
      [second, 1],
    ]) {
      const [file] = await subject.build(traced(root));
      expect([String(file.contents), subject.seen.length]).toEqual([join(root, 'src/a.js'), misses]);
    }
    expect(subject.warnings).toEqual([]);
  });
});

describe('the stored format', () => {
  test('an entry of version 1 is found under its key and restored', async () => {
    const root = project({ '.git/HEAD': '', 'gulpfile.js': '', 'pnpm-lock.yaml': '' });
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
    onTestFinished(() => (cwd.mockRestore(), vi.unstubAllEnvs()));
    for (const name of ['NODE_ENV', 'BABEL_ENV', 'BROWSERSLIST', 'BROWSERSLIST_ENV'])
      vi.stubEnv(name, undefined);

    const stored = JSON.parse(readFileSync(new URL('../testing/version-1.json', import.meta.url), 'utf8'));
    const subject = Object.assign(cached({ store: new Map(Object.entries(stored)) }, shout, root), {
      name: 'fixture',
    });
    const properties = { stat: { mode: 0o100644 }, trace: { path: join(root, 'a.ts') }, draft: true };
    const [script, note] = await subject.build(filesIn(root, { 'a.ts': 'a' }, properties));

    expect([subject.seen, subject.warnings]).toEqual([[], []]);
    expect(listing([script, note])).toEqual(['a.js: compiled', 'a.txt: null']);
    expect(script.history).toEqual([join(root, 'a.ts'), join(root, 'a.js')]);
    expect([script.stat.mode, script.trace, script.draft]).toEqual([0o100755, properties.trace, undefined]);
    expect(script.meta).toStrictEqual({
      $key: 1,
      from: join(root, 'a.ts'),
      when: new Date(5),
      bytes: Buffer.from('b'),
      pattern: /a/g,
      none: undefined,
    });
    expect([note.stat, note.trace]).toEqual([null, undefined]);
  });

  /** Rewrites each entry's first file, with a checksum that fits. */
  const rewritten = (change) => (text, key) => {
    const entry = JSON.parse(text.slice(text.indexOf('\n')));
    const body = JSON.stringify({ files: [{ ...entry.files[0], ...change }] });
    return `galvatron-cache 1 ${createHash('sha256').update(`${key}\n${body}`).digest('hex')}\n${body}`;
  };

  async function buildAfter(damage) {
    const store = new Map();
    const subject = cached({ store });
    await subject.build(texts);
    const values = [...store.values()];
    for (const [key, text] of store) store.set(key, damage(text, key, values));
    const output = listing(await subject.build(texts));
    return { subject, output };
  }

  test.for([
    ['cut short', (text) => text.slice(0, -5)],
    ['changed', (text) => text.replace(/"contents":"./, '"contents":"z')],
    ['not ours', () => ({ some: 'object' })],
    ["another key's", (text, key, all) => all[(all.indexOf(text) + 1) % all.length]],
    ['above its base', rewritten({ history: [{ $path: '../evil.js' }] })],
    ['above its base by a detour', rewritten({ history: [{ $path: 'a/../../evil.js' }] })],
    ['at an absolute path', rewritten({ history: ['/etc/evil.js'] })],
    ['based elsewhere', rewritten({ base: '/etc', history: ['/etc/evil.js'] })],
    ['moved by a property', rewritten({ set: { relative: '../evil.js' } })],
    ['moved by a hidden field', rewritten({ set: { _base: '/etc' } })],
    ['made a link', rewritten({ set: { symlink: '/etc' } })],
    ['made a link by its mode', rewritten({ stat: 0o120777 })],
    ['holding a broken value', rewritten({ set: { a: { $regexp: ['('] } } })],
  ])('entries that are %s are misses with one warning, and are then repaired', async ([, damage]) => {
    const { subject, output } = await buildAfter(damage);
    expect(output).toEqual(shouted);
    expect(subject.seen).toHaveLength(3);
    await subject.build(texts);
    expect([subject.seen, codes(subject)]).toEqual([[], ['DAMAGED_ENTRY']]);
  });

  test('an entry rewritten by the documented rules is accepted', async () => {
    const { output } = await buildAfter(rewritten({ contents: btoa('new') }));
    expect(output).toEqual(['a.js: new', 'b.js: new', 'c.js: new']);
  });

  test("a later version's entry is a quiet miss", async () => {
    const { subject, output } = await buildAfter(() => 'galvatron-cache 2 anything');
    expect([output, subject.warnings]).toEqual([shouted, []]);
  });

  test('a plugin may itself move a file above its base, and is then not cached', async () => {
    const subject = cached({ store: new Map() }, (file) =>
      Object.assign(file, { path: join(file.base, '../up.js') }),
    );
    await subject.build({ a: 'a' });
    expect(listing(await subject.build({ a: 'a' }))).toEqual(['../up.js: a']);
    expect([subject.seen, subject.warnings]).toEqual([['a'], []]);
  });
});

describe('a failing store', () => {
  const fail = () => {
    throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
  };

  test.for([
    ['throws', { get: fail, set: fail }, 'no space left'],
    ['rejects', { get: async () => fail(), set: async () => fail() }, 'no space left'],
    [
      'hides behind Keyv',
      new Keyv({ store: Object.assign(new Map(), { get: fail, set: fail }) }),
      'no space left',
    ],
    ['is full', { get() {}, set: fail }, 'Could not write'],
    ['refuses', { get() {}, set: async () => false }, 'refused'],
    [
      'never answers',
      { get: () => new Promise(() => {}), set: () => new Promise(() => {}) },
      'no answer in 20 ms',
    ],
  ])('that %s costs one warning over several builds', async ([, store, message]) => {
    const subject = cached({ store, timeout: 20 });
    for (let run = 0; run < 2; run++) expect(listing(await subject.build(texts))).toEqual(shouted);
    expect(subject.warnings).toMatchObject([
      { code: 'STORE_FAILED', message: expect.stringContaining(message) },
    ]);
  });

  test('is used again when it recovers, and warns again at the next outage', async () => {
    const map = new Map();
    let up;
    const subject = cached({
      store: {
        get: (key) => (up ? map.get(key) : fail()),
        set: (...args) => (up ? map.set(...args) : fail()),
      },
    });
    const seen = [];
    for (up of [false, true, true, false]) seen.push((await subject.build(texts), subject.seen.length));
    expect([seen, codes(subject)]).toEqual([
      [3, 3, 0, 3],
      ['STORE_FAILED', 'STORE_FAILED'],
    ]);
  });

  test('warns through the `warning` event, or else on stderr', async () => {
    const printed = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const heard = vi.fn();
    const stream = () => cache('warnings', plugin(shout), { store: { get: fail, set: fail } });
    await collect(filesIn(project(), texts), stream().on('warning', heard));
    await collect(filesIn(project(), texts), stream());
    expect(heard.mock.calls).toMatchObject([[{ code: 'STORE_FAILED' }]]);
    expect(printed.mock.calls).toEqual([[`galvatron-cache: warning: ${heard.mock.calls[0][0].message}`]]);
  });

  test('lookups go out together', async () => {
    let open = 0;
    let most = 0;
    const get = () => {
      most = Math.max(most, ++open);
      return new Promise((resolve) => setTimeout(() => resolve(void open--), 5));
    };
    await cached({ store: { get, set() {} } }).build(
      Object.fromEntries(Array.from({ length: 100 }, (_, i) => [i, 'a'])),
    );
    expect(most).toBeGreaterThan(30);
  });
});

describe('a folder', () => {
  test('stays within its limit by losing the least recently used entries, and nothing else', async () => {
    const dir = project({
      'notes.txt': 'x'.repeat(100_000),
      [`${'0'.repeat(64)}.entry.ab12.tmp`]: 'left by a crash',
    });
    const subject = cached({ dir, maxSize: 50_000 });
    const big = 'x'.repeat(10_000);
    const age = () => {
      for (const path of readdirSync(dir).map((name) => join(dir, name)))
        utimesSync(path, 0, statSync(path).mtimeMs / 1000 - 60);
    };
    for (const name of ['a', 'b', 'c', 'a', 'd']) await subject.build({ [name]: big }).then(age);

    expect(readdirSync(dir).filter((name) => !name.endsWith('.entry'))).toEqual(['notes.txt']);
    expect(readdirSync(dir)).toHaveLength(3);
    await subject.build({ a: big, d: big });
    expect(subject.seen).toEqual([]);
  });

  test('may be emptied or deleted between builds', async () => {
    const dir = join(project(), 'deep/cache');
    const subject = cached({ dir });
    await subject.build(texts);
    for (const name of readdirSync(dir)) writeFileSync(join(dir, name), '');
    expect(listing(await subject.build(texts))).toEqual(shouted);
    rmSync(dir, { recursive: true });
    expect(listing(await subject.build(texts))).toEqual(shouted);
    await subject.build(texts);
    expect([subject.seen, codes(subject)]).toEqual([[], ['DAMAGED_ENTRY']]);
  });

  test('that cannot be made gives one warning that names it', async () => {
    const subject = cached();
    writeFiles(subject.root, { taken: 'by a file' });
    const dir = join(subject.root, 'taken/cache');
    expect(listing(await subject.build(texts, { dir }))).toEqual(shouted);
    expect(subject.warnings).toMatchObject([{ code: 'STORE_FAILED', file: dir }]);
  });
});
