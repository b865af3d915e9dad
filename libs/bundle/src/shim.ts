import { assignmentsToThis, type Scan, type Scanner } from '#libs/scan';
import type { Shim } from '#contracts';
import { insert, type Rewrite } from './edits.js';
import { globalEdits, PAGE } from './globals.js';
import { globalPath } from './host.js';
import { isIdentifier, literal } from './literal.js';

const HOST_NAMES = ['define', 'require', 'requirejs', 'module', 'exports'];
const NEEDED = '__galvatron_needed';
const EXPORTS = '__galvatron_exports';
const VALUE = '__galvatron_value';

/**
 * Puts a shimmed script in a function of its own, with code around it that does what the shim says. The result is
 * ordinary CommonJS or AMD, so it asks nothing new of a runtime.
 */
export function shimRewrite(path: string, scan: Scan, shim: Shim, scanner: Scanner): Rewrite {
  const { needs = [], starts = [], exports, init, config } = shim;
  const { source, format } = scan;
  const script = { path, source, language: 'js' } as const;
  const edits = shim.globals ? scanner.withTree(script, ({ program }) => globalEdits(program)) : [];
  const parameters = new Map<string, string>();
  if (shim.exportsThis) {
    const assignments = scanner.withTree(script, ({ program }) => assignmentsToThis(program));
    for (const { name, node } of assignments) edits.push(insert(node.start, `${EXPORTS}.${name}=`));
    parameters.set(EXPORTS, 'exports');
  }
  if (config !== undefined && format === 'amd') parameters.set('define', defineWithConfig(config));
  // A transpiler may have added calls of `require` for its helpers.
  const callsRequire = scan.requests.some(({ kind, start }) => kind === 'require' && start > 0);
  const hidden =
    shim.format === 'script' ? HOST_NAMES.filter((name) => name !== 'require' || !callsRequire) : [];

  const before = needs.map(({ specifier, global }) => {
    const load = `${NEEDED}.push(${VALUE}=require(${literal(specifier)}));`;
    return global === undefined ? load : load + assignGlobal(global);
  });
  const givesValue = format !== 'amd' && (exports !== undefined || init !== undefined);
  const after = [
    givesValue ? `module.exports=${init ? `(${init}).apply(${PAGE},${NEEDED})||` : ''}${VALUE}();` : '',
    starts.length > 0 ? `require(${literal(starts)});` : '',
  ];
  // The innermost function keeps the script's "use strict" first, and lets it declare any of the names again.
  return {
    head:
      `var ${PAGE}=typeof globalThis=="object"?globalThis:self,${NEEDED}=[],${VALUE};${before.join('')}` +
      `${VALUE}=(function(${[...parameters.keys(), ...hidden].join()}){return function(){`,
    edits,
    tail:
      `\n${givesValue ? `;return function(){return ${readExport(exports)}}` : ''}}})(${[...parameters.values()].join()})` +
      `.call(${format === 'cjs' ? 'this' : PAGE});${after.join('')}`,
  };
}

/** Of an ES module, old code wants the default export. */
function assignGlobal(name: string): string {
  const places = globalPath(name).map((_key, index, keys) => PAGE + accessOf(keys.slice(0, index + 1)));
  const holders = places.slice(0, -1).map((place) => `${place}=${place}||{};`);
  const value = `${VALUE}&&${VALUE}.__esModule&&"default" in ${VALUE}?${VALUE}["default"]:${VALUE}`;
  return `${holders.join('')}${places.at(-1)}=${value};`;
}

/** The first name may be the script's own variable or a global. As in RequireJS, what is not there is undefined. */
function readExport(name: string | undefined): string {
  if (name === undefined) return 'void 0';
  const [first = '', ...rest] = globalPath(name);
  if (!isIdentifier(first)) return PAGE + accessOf([first]);
  const steps = rest.map((_key, index) => `&&${first}${accessOf(rest.slice(0, index + 1))}`);
  return `typeof ${first}=="undefined"?void 0:${first}${steps.join('')}`;
}

function accessOf(keys: string[]): string {
  return keys.map((key) => `[${literal(key)}]`).join('');
}

/** A `define` that sets `module.config` before the factory runs. It is on one line, so that lines keep their numbers. */
function defineWithConfig(config: unknown): string {
  return `(function (define, config) {
    function configured() {
      var given = [].slice.call(arguments), factory = given.pop();
      if (typeof factory != "function") return define.apply(null, arguments);
      var list = Array.isArray(given[given.length - 1]) ? given.pop() : ["require", "exports", "module"];
      var at = list.indexOf("module");
      if (at < 0) return define.apply(null, arguments);
      define.apply(null, given.concat([list, function () {
        arguments[at].config = function () { return config; };
        return factory.apply(this, arguments);
      }]));
    }
    configured.amd = define.amd;
    return configured;
  })(define, ${literal(config)})`.replace(/\n */g, '');
}
