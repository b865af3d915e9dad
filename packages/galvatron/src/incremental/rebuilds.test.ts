import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { runs } from '#testing/runs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildInNewProcess, startBuilder } from './testing/gulp-builder.js';

const tsconfig = (options) => ({
  'tsconfig.json': JSON.stringify({
    compilerOptions: { target: 'es2022', jsx: 'react-jsx', paths: { '@/*': ['./src/one/*'] }, ...options },
  }),
});
const view = (imports, body) => ({ 'src/view.tsx': `${imports}\nexport const view = ${body};` });
const KIT = `import { first } from 'kit';`;

/** Each part of the project, and the states that it can be in. The first is sound. `N` changes with every save. */
const PARTS = {
  entry: ['', `import './spare';`].map((more) => ({
    'src/main.tsx': `import { view } from './view'; import { value } from './passes'; import './body'; import './look.css';
      import styles from './tile.module.css'; import '@/aliased'; import 'linked'; import './shadowed'; import './moves';${more}
      out(view, value, styles, process.env.SEEN, 'count00', N);`,
  })),
  body: [
    'export const body: number = N, mark = "count00";',
    'export const body = "é" + N;',
    'export const body = ;',
    'let a; let a;',
    'export {}; require(name + N);',
  ].map((text) => ({ 'src/body.ts': text })),
  imports: [
    view(KIT, '<p>{first + N}</p>'),
    view(`import { second } from 'kit';`, '<p>{second}</p>'),
    view(`${KIT} import { spare } from './spare';`, '[first, spare]'),
    view(`import { absent } from 'kit';`, 'absent'),
    view(
      `import logo from './logo.svg';`,
      '[logo, import("./spare"), new Worker(new URL("./spare.ts", import.meta.url))]',
    ),
  ],
  exports: [
    'export interface Shape {}; export const value = N;',
    'export class Shape { size!: number }; export const value = N;',
    'export interface Shape {}; export const other = N;',
  ].map((text) => ({ 'src/types.ts': text })),
  sheet: [
    'a { top: Npx }',
    '@import "./part.css"; a { background: url(logo.svg) }',
    'a { background: url(gone.svg) }',
  ].map((text) => ({ 'src/look.css': text })),
  classes: ['.tile { top: Npx }', '.plate { top: Npx }'].map((text) => ({ 'src/tile.module.css': text })),
  renamed: [
    { 'src/moves.ts': 'out(N);' },
    { 'src/moves.js': 'out(N);' },
    { 'src/moves/index.tsx': 'out(<b />);' },
    {},
  ],
  shadow: [{}, { 'src/shadowed.ts': 'out("nearer", N);' }],
  kit: [
    { main: 'index.js', sideEffects: false },
    { main: 'index.js' },
    { exports: './other.js', version: '2.0.0' },
  ]
    .map((fields) => JSON.stringify({ name: 'kit', ...fields }))
    .concat('{ broken')
    .map((text) => ({ 'node_modules/kit/package.json': text })),
  manifest: [{}, { 'package.json': '{ "name": "app", "type": "module" }' }],
  tsconfig: [
    tsconfig(),
    tsconfig({ jsxImportSource: 'other', target: 'es2017' }),
    tsconfig({ paths: { '@/*': ['./src/two/*'] } }),
    {},
  ],
  link: ['one', 'two'].map((name) => ({ 'node_modules/linked': { linkTo: `../packages/${name}` } })),
  nearer: [{}, { 'src/node_modules/kit/index.js': 'export const first = "near", second = N;' }],
};

const FIXED = {
  'src/passes.ts': `export { Shape, value } from './types';`,
  'src/spare.ts': 'export const spare = 1;',
  'src/shadowed/index.js': 'out("farther");',
  'src/one/aliased.ts': 'out(1);',
  'src/two/aliased.ts': 'out(2);',
  'src/part.css': 'b { top: 0 }',
  'src/logo.svg': '<svg />',
  'packages/one/index.js': 'exports.linked = 1;',
  'packages/two/index.js': 'exports.linked = 2;',
  'node_modules/kit/index.js': `export { first } from './first.js'; export { second } from './second.js';`,
  'node_modules/kit/first.js': 'export const first = 1;',
  'node_modules/kit/second.js': 'export const second = 2;',
  'node_modules/kit/other.js': 'export const first = -1, second = -2;',
  'node_modules/react/jsx-runtime.js': 'exports.jsx = () => "react";',
  'node_modules/other/jsx-runtime.js': 'exports.jsx = () => "other";',
};

