import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { strictNode } from '#testing/commands';
import { writeFiles } from '#testing/project';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { sources, uses } from './uses.js';

/** It has a file class of its own, because a package that is installed alone may come with no vinyl. */
const prelude = `
  import { readFileSync, writeFileSync } from 'node:fs';
  import { relative, resolve } from 'node:path';
  import { Readable, Transform } from 'node:stream';

  const print = (...values: unknown[]) => console.log(JSON.stringify(values));
  const all = (stream: NodeJS.ReadableStream) => Readable.from(stream).toArray();
  const through = (files: object[], stream: NodeJS.ReadWriteStream) => all(Readable.from(files).pipe(stream));
  class Virtual {
    cwd = resolve();
    base = resolve();
    history: string[];
    contents: Buffer;
    constructor({ path, contents }: { path: string; contents: Buffer }) {
      this.history = [path];
      this.contents = contents;
    }
    get path() { return this.history[0]; }
    get relative() { return relative(this.base, this.path); }
    isBuffer() { return true; }
    isStream() { return false; }
    isNull() { return false; }
    clone() { return Object.assign(new Virtual(this), this); }
  }
  const file = (name: string, text: string, more = {}) => Object.assign(new Virtual({ path: resolve(name), contents: Buffer.from(text) }), more);
  const shout = () => new Transform({
    objectMode: true,
    transform: (each, _, done) => done(null, Object.assign(each, { contents: Buffer.from(String(each.contents).toUpperCase()) })),
  });
`;

const options = {
  strict: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  types: ['node'],
};

const nodeTypes = dirname(createRequire(import.meta.url).resolve('@types/node/package.json'));

function programsFor(name) {
  const { namespace, program, misuse } = uses[name];
  const body = `${prelude}
    // @ts-expect-error
    const misuse = () => ${misuse};
    void (async () => { ${program} })();`;
  return {
    'use.cts': `import subject = require('${name}');${body}`,
    'use.mts': `import ${namespace ? '* as subject' : 'subject'} from '${name}';${body}`,
  };
}

const isFromTypeScriptOrNode = (path) =>
  /\/node_modules\/(typescript|@types\/node|undici-types)\//.test(path);

/** Reads the types of TypeScript and Node once for all the projects. */
const host = ts.createCompilerHost(options);
const { getSourceFile } = host;
const parsed = new Map();
host.getSourceFile = (path, ...rest) => {
  if (!isFromTypeScriptOrNode(path)) return getSourceFile(path, ...rest);
  if (!parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest));
  return parsed.get(path);
};

/** Checks every declaration file but those of TypeScript and Node, which are slow to check and are not ours. */
function typeErrors(cwd, names) {
  const typeRoots = [join(cwd, 'node_modules/@types'), dirname(nodeTypes)];
  const program = ts.createProgram(
    names.map((name) => join(cwd, name)),
    { ...options, typeRoots },
    host,
  );
  const diagnostics = program
    .getSourceFiles()
    .filter((file) => !isFromTypeScriptOrNode(file.fileName))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  return ts.formatDiagnostics([...program.getOptionsDiagnostics(), ...diagnostics], host);
}

/** Declares the tests that use the package `name`, which is installed in the project at `cwd`. */
export function testConsumers(name, cwd) {
  const programs = programsFor(name);

  test.for([
    ['require', 'use.cts', 'use.cjs'],
    ['import', 'use.mts', 'use.mjs'],
  ])('works through %s, and warns of nothing', async ([, fileName, script]) => {
    const { outputText } = ts.transpileModule(programs[fileName], { fileName, compilerOptions: options });
    writeFiles(cwd, { ...sources, [script]: outputText });
    const { stdout, stderr } = await strictNode(cwd, script);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual(uses[name].prints);
  });

  test('has types that suit a strict consumer of either format, and refuse a misuse', () => {
    writeFiles(cwd, programs);
    expect(typeErrors(cwd, Object.keys(programs))).toBe('');
  });
}
