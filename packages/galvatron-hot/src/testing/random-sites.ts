const COUNT = 9;
const FORMATS = ['esm', 'esm', 'cjs', 'amd'];

/**
 * A program whose modules each add their own number to those of their imports. A module that accepts itself is a view,
 * which shows its sum in `window.views` and exports nothing that an importer could keep a stale copy of.
 */
export function randomSite(seed) {
  let state = seed * 7919;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const someAfter = (index) =>
    Array.from({ length: COUNT }, (_, other) => other).filter((other) => other > index && below(4) === 0);
  const modules = Array.from({ length: COUNT }, (_, index) => ({
    format: index === 0 ? 'esm' : FORMATS[below(FORMATS.length)],
    isView: index === 0 || below(3) === 0,
    number: below(100),
    imports: someAfter(index),
    extra: 0,
    throws: false,
  }));
  let order = 0;

  const changes = [
    (module) => (module.number = below(1000)),
    (module) => (module.number = below(1000)),
    (module, index) => (module.imports = someAfter(index)),
    (module, index) => (module.imports = someAfter(index)),
    (module) => module.extra++,
    (module) => (module.format = FORMATS[below(FORMATS.length)]),
    (module) => (module.throws = true),
    () => order++,
  ];
  return {
    files: () => ({
      ...Object.fromEntries(modules.map((module, index) => [`m${index}.js`, sourceOf(module, index)])),
      'main.js': `import './m0.js'; import './a.css';
        window.seen = () => ({ ...window.views, order: getComputedStyle(document.body).order });`,
      'a.css': `body { order: ${order} }`,
    }),
    change() {
      const index = below(COUNT);
      changes[below(changes.length)](modules[index], index);
    },
    mend: () => modules.forEach((module) => (module.throws = false)),
  };
}

function sourceOf({ format, isView, number, imports, extra, throws }, index) {
  const hot = format === 'esm' ? 'import.meta.hot' : 'module.hot';
  const names = imports.map((other) => `m${other}`);
  const view = `(window.views ??= {}).m${index} = sum; ${hot}.accept(); ${hot}.prune(() => delete views.m${index});`;
  const body = `const sum = ${[number, ...names.map((name) => `${name}.value`)].join(' + ')};
    ${throws ? "throw new Error('on purpose');" : ''} ${isView ? view : ''} const value = ${isView ? 0 : 'sum'};`;
  const exports = `{ value, extra${extra}: 0 }`;
  if (format === 'amd')
    return `define(['module', ${names.map((name) => `'./${name}.js'`)}], function (${['module', ...names]}) { ${body} return ${exports}; });`;
  if (format === 'cjs')
    return `${names.map((name) => `const ${name} = require('./${name}.js');`).join('')} ${body} module.exports = ${exports};`;
  return `${names.map((name) => `import * as ${name} from './${name}.js';`).join('')} ${body} export { value, value as extra${extra} };`;
}
