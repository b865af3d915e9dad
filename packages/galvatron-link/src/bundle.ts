import { posix } from 'node:path';
import type { TraceRecord, VinylFile } from '@galvatron/core';
import { isIdentifier, literal, recordOf } from '@galvatron/core/bundle';
import type { InputOptions, OutputChunk, OutputOptions } from 'rolldown';
import { library } from '#libs/lazy';
import type { Inputs } from './inputs.js';
import { keepCommonJsOrder } from './modules/common-js-order.js';
import { addStart, firstEntry } from './modules/entry.js';
import { Graph } from './modules/graph.js';
import { shareCommonJsImports } from './modules/shared-imports.js';
import type { LinkOptions } from './options.js';
import { fileFor } from './output/file.js';
import { HASH_LENGTH } from './output/hash.js';
import { recordsOf } from './output/record.js';
import { scriptWrapper } from './output/wrapper.js';
import type { PlannedBundle } from './plan.js';
import { graphPlugin } from './plugin.js';
import { explainFailure, explainWarning, isOnlyTypesMissing } from './problems.js';
import { checkTarget } from './target/check.js';
import { rolldownTarget } from './target/engines.js';

/** One run of rolldown: for one script, or for all the ES module bundles together, which then share chunks. */
export async function bundle(
  planned: PlannedBundle[],
  inputs: Inputs,
  options: LinkOptions,
): Promise<VinylFile[]> {
  const { format = 'script', minify = false, target, hash } = options;
  const entry = firstEntry(planned);
  const record = recordOf(entry);
  const graph = new Graph(inputs, record, options);
  const starts = new Map(planned.map((one) => [addStart(one, graph, options), one]));
  keepCommonJsOrder(graph);
  const processId = graph.standIns.process();
  const { globalName, globalId } = graph.standIns;
  const scans = [...graph.modules.values()].flatMap(({ source }) => source?.scan ?? []);
  const awaits = scans.some(({ module }) => module?.async);
  const hasCycles = [...graph.modules.values()].some(({ source }) => source?.record.cycle === 'member');
  const splits =
    format === 'esm' &&
    (planned.length > 1 || scans.some(({ requests }) => requests.some(({ kind }) => kind === 'dynamic')));
  if (splits) shareCommonJsImports(graph);

  const input: InputOptions = {
    input: Object.fromEntries([...starts].map(([id, { name }]) => [name.replace(/\.[^./]+$/, ''), id])),
    plugins: [graphPlugin(graph)],
    platform: 'neutral',
    tsconfig: false,
    shimMissingExports: record.missingExports === 'warn',
    transform: {
      target: rolldownTarget(target),
      define: constantsOf(record, globalName),
      inject: { __galvatron_process: processId, ...(globalId && { [globalName]: globalId }) },
    },
    // In a cycle, an importer may read a variable before it has its value.
    ...(hasCycles && { optimization: { inlineConst: false } }),
    experimental: {
      // Shared code that was merged into an entry would tie the hash of every chunk to that of every other.
      chunkOptimization: !hash,
      onDemandWrapping: splits && !awaits,
    },
    onLog(_level, log) {
      const warning = explainWarning(log, graph);
      if (warning) inputs.reader.warn(warning);
    },
  };
  const suffix = hash ? `-[hash:${HASH_LENGTH}]` : '';
  const output: OutputOptions = {
    // rolldown has top-level await only in an ES module. Ours then has no import or export, and goes in a function.
    format: format === 'esm' || awaits ? 'esm' : 'iife',
    ...(format === 'script' && {
      codeSplitting: false,
      strict: false,
      ...scriptWrapper(graph, record, awaits, options),
    }),
    entryFileNames: ({ facadeModuleId }) =>
      `[name]${suffix}${posix.extname(starts.get(facadeModuleId ?? '')?.name ?? '.js')}`,
    chunkFileNames: `[name]${suffix}${planned[0]?.name.endsWith('.mjs') ? '.mjs' : '.js'}`,
    // Nothing is written. With this, the sources of a map are our ids, as seen from the chunk.
    dir: '.',
    hashCharacters: 'hex',
    sanitizeFileName: (name) => name.replaceAll('\0', ''),
    strictExecutionOrder: splits || awaits,
    polyfillRequire: false,
    minify: minify || 'dce-only',
    // A page may have another charset, and rolldown forgets which characters were written as escapes.
    charset: 'ascii',
    keepNames: !minify,
    comments: { legal: true, annotation: !minify, jsdoc: !minify },
    sourcemap: planned.some(({ entries }) => entries.some(({ sourceMap }) => sourceMap)) && 'hidden',
    sourcemapExcludeSources: true,
  };

  const chunks = await generate(input, output)
    .catch((error: unknown) => {
      if (!isOnlyTypesMissing(error, graph)) throw error;
      return generate({ ...input, shimMissingExports: true }, output);
    })
    .catch((error: unknown) => Promise.reject(explainFailure(error, graph)));
  for (const chunk of chunks) {
    const warning = checkTarget(chunk, options, awaits);
    if (warning) inputs.reader.warn(warning);
  }
  const records = recordsOf(chunks, starts, graph);
  return chunks.map((chunk, index) =>
    Object.assign(fileFor(chunk, entry, graph, hash === true), { output: records[index] }),
  );
}

async function generate(input: InputOptions, output: OutputOptions): Promise<OutputChunk[]> {
  const { rolldown } = library('rolldown');
  const build = await rolldown(input);
  try {
    return (await build.generate(output)).output.filter((chunk) => chunk.type === 'chunk');
  } finally {
    await build.close();
  }
}

/** The host's variables, as globalize gives them. A stand-in for `process` is added only if some use of it is left. */
function constantsOf({ env }: TraceRecord, globalName: string): Record<string, string> {
  const variables = Object.entries(env).filter(([name]) => isIdentifier(name));
  return {
    ...Object.fromEntries(variables.map(([name, value]) => [`process.env.${name}`, literal(value)])),
    'typeof process': `typeof ${globalName}.process`,
    process: '__galvatron_process',
    global: globalName,
    define: 'undefined',
  };
}
