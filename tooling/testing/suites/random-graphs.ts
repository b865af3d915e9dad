import fc from 'fast-check';

const SIZE = 6;
const index = fc.nat(SIZE - 1);

/**
 * ES module graphs. An import of a variable that has not been set yet is `undefined` in a bundle and an error in
 * Node, so every read goes through `read`, which takes the one for the other. The test supplies `nameOf`.
 */
export const esmGraphs = fc
  .array(
    fc.record({
      imports: fc.array(
        fc.record({
          from: index,
          how: fc.constantFrom('named', 'named', 'namespace', 'effect', 'star', 'pass'),
        }),
        { maxLength: 3 },
      ),
      declaration: fc.constantFrom('let', 'var', 'list', 'pattern'),
      update: fc.constantFrom(
        'count++',
        'count += 2',
        '[count] = [count + 3]',
        '({ a: count } = { a: count + 4 })',
        'for (count of [7]);',
      ),
      updater: fc.constantFrom('function', 'arrow'),
      defaultExport: fc.constantFrom('function', 'class', 'value'),
      awaits: fc.constantFrom(0, 0, 0, 1, 2),
      throws: fc.integer({ min: 0, max: 39 }).map((roll) => roll === 39),
    }),
    { minLength: SIZE, maxLength: SIZE },
  )
  .map((modules) =>
    Object.fromEntries(modules.map((module, self) => [`m${self}.mjs`, esmSource(module, self)])),
  );

function esmSource({ imports, declaration, update, updater, defaultExport, awaits, throws }, self) {
  const [count, bump] = [`count${self}`, `bump${self}`];
  const change = update.replaceAll('count', count);
  const heads = [];
  const reads = [];
  imports.forEach(({ from, how }, place) => {
    const path = `'./m${from}.mjs'`;
    const [c, b, d, ns] = ['c', 'b', 'd', 'ns'].map((name) => name + place);
    if (how === 'effect') heads.push(`import ${path}`);
    if (how === 'star') heads.push(`export * from ${path}`);
    if (how === 'pass')
      heads.push(`export { count${from} as passed${self}_${place}, default as shared${place} } from ${path}`);
    if (how === 'named') {
      heads.push(`import ${d}, { count${from} as ${c}, bump${from} as ${b} } from ${path}`);
      reads.push(
        `read(() => ${c})`,
        `read(() => ${c} === undefined ? undefined : ${b}())`,
        `read(() => ${c})`,
        `read(() => nameOf(${d}))`,
      );
    }
    if (how === 'namespace') {
      heads.push(`import * as ${ns} from ${path}`);
      reads.push(
        `Object.getOwnPropertyNames(${ns}).map((key) => key + ':' + read(() => nameOf(${ns}[key]) ?? ${ns}[key])).join()`,
      );
    }
  });

  return [
    ...heads,
    'function read(get) { try { return get() } catch { return undefined } }',
    `const look = (when) => out(['m${self}', when, ${reads.join(', ')}].join(' '))`,
    `look('start')`,
    {
      let: `export let ${count} = 0`,
      var: `export var ${count} = 0`,
      list: `let ${count} = 0\nexport { ${count} }`,
      pattern: `export let { ${count}, other${self} } = { ${count}: 0, other${self}: 1 }`,
    }[declaration],
    updater === 'function'
      ? `export function ${bump}() { ${change} }`
      : `export const ${bump} = () => { ${change} }`,
    ...Array.from({ length: awaits }, (_, turn) => `await null\nlook('awaited ${turn}')`),
    {
      function: 'export default function () {}',
      class: 'export default class {}',
      value: `export default { name: 'v${self}' }`,
    }[defaultExport],
    throws ? `throw new Error('m${self} failed')` : `${bump}()`,
    `look('end')`,
    `later.push(() => look('later'))`,
  ].join('\n');
}

export const commonJsGraphs = fc
  .array(
    fc.array(
      fc.record({
        other: index,
        act: fc.constantFrom('require', 'require', 'try', 'lazy', 'assign', 'replace', 'throwOnce', 'return'),
      }),
      { maxLength: 6 },
    ),
    { minLength: SIZE, maxLength: SIZE },
  )
  .map((modules) =>
    Object.fromEntries(modules.map((acts, self) => [`m${self}.cjs`, commonJsSource(acts, self)])),
  );

