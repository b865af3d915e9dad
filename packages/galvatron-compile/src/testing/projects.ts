import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { globalize } from 'galvatron-globalize';
import { trace } from 'galvatron-trace';
import ts from 'typescript';
import { collect } from '#testing/streams';
import { concatenate, entriesIn, realm } from '#testing/bundle';
import { compile } from '../index.js';

export const tsconfig = (compilerOptions, rest) => JSON.stringify({ compilerOptions, ...rest });

/** The files that put one of the workspace's own packages into a project. */
export function installed(name) {
  const linkTo = dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  return { [`node_modules/${name}`]: { linkTo } };
}

/** Bundles a project with trace, compile and globalize. */
export async function built(root, entry, { sourcemap = false, transform = compile(), ...options } = {}) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const entries = entriesIn(root, entry);
  if (sourcemap) entries[0].sourceMap = { version: 3, sources: [entry], names: [], mappings: '' };
  const tracer = trace({ transform, onWarning, ...options });
  const traced = await collect(entries, tracer);
  const compiled = traced.map((file) => file.clone());
  const code = concatenate(await collect(traced, globalize()));
  const run = () => {
    const { log, run } = realm();
    run(code);
    return log;
  };
  return { code, compiled, warnings, run, inputs: tracer.inputs };
}

/** What the program logs when tsc compiles the whole project to CommonJS, and tsc's resolver finds its modules. */
export function logWithTsc(root, entry, config = 'tsconfig.json', withLibrary = false) {
  const path = join(root, config);
  const json = ts.readConfigFile(path, ts.sys.readFile).config ?? {};
  const parsed = ts.parseJsonConfigFileContent(json, ts.sys, dirname(path), undefined, path).options;
  const options = {
    ...parsed,
    module: ts.ModuleKind.CommonJS,
    esModuleInterop: true,
    ...(withLibrary ? { lib: ['lib.es5.d.ts'] } : { noLib: true }),
    types: [],
  };
  const emitted = new Map();
  ts.createProgram([join(root, entry)], options).emit(undefined, (_name, text, _bom, _fail, [source]) =>
    emitted.set(join(source.fileName), text),
  );

  const { log, run } = realm();
  const modules = new Map();
  const load = (file) => {
    if (modules.has(file)) return modules.get(file).exports;
    const module = { exports: {} };
    modules.set(file, module);
    const find = (specifier) => {
      const found = ts.resolveModuleName(specifier, file, options, ts.sys).resolvedModule;
      const isCode = found && found.extension !== '.d.ts';
      return isCode ? join(found.resolvedFileName) : createRequire(file).resolve(specifier);
    };
    const code = emitted.get(file) ?? readFileSync(file, 'utf8');
    run(`(function (module, exports, require) {${code}\n})`)(module, module.exports, (name) =>
      load(find(name)),
    );
    return module.exports;
  };
  load(join(root, entry));
  return log;
}
