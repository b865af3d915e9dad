import { expect, test } from 'vitest';
import { openPage } from '#testing/browser';
import { project } from '#testing/project';
import { byName, linked } from './testing/linking.js';

const SITE = {
  'home.js': `import './first.js'; import { greet } from './shared.js'; out(greet('home')); window.go = { cart: () => import('./cart.js'), help: () => import('./help.js') }`,
  'about.js': `import { greet } from './shared.js'; import './first.js'; out(greet('about'))`,
  'first.js': `out('first'); export {}`,
  'shared.js': `out('shared'); export const greet = (name) => 'hello ' + name`,
  'money.js': 'export const price = (cents) => `${cents / 100} €`',
  'cart.js': `import { greet } from './shared.js'; import { price } from './money.js'; export default greet(price(window.cents))`,
  'help.js': `import { greet } from './shared.js'; import dot from './dot.svg'; export default greet(dot)`,
  'dot.svg': '<svg/>',
};
const OPTIONS = { entry: ['home.js', 'about.js'], format: 'esm', minify: true };

const pageOf = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/${script}"></script>`;
const namesOf = (requests) =>
  requests.map((url) => new URL(url).pathname.slice(1)).filter((name) => name.endsWith('.js'));

test.for([false, true])(
  'a lazy chunk is fetched when it is asked for, and two pages share a chunk (hash: %s)',
  async (hash, context) => {
    const output = byName(await linked(SITE, { ...OPTIONS, hash }));
    const nameOf = (name) => (hash ? JSON.parse(output['manifest.json'])[name] : name);
    const root = project({
      ...output,
      'home.html': pageOf(nameOf('home.js')),
      'about.html': pageOf(nameOf('about.js')),
    });
    const holding = (text) => Object.keys(output).filter((name) => output[name].includes(text));
    const [[shared, ...copies], [cart]] = [holding('hello '), holding('window.cents')];

    const home = await openPage(context, root, 'home.html');
    const about = await openPage(context, root, 'about.html');
    // Each page runs the same two modules in its own order.
    expect([await home.log(), await about.log()]).toEqual([
      ['first', 'shared', 'hello home'],
      ['shared', 'first', 'hello about'],
    ]);
    expect(copies).toEqual([]);
    for (const { requests } of [home, about]) expect(namesOf(requests)).toContain(shared);

    const before = namesOf(home.requests);
    expect(before).not.toContain(cart);
    expect(await home.page.evaluate('window.cents = 250, go.cart().then((cart) => cart.default)')).toBe(
      'hello 2.5 €',
    );
    expect(namesOf(home.requests).slice(before.length)).toEqual([cart]);
    expect([...home.errors, ...about.errors]).toEqual([]);
  },
);

test('editing one lazy module changes only its name and that of the entry which names it', async () => {
  const manifestOf = async (files) =>
    JSON.parse(byName(await linked(files, { ...OPTIONS, hash: true }))['manifest.json']);
  const before = await manifestOf(SITE);
  const after = await manifestOf({ ...SITE, 'cart.js': `${SITE['cart.js']} + '!'` });
  expect(Object.keys(before)).toEqual(expect.arrayContaining(['about.js', 'help.js', 'dot.svg']));
  expect(Object.keys(before).filter((name) => before[name] !== after[name])).toEqual(['cart.js', 'home.js']);
});

test('that holds too when lazy modules share code with the only entry', async () => {
  const manifestOf = async (files) =>
    JSON.parse(byName(await linked(files, { ...OPTIONS, entry: 'home.js', hash: true }))['manifest.json']);
  const before = await manifestOf(SITE);
  const after = await manifestOf({ ...SITE, 'money.js': SITE['money.js'].replace('€', '$') });
  expect(Object.keys(before).filter((name) => before[name] !== after[name])).toEqual(['cart.js', 'home.js']);
});

test('a new image or worker gives new names to the scripts that name it', async () => {
  const files = {
    'main.js': `new Worker(new URL('./job.js', import.meta.url))`,
    'job.js': `import dot from './dot.svg'; postMessage(dot); new Worker(new URL('./job.js', import.meta.url))`,
    'dot.svg': '<svg/>',
  };
  const [before, after] = [
    byName(await linked(files, { hash: true })),
    byName(await linked({ ...files, 'dot.svg': '<svg></svg>' }, { hash: true })),
  ];
  const manifest = JSON.parse(before['manifest.json']);
  expect(Object.keys(manifest)).toEqual(['dot.svg', 'job.worker.js', 'main.js']);
  expect(before[manifest['main.js']]).toContain(manifest['job.worker.js']);
  expect(before[manifest['job.worker.js']]).toContain(manifest['dot.svg']);
  expect(Object.keys(after).filter((name) => name in before)).toEqual(['manifest.json']);
});