function commonJsSource(acts, self) {
  const lines = acts.map(({ act, other }, place) => {
    const look = `out('m${self} sees ' + JSON.stringify(require('./m${other}.cjs')))`;
    return {
      require: look,
      try: `try { ${look} } catch (error) { out('m${self} caught ' + error.message) }`,
      lazy: `later.push(function () { ${look} })`,
      assign: `exports.p${place} = ${other}`,
      replace: `module.exports = { r${place}: this === module.exports }`,
      throwOnce: `if (!later.m${self}) { later.m${self} = true; throw new Error('m${self} failed') }`,
      return: `if (${other} === 0) return`,
    }[act];
  });
  return [`out('m${self} runs ' + module.loaded)`, ...lines].join(';\n');
}

/**
 * A package of barrels and leaves, and a program that asks it for some names. Every module passes on the names of
 * later ones. Leaves may import any other leaf, so there are cycles. The manifest says truly which have effects.
 */
export const barrelGraphs = fc
  .record({
    barrels: fc.array(
      fc.array(
        fc.record({
          from: fc.nat(2 * SIZE),
          how: fc.constantFrom('named', 'named', 'star', 'star', 'listed', 'namespace', 'effect'),
        }),
        { minLength: 1, maxLength: 5 },
      ),
      { minLength: 3, maxLength: 3 },
    ),
    leaves: fc.array(
      fc.record({
        uses: fc.option(index, { freq: 2 }),
        hasEffect: fc.constantFrom(false, false, false, true),
      }),
      {
        minLength: SIZE,
        maxLength: SIZE,
      },
    ),
    asks: fc.array(
      fc.record({
        barrel: fc.nat(2),
        name: fc.nat(99),
        how: fc.constantFrom('named', 'named', 'named', 'named', 'namespace'),
      }),
      {
        minLength: 2,
        maxLength: 3,
      },
    ),
  })
  .map(barrelFiles);

function barrelFiles({ barrels, leaves, asks }) {
  const [files, names, effects] = [{}, {}, new Set()];
  const add = (file, source, exported, imported, hasEffect) => {
    files[`node_modules/p/${file}`] = source;
    names[file] = [...new Set(exported)];
    if (hasEffect || imported.some((other) => effects.has(other))) effects.add(file);
  };
  // Once for each leaf, so that an effect reaches all who import it.
  for (let round = 0; round < SIZE; round++) {
    leaves.forEach(({ uses, hasEffect }, self) => {
      const other = uses === null || uses === self ? undefined : `v${uses}.mjs`;
      const lines = [
        other ? `import { v${uses} as other } from './${other}'` : 'const other = 0',
        `export var v${self} = 'v${self}(' + other + ')', w${self} = ${self}`,
        hasEffect ? `out('v${self} ran')` : '',
      ];
      add(`v${self}.mjs`, lines.join('\n'), [`v${self}`, `w${self}`], [other], hasEffect);
    });
  }
  barrels.forEach((statements, self) => {
    const targets = Object.keys(names);
    const chosen = statements.map(({ from, how }) => ({
      how,
      target: targets.at(-1 - (from % targets.length)),
    }));
    const lines = chosen.map(({ target, how }, place) => {
      const [own, name, from] = [
        `b${self}_${place}`,
        names[target][place % names[target].length],
        `from './${target}'`,
      ];
      return {
        named: [`export { ${name} as ${own} } ${from}`, own],
        star: [`export * ${from}`, ...names[target]],
        listed: [`import { ${name} as ${own} } ${from}\nexport { ${own} }`, own],
        namespace: [`export * as ${own} ${from}`, own],
        effect: [`import './${target}'\nexport { ${name} as ${own} } ${from}`, own],
      }[how];
    });
    const imported = chosen.map(({ target }) => target);
    add(
      `b${self}.mjs`,
      lines.map(([line]) => line).join('\n'),
      lines.flatMap((line) => line.slice(1)),
      imported,
      false,
    );
  });

  const main = asks.map(({ barrel, name, how }, place) => {
    const [file, own] = [`b${barrel}.mjs`, `a${place}`];
    const wanted = names[file][name % names[file].length];
    return {
      named: `import { ${wanted} as ${own} } from 'p/${file}'; show(${own})`,
      namespace: `import * as ${own} from 'p/${file}'; show(${own})`,
    }[how];
  });
  return {
    ...files,
    'node_modules/p/package.json': JSON.stringify({
      name: 'p',
      sideEffects: effects.size > 0 && [...effects],
    }),
    'main.mjs': ['const show = (value) => out(JSON.stringify(value))', ...main].join('\n'),
  };
}