function editedProject() {
  const root = project(FIXED);
  const states = {};
  let saves = 0;
  function save(part, state) {
    saves++;
    const files = PARTS[part][state];
    for (const [name, old] of Object.entries(PARTS[part][states[part]] ?? {}))
      if (!(name in files) || typeof old !== 'string')
        rmSync(join(root, name.replace(/(?<=^src\/(?:node_modules|moves))\/.*/, '')), { recursive: true });
    for (const [name, text] of Object.entries(files))
      writeFiles(root, { [name]: typeof text === 'string' ? text.replace(/\bN(?=\b|px)/g, saves) : text });
    states[part] = state;
  }
  for (const part of Object.keys(PARTS)) save(part, 0);
  return { root, states, save };
}

const EDITS = Object.entries(PARTS).flatMap(([part, states]) =>
  states.slice(1).map((_files, index) => [part, index + 1]),
);

const EDITS_EACH = runs({ quick: Math.ceil(EDITS.length / 2), full: EDITS.length });

// The second run trusts each file's stat, as a real session does for all but the last few saves.
test.for([
  [1, 0],
  [2, 60_000],
])(
  'after each random edit, a rebuild equals a clean build in a new process (seed %i)',
  { timeout: 300_000 },
  async ([seed, clockShift]) => {
    const { root, states, save } = editedProject();
    const builder = startBuilder(root, clockShift);
    const first = await builder.build();
    expect(first.problems).toEqual([]);
    const seen = new Set();

    async function step(part, state) {
      save(part, state);
      const [rebuilt, clean] = await Promise.all([builder.build(), buildInNewProcess(root)]);
      expect(rebuilt, `${part} ${state} in ${JSON.stringify(states)}`).toEqual(clean);
      seen.add(clean.outputs.join());
      return clean;
    }

    // Even when each run makes only some of the edits, the two together make them all.
    const chosen = seed === 1 ? EDITS.slice(0, EDITS_EACH) : EDITS.slice(-EDITS_EACH);
    const [edits] = fc.sample(fc.shuffledSubarray(chosen, { minLength: chosen.length }), {
      seed,
      numRuns: 1,
    });
    const others = fc.sample(fc.constantFrom('body', 'sheet', 'imports', ...Array(4).fill(undefined)), {
      seed,
      numRuns: edits.length,
    });
    for (const [turn, [part, state]] of edits.entries()) {
      const { outputs } = await step(part, state);
      // A file is saved again with only its numbers changed, perhaps while the build is broken.
      if (others[turn]) await step(others[turn], states[others[turn]]);
      if (outputs.length === 0) await step(part, 0);
    }
    // The comparison means little if most builds fail.
    expect(seen.size).toBeGreaterThan(edits.length * 0.8);
  },
);

const HEAP_EDITS = runs({ quick: 200, full: 500 });

test(
  `the heap stays flat over ${HEAP_EDITS} edits, while files come and go`,
  { timeout: 300_000 },
  async () => {
    const { root, save } = editedProject();
    const builder = startBuilder(root, 60_000);
    // If a build kept one of these, it would add 8 MB or more between the readings.
    const bulk = (edit) => `${edit} ${'bulk '.repeat(10_000)}`;
    let before;
    for (let edit = 0; edit < HEAP_EDITS; edit++) {
      if (edit % 5 === 0) {
        rmSync(join(root, 'src/come'), { recursive: true, force: true });
        writeFiles(root, {
          [`src/come/${edit}.ts`]: `import './${edit}.css'; out('${bulk(edit)}');`,
          [`src/come/${edit}.css`]: `a { content: '${bulk(edit)}' }`,
          'src/moves.ts': `import './come/${edit}';`,
        });
      } else if (edit % 5 === 1) writeFiles(root, { 'src/look.css': `a { content: '${bulk(edit)}' }` });
      else if (edit % 5 === 2) save('imports', edit % 3);
      else
        writeFiles(root, {
          'src/body.ts': `export const body = '${bulk(edit)}'${edit % 50 === 3 ? ' +' : ''};`,
        });
      expect((await builder.build()).problems).toHaveLength(edit % 50 === 3 ? 1 : 0);
      if (edit === HEAP_EDITS / 5 - 1) before = await builder.bytesInUse();
    }
    expect((await builder.bytesInUse()) - before).toBeLessThan(3_000_000);
  },
);
