import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { compile } from 'galvatron-compile';
import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import { trace } from 'galvatron-trace';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { concatenate, entriesIn, realm, STAGES } from '#testing/bundle';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { hot } from './index.js';
import { createSite, eventually } from './testing/sites.js';
import { built } from './testing/bundling.js';

async function startSite(files, options) {
  const site = createSite({ 'main.js': 'out(1)', ...files }, { options });
  await site.build();
  const { port } = await site.hot.listen();
  const [, token] = /"token":"([^"]+)"/.exec(readFileSync(join(site.root, 'dist/app.js'), 'utf8'));
  const open = (headers, query = `?token=${token}`) =>
    new WebSocket(`ws://127.0.0.1:${port}/__galvatron_hot${query}`, { headers });
  const connects = (headers, query) =>
    once(open(headers, query), 'open').then(
      () => true,
      ({ message }) => message,
    );
  return { site, port, open, connects, request: requester(port) };
}

/** `fetch` would tidy the path, and refuse some of the headers. */
const requester = (port) => async (path, headers) => {
  const [response] = await once(get({ host: '127.0.0.1', port, path, headers, agent: false }), 'response');
  return Object.assign(response, { text: Buffer.concat(await response.toArray()).toString() });
};

function started(options) {
  const made = hot({ port: 0, quiet: true, ...options });
  onTestFinished(made.close);
  return made;
}

describe('a connection', () => {
  const LOCAL = { origin: 'http://localhost:8000' };

  test('needs the token, an expected Host, and an Origin that is local or listed', async () => {
    const { connects, site } = await startSite({}, { origins: ['http://shop.test/'] });
    for (const origin of [
      LOCAL.origin,
      'http://127.0.0.1',
      'https://a.localhost',
      'http://[::1]:1',
      'http://shop.test',
    ])
      expect(await connects({ origin }), origin).toBe(true);

    const foreign = [
      'http://other.test',
      'http://localhost.other.test',
      'http://127.0.0.1.other.test',
      'http://shop.test:81',
      'null',
    ];
    const refused = [
      [LOCAL, ''],
      [LOCAL, '?token='],
      [LOCAL, `?token=${'é'.repeat(24)}`],
      [LOCAL, `?token=${'a'.repeat(24)}`],
      [{}],
      [{ ...LOCAL, host: 'other.test' }],
      [{ origin: 'http://other.test', host: 'other.test' }],
      ...[...foreign, ...foreign].map((origin) => [{ origin }]),
    ];
    for (const attempt of refused) expect(await connects(...attempt), JSON.stringify(attempt)).toMatch('403');
    expect(site.warnings.map(({ code }) => code)).toEqual(foreign.map(() => 'ORIGIN_REFUSED'));
  });

  test('that sends nonsense is closed, and the server goes on', async () => {
    const { open, connects } = await startSite();
    for (const text of ['{', 'null', '{"type":"hello","modules":[1]}']) {
      const socket = open(LOCAL);
      await once(socket, 'open');
      socket.send(text);
      await once(socket, 'close');
    }
    expect(await connects(LOCAL)).toBe(true);
  });

  test('of a page that was still loading when reload() was called is told to reload', async () => {
    const { open, site } = await startSite();
    site.hot.reload();
    const socket = open(LOCAL);
    const types = [];
    socket.on('message', (data) => types.push(JSON.parse(data).type));
    await once(socket, 'open');
    socket.send(JSON.stringify({ type: 'hello', path: '/', age: 60_000, modules: [] }));
    await eventually(() => types).toContain('reload');
  });

  test('is sent only the modules that have changed, with their source maps', async () => {
    const { open, site } = await startSite({
      'main.js': "import './a.js'; import './b.js'",
      'a.js': '',
      'b.js': '',
    });
    const bundle = readFileSync(join(site.root, 'dist/app.js'), 'utf8');
    const modules = Array.from(bundle.matchAll(/"version":"(\w+)".*?"id":"(.*?)"/g), ([, version, id]) => [
      id,
      version,
    ]);
    const socket = open(LOCAL);
    const messages = [];
    socket.on('message', (data) => messages.push(JSON.parse(data)));
    await once(socket, 'open');
    socket.send(JSON.stringify({ type: 'hello', path: '/', age: 0, modules }));
    await once(socket, 'message');
    await site.edit({});
    await site.edit({ 'a.js': 'out(2)' });
    await eventually(() => messages.map(({ type }) => type)).toEqual(['error', 'update', 'written']);
    const maps = messages[1].modules.map((code) => JSON.parse(atob(code.split('base64,')[1])));
    expect(maps).toMatchObject([{ sources: ['a.js'], sourcesContent: ['out(2)'] }]);
  });
});

