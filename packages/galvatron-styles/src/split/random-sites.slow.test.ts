import { expect, test } from 'vitest';
import { openPage } from '#testing/browser';
import { runs } from '#testing/runs';
import { buildSite, FINISHERS } from '../testing/sites.js';

const SEEDS = Number(process.env.SEEDS ?? runs({ quick: 8, full: 32 }));
const [ENTRIES, MODULES, SHEETS] = [3, 9, 10];
const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const PAIRS = upTo(SHEETS).flatMap((a) => upTo(a + 1).map((b) => [a, b]));

function randomFrom(seed) {
  let state = seed * 7919 + 1;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** The first modules are entries. A module may import any later one, now and then an earlier one, and load any. */
function randomModules(random) {
  const other = () => ENTRIES + random(MODULES);
  return upTo(ENTRIES + MODULES).map((index) => ({
    imports: upTo(1 + random(4)).flatMap(() => {
      if (random(5) < 3) return { sheet: random(SHEETS) };
      const module = other();
      return module > index || (module < index && random(4) === 0) ? { module } : [];
    }),
    lazy: upTo(index < ENTRIES ? 2 + random(2) : random(2)).map(other),
  }));
}

/** Every two sheets set one property, so the computed style shows which have loaded, and in which order. */
function sourcesOf(modules) {
  const sheets = upTo(SHEETS).map((sheet) => {
    const own = PAIRS.filter((pair) => pair.includes(sheet));
    return [`s${sheet}.css`, `body { ${own.map(([a, b]) => `--p${a}-${b}: ${sheet}`).join('; ')} }`];
  });
  const scripts = modules.map(({ imports, lazy }, index) => [
    `m${index}.js`,
    [
      ...lazy.map(
        (target) => `(window.loaders ||= {})['${index} ${target}'] = () => import('./m${target}.js');`,
      ),
      ...imports.map(({ sheet, module }) =>
        module ? `import './m${module}.js';` : `import './s${sheet}.css';`,
      ),
    ].join('\n'),
  ]);
  return Object.fromEntries([...sheets, ...scripts]);
}

/** What a browser would do if it applied each sheet when it is first imported. Gives the steps, and the style after each. */
function visitOf(modules, entry, random) {
  const [ran, applied, loaders] = [new Set(), new Set(), []];
  const run = (index) => {
    if (ran.has(index)) return;
    ran.add(index);
    for (const { sheet, module } of modules[index].imports) {
      if (module) run(module);
      else applied.add(sheet);
    }
    loaders.push(...modules[index].lazy.map((target) => [index, target]));
  };
  const style = () =>
    PAIRS.map((pair) => [...applied].findLast((sheet) => pair.includes(sheet)) ?? '').join();
  run(entry);
  const visit = { steps: [], styles: [style()] };
  while (loaders.length > 0) {
    const [[importer, target]] = loaders.splice(random(loaders.length), 1);
    run(target);
    visit.steps.push(`${importer} ${target}`);
    visit.styles.push(style());
  }
  return visit;
}

/** Runs in the page. */
async function stylesAfter([steps, pairs]) {
  const style = () =>
    pairs.map(([a, b]) => getComputedStyle(document.body).getPropertyValue(`--p${a}-${b}`)).join();
  const styles = [style()];
  for (const step of steps) styles.push(await window.loaders[step]().then(style));
  return styles;
}

test.for(upTo(SEEDS))(
  'each page of random site %i has the styles of its imports, before and after each import()',
  async (seed, context) => {
    const random = randomFrom(seed);
    const modules = randomModules(random);
    const finishers = Object.values(FINISHERS);
    const isForProduction = Math.floor(seed / finishers.length) % 2 === 1;
    const options = { hash: isForProduction, minify: isForProduction };
    const entries = upTo(ENTRIES).map((index) => `m${index}.js`);
    const finish = finishers[seed % finishers.length](options);
    const { dist } = await buildSite(sourcesOf(modules), { entries, finish, ...options });

    const { page, errors, requests } = await openPage(context, dist(), 'pages/of/m0.js.html');
    for (const entry of upTo(ENTRIES)) {
      if (entry > 0) await page.goto(new URL(`m${entry}.js.html`, page.url()).href);
      const { steps, styles } = visitOf(modules, entry, random);
      expect(await page.evaluate(stylesAfter, [steps, PAIRS])).toEqual(styles);
      const sheets = requests.splice(0).filter((url) => url.endsWith('.css'));
      expect(sheets).toEqual([...new Set(sheets)]);
    }
    expect(errors).toEqual([]);
  },
);
