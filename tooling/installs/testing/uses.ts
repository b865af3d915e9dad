const map = { version: 3, sources: ['a.ts'], sourcesContent: ['let a'], names: [], mappings: 'AAAA' };

/** The sources that the programs below work on. JSX needs the parser, and the others only the lexers. */
export const sources = {
  'src/main.js': "import { one } from './one.cjs';\nexport const view = () => <b>{one}</b>;",
  'src/one.cjs': 'exports.one = 1;',
  'src/passes-on.cjs': "module.exports = require('./one.cjs');",
  'src/latin.txt': Buffer.from('thé', 'latin1'),
  // In two parts, or vitest takes the comment for this file's own.
  'src/mapped.js':
    'let a;\n//# sourceMapping' + `URL=data:application/json;base64,${btoa(JSON.stringify(map))}\n`,
};

/**
 * A strict TypeScript program for each package, which it knows as `subject`, and what the program prints.
 * Each reaches the dependencies that the package loads on demand. `misuse` is a call that its types must refuse.
 */
export const uses = {
  '@galvatron/core': {
    namespace: true,
    program: `
      const error = new subject.GalvatronError('No.', { plugin: 'mine', code: 'NO', source: 'a\\nb', offset: 2 });
      const { languageOf } = await import('@galvatron/core/scan');
      print(error.line, subject.formatModuleId({ name: 'a', version: '1.0.0' }, 'b.js'), languageOf('a.tsx'));`,
    prints: [2, 'a@1.0.0/b.js', 'tsx'],
    misuse: 'subject.formatModuleId(1)',
  },
  '@galvatron/vinyl': {
    program: `
      const original: subject = new subject({ path: resolve('a.js'), contents: Buffer.from('a') });
      const copy = original.clone();
      copy.extname = '.ts';
      print(subject.isVinyl(copy), copy.relative, String(copy.contents));`,
    prints: [true, 'a.ts', 'a'],
    misuse: 'new subject({ path: 1 })',
  },
  '@galvatron/vinyl-fs': {
    program: `
      await all(subject.src('src/l?tin.{txt,md}', { encoding: 'latin1' }).pipe(subject.dest('out')));
      const [mapped] = await all(subject.src('src/mapped.js', { sourcemaps: true }));
      print(readFileSync('out/latin.txt', 'utf8'), mapped.sourceMap.sources);`,
    prints: ['thé', ['a.ts']],
    misuse: 'subject.src(1)',
  },
  '@galvatron/resolve-options': {
    program: `
      const resolver = subject({ size: { type: 'number', default: 1 } }, { size: (name: string) => name.length });
      const size: number | undefined = resolver.resolve('size', 'four');
      print(size);`,
    prints: [4],
    misuse: 'subject(1)',
  },
  '@galvatron/gulp-if': {
    program: `
      const files = await through([file('a.js', 'a'), file('b.css', 'b')], subject('**/{a,c}.js', shout()));
      print(...files.map(({ contents }) => String(contents)));`,
    prints: ['A', 'b'],
    misuse: "subject('*.js', 1)",
  },
  'galvatron-trace': {
    program: `
      const tracer = subject(['src/m?in.js', 'src/passes-on.cjs']);
      const files = await all(tracer.createStream().pipe(tracer.filter({ origin: '**/main.js' })));
      print(...files.map(({ basename }) => basename));`,
    prints: ['one.cjs', 'main.js'],
    misuse: "subject({ platform: 'moon' })",
  },
  'galvatron-globalize': {
    program: `
      const sourceMap = { version: 3, sources: ['a.ts'], names: [], mappings: 'AAAA' };
      const [library] = await through([file('a.js', 'exports.one = 1;', { sourceMap })], subject({ format: 'esm' }));
      const { one } = await import('data:text/javascript;base64,' + library.contents.toString('base64'));
      const jsx = await through([file('view.js', 'export default <b>it</b>;')], subject()).catch(({ code }) => code);
      print(one, library.sourceMap.sources, jsx);`,
    prints: [1, ['a.ts'], 'NOT_COMPILED'],
    misuse: "subject({ format: 'iife' })",
  },
  'galvatron-compile': {
    program: `
      const source = 'declare const mark: any; @mark class A { tag: string = "</script>" } export const view = <b />;';
      const script = { path: resolve('a.tsx'), relative: 'a.tsx', contents: Buffer.from(source) } as any;
      const transform = subject({ compilerOptions: { experimentalDecorators: true } });
      const nothing = () => undefined;
      await transform(script, {
        ...{ asText: false, sourceMaps: true, hot: false, build: {}, hasJsx: () => true, warn: print },
        ...{ compilerOptions: nothing, resolve: nothing, readFile: nothing, addFile: nothing, mapOnDemand: nothing },
      });
      const [helpers = ''] = Object.values(transform.imports ?? {});
      const code = String(script.contents);
      print(relative('', script.path), /string|<b|<.script/.test(code), script.sourceMap.sources, readFileSync(helpers + '/decorate.js').length > 0);`,
    prints: ['a.js', false, ['a.tsx'], true],
    misuse: 'subject({ compilerOptions: 1 })',
  },
  'galvatron-concat': {
    program: `
      const sourceMap = { version: 3, sources: ['a.ts'], names: [], mappings: 'AAAA' };
      const files = [file('a.js', '__galvatron_v1.push(1)', { sourceMap }), file('a.css', 'a {}'), file('b.js', '__galvatron_v1.push(2)')];
      const [sheet, bundle] = await through(files, subject('js/app.js'));
      print(sheet.relative, String(bundle.contents).match(/\\(\\d/g), bundle.sourceMap.sources);`,
    prints: ['a.css', ['(1', '(2'], ['a.ts']],
    misuse: 'subject(1)',
  },
  'galvatron-hot': {
    program: `
      const hot = subject({ serve: 'src', port: 0, quiet: true });
      const trace = { id: 'a.js', path: resolve('a.js'), format: 'esm', entry: true, hot: true };
      const [entry] = await through([file('a.js', '({"hot":{"version":"1"}}).hot.refresh', { trace, imports: [] })], hot.stream());
      const { url, port } = await hot.listen();
      const served = await (await fetch(url + 'one.cjs')).text();
      const headers = { origin: url, connection: 'upgrade', upgrade: 'websocket', 'sec-websocket-version': '13', 'sec-websocket-key': btoa('a'.repeat(16)) };
      const path = '/__galvatron_hot?token=' + /"token":"(.*?)"/.exec(String(entry.contents))?.[1];
      const request = (await import('node:http')).get({ host: '127.0.0.1', port, path, headers });
      const status = await new Promise((done) => request.on('upgrade', ({ statusCode }) => done(statusCode)));
      print(served, status, entry.contents.includes('performReactRefresh = '));
      await hot.close();`,
    prints: ['exports.one = 1;', 101, true],
    misuse: "subject({ port: '80' })",
  },
  'galvatron-html': {
    program: `
      const pages = subject();
      const page = file('index.html', '<p style="background: url(src/latin.txt)">');
      const [named] = await through([page], pages.entries());
      named.basename = 'renamed.txt';
      const [, restored] = await through([named], pages.restore());
      print(String(restored.contents));`,
    prints: ['<p style="background: url(src/renamed.txt)">'],
    misuse: 'subject({ publicDir: 1 })',
  },
  'galvatron-link': {
    program: `
      const sourceMap = { version: 3, sources: ['a.ts'], names: [], mappings: 'AAAA' };
      const source = 'exports.one = typeof require == "function" ? 1 : 0;';
      const [library] = await through([file('a.js', source, { sourceMap })], subject({ format: 'esm', minify: true }));
      const { one } = await import('data:text/javascript;base64,' + library.contents.toString('base64'));
      print(one, library.sourceMap.sources);`,
    prints: [1, ['a.ts']],
    misuse: "subject({ format: 'iife' })",
  },
  'galvatron-styles': {
    program: `
      const sheets = [file('a.css', 'a { & b { background: url(src/latin.txt) } }'), file('b.module.css', '.b { top: 0 }')];
      const files = await through(sheets, subject('app.css', { minify: true, target: 'chrome90' }));
      const [sheet] = files.filter(({ basename }) => basename === 'app.css');
      print(files.map(({ basename }) => basename).sort(), String(sheet.contents).startsWith('a b{'));`,
    prints: [['app.css', 'latin.txt'], true],
    misuse: "subject('app.css', { minify: 1 })",
  },
  'galvatron-manifest': {
    program: `
      const output = { format: 'esm', entries: [resolve('src/a.ts')], imports: [], dynamicImports: [], sheets: ['a.css'], assets: [] };
      const [, written] = await through([file('a.js', '', { output })], subject('entries.json'));
      const items = JSON.parse(String(written.contents));
      print(written.relative, items['src/a.ts']?.file, items['src/a.ts']?.css);`,
    prints: ['entries.json', 'a.js', ['a.css']],
    misuse: 'subject({ root: 1 })',
  },
  'galvatron-cache': {
    program: `
      const build = () => through([file('a.js', 'a')], subject('shout', shout, { inputs: 'src/*.txt' }));
      await build();
      const [remembered] = await build();
      subject.expire('*.js');
      await build();
      print(String(remembered.contents), subject.stats());`,
    prints: ['A', { hits: 1, misses: 2 }],
    misuse: "subject('shout', 1)",
  },
  'galvatron-watch': {
    program: `
      const watcher = subject('src/*.txt', async (): Promise<void> => {
        if (watcher.changes.length === 0) return writeFileSync('src/latin.txt', String(process.pid));
        print(watcher.changes[0]?.path === resolve('src/latin.txt'));
        await watcher.close();
      });`,
    prints: [true],
    misuse: "subject('*', 1)",
  },
  galvatron: {
    program: `
      const { trace, globalize, cache, watch } = subject;
      const watcher = watch('src/*', async (): Promise<void> => {
        const cached = cache('globalize', globalize({ format: 'esm' }), { inputs: 'src/*.txt' });
        const files = await all(trace('src/passes-*').createStream().pipe(cached));
        const bundle = Buffer.concat(files.map(({ contents }) => contents));
        const { one } = await import('data:text/javascript;base64,' + bundle.toString('base64'));
        const sheet = file('a.css', 'a { top: 0 }');
        const linked = await all(trace('src/one.cjs').createStream().pipe(subject.link()));
        const styled = await through([sheet], subject.styles({ minify: true }));
        print(one, Object.keys(trace('src/main.js').traced).length, linked[0].basename, String(styled[0].contents).trim());
        await watcher.close();
      });`,
    prints: [1, 2, 'one.js', 'a{top:0}'],
    misuse: "subject.trace({ platform: 'moon' })",
  },
};