describe('serve', () => {
  const HTML = { accept: 'text/html' };

  test('gives files, pages without their extension, folders, routes and ranges', async () => {
    const { request } = await startSite({
      'dist/index.html': 'home',
      'dist/about.html': 'about',
      'dist/docs/index.html': 'docs',
      'dist/a #1%.txt': 'odd name',
      'dist/node_modules/.pnpm/a/font.txt': 'font',
      'dist/alias.html': { linkTo: 'about.html' },
    });
    const texts = {
      '/?a=1': 'home',
      '/about': 'about',
      '/docs/': 'docs',
      '/users/3': 'home',
      '/alias.html': 'about',
      '/a%20%231%25.txt': 'odd name',
      '/node_modules/.pnpm/a/font.txt': 'font',
    };
    for (const [path, text] of Object.entries(texts))
      expect((await request(path, HTML)).text, path).toBe(text);
    expect((await request('/docs?a')).headers.location).toBe('./docs/?a');
    expect((await request('/app.js')).headers).toMatchObject({
      'content-type': expect.stringContaining('javascript'),
      'cache-control': 'no-store',
    });
    expect((await request('/about', { range: 'bytes=1-2' })).text).toBe('bo');
    for (const [path, headers] of [['/users/3'], ['/none.png', HTML]])
      expect((await request(path, headers)).statusCode).toBe(404);
  });

  test('refuses paths that leave the folder, hidden files, a foreign Host and a foreign page', async () => {
    const { request, site } = await startSite({
      'secret.txt': 'secret',
      'dist-private/secret.txt': 'secret',
      'dist/.env': 'secret',
      'dist/.git/config': 'secret',
      'dist/out.txt': { linkTo: '../secret.txt' },
      'dist/up': { linkTo: '..' },
      'dist/beside': { linkTo: '../dist-private' },
      'dist/env.txt': { linkTo: '.env' },
    });
    const statuses = {
      403: [
        '/../secret.txt',
        '/%2e%2e/secret.txt',
        '/a/..%2f..%2fsecret.txt',
        '/..%5csecret.txt',
        '/../dist-private/secret.txt',
        '/.env',
        '/%2eenv',
        '/.git/config',
        '/out.txt',
        '/up/secret.txt',
        '/beside/secret.txt',
        '/env.txt',
      ],
      400: ['/%', '/app.js%00'],
      404: ['/%252e%252e/secret.txt', `/${encodeURIComponent(join(site.root, 'secret.txt'))}`],
    };
    for (const [status, paths] of Object.entries(statuses))
      for (const path of paths) expect((await request(path)).statusCode, path).toBe(Number(status));

    const scriptTag = { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors' };
    const statusWith = async (headers) => (await request('/app.js', headers)).statusCode;
    for (const headers of [
      { host: 'other.test' },
      { origin: 'http://other.test' },
      scriptTag,
      { ...scriptTag, referer: 'http://other.test/' },
    ])
      expect(await statusWith(headers)).toBe(403);
    for (const headers of [
      { ...scriptTag, referer: 'http://127.0.0.1:8000/' },
      { ...scriptTag, 'sec-fetch-mode': 'navigate' },
    ])
      expect(await statusWith(headers)).toBe(200);
  });

  test('is off by default', async () => {
    const { request } = await startSite({}, { serve: undefined });
    expect((await request('/app.js')).statusCode).toBe(404);
  });

  test('holds a request until the build has been written', async () => {
    const root = project({ 'main.js': '', 'dist/a.txt': 'a' });
    const server = started({ serve: join(root, 'dist') });
    const request = requester((await server.listen()).port);
    for (const askFirst of [true, false]) {
      let finish;
      const until = new Promise((resolve) => (finish = resolve));
      const early = askFirst && request('/a.txt');
      await collect(entriesIn(root, 'main.js'), trace({ hot: true }), globalize(), server.stream({ until }));
      const answer = early || request('/a.txt');
      expect(await Promise.race([answer, setTimeout(50, 'waiting')])).toBe('waiting');
      finish();
      expect((await answer).text).toBe('a');
    }
  });
});

describe('the server', () => {
  test('says that its port is in use, and takes it once close() has freed it', async () => {
    const { site, port, open } = await startSite();
    const socket = open({ origin: 'http://localhost' });
    await once(socket, 'open');
    const second = started({ port });
    const problem = { code: 'PORT_IN_USE', message: expect.stringContaining(`Port ${port} is in use`) };
    await expect(second.listen()).rejects.toMatchObject(problem);
    await expect(collect([], second.stream())).rejects.toMatchObject(problem);
    await Promise.all([site.hot.close(), once(socket, 'close')]);
    expect(await second.listen()).toEqual({ port, url: `http://localhost:${port}/` });
  });

  test('prints its address and each error, unless it is quiet', async () => {
    const [log, error] = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
    onTestFinished(() => vi.restoreAllMocks());
    const urls = [];
    for (const quiet of [false, true]) {
      const server = started({ serve: 'dist', quiet });
      urls.push((await server.listen()).url);
      server.error({ plugin: 'gulp-sass', message: 'No such mixin.' });
    }
    expect([log.mock.calls, error.mock.calls]).toEqual([
      [[`Serving dist at ${urls[0]}`]],
      [['gulp-sass: No such mixin.']],
    ]);
  });
});

describe('misuse', () => {
  test.for([
    { port: '80' },
    { port: 65536 },
    { serve: true },
    { origins: ['shop.test'] },
    { origins: 'http://a' },
    'dist',
  ])('%j is refused', (options) => {
    expect(() => hot(options)).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
  });

  test('a wrong place in the pipeline is an error that says the right one', async () => {
    const entries = () => entriesIn(project({ 'main.js': 'out(1)' }), 'main.js');
    expect(() => trace().pipe(hot())).toThrow('pipe to `hot.stream()`');
    await expect(collect(entries(), trace({ hot: true }), started().stream())).rejects.toMatchObject({
      code: 'NOT_GLOBALIZED',
    });
  });

  test('without `hot: true`, the stream warns and adds nothing', async () => {
    const root = project({ 'main.js': 'out(1)' });
    const warnings = [];
    const stream = started({ onWarning: ({ code }) => warnings.push(code) }).stream();
    const files = await collect(entriesIn(root, 'main.js'), trace(), globalize(), stream);
    expect([concatenate(files), warnings]).toEqual([concatenate(await built(root)), ['NOT_HOT']]);
  });
});

describe('a bundle', () => {
  const FILES = {
    'main.js':
      "import { View } from './view.jsx'; import './common.js'; import './amd.js'; out(View()); if (import.meta.hot) import.meta.hot.accept(); import.meta.hot?.dispose(out)",
    'view.jsx':
      '/** @jsx h */ const h = (tag) => tag, useTag = () => 1; export function View() { useTag(); return <p />; }',
    'common.js': 'if (module.hot) module.hot.accept(); exports.a = 1;',
    'amd.js': "define(['module'], function (module) { if (module.hot) module.hot.accept(); })",
  };
  const outputOf = (code) => {
    const { log, run } = realm();
    run(code);
    return log;
  };

  test('without `hot: true` is the same with `refresh` as without', async () => {
    const root = project(FILES);
    const [plain, refreshed] = await Promise.all(
      [false, true].map(async (refresh) =>
        concatenate(await built(root, { transform: compile({ refresh }) })),
      ),
    );
    expect(refreshed).toBe(plain);
    expect(plain).not.toMatch(/galvatron_hot|Refresh|"hot"/);
    expect(outputOf(plain)).toEqual(['p']);
  });

  test.for(STAGES.slice(1))('from %s has nothing of hot', async (stage) => {
    const code = concatenate(
      await built(project(FILES), { stage, hot: true, transform: compile({ refresh: true }) }),
    );
    expect(code).not.toMatch(/\bhot\b|_hot|accept|dispose|refresh/i);
    expect(outputOf(code)).toEqual(['p']);
  });

  test('runs where there is no page, and its source map is right', async () => {
    const root = project(FILES);
    const [entry] = entriesIn(root, 'main.js');
    entry.sourceMap = { version: 3, sources: ['main.js'], names: [], mappings: '' };
    const stages = [
      trace({ hot: true, transform: compile({ refresh: true }) }),
      globalize(),
      started().stream(),
      concat('app.js'),
    ];
    const [{ contents, sourceMap }] = await collect([entry], ...stages);
    expect(outputOf(String(contents))).toEqual(['p']);
    const lines = String(contents).split('out(View())')[0].split('\n');
    const found = new SourceMap(sourceMap).findEntry(lines.length - 1, lines.at(-1).length);
    expect(found).toMatchObject({
      originalSource: 'main.js',
      originalLine: 0,
      originalColumn: FILES['main.js'].indexOf('out('),
    });
  });
});
