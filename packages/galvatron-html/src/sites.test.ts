import { describe, expect, test } from 'vitest';
import { openPage, openUrl, serveFolder } from '#testing/browser';
import { buildSite, SVG } from './testing/sites.js';

const SITE = {
  'src/index.html': '<!doctype html><script type="module" src="js/home.js"></script>',
  'src/shop/cart.html': `<!doctype html>
<html>
  <head>
    <link rel="stylesheet" href="../css/page.css">
    <link rel="stylesheet" href="../../node_modules/kit/kit.css">
    <script src="/vendor/old.js"></script>
  </head>
  <body>
    <img id="logo" src="../img/a b.svg">
    <script type="module" src="../js/cart.js"></script>
    <script type="module">
      import { count } from '../js/shared.js';
      import dot from '../img/a b.svg';
      const style = (name) => getComputedStyle(document.body)[name];
      out(count(), OLD, ['top', 'left', 'right', 'bottom', 'zIndex'].map(style));
      import('../js/lazy.js').then(async () => {
        const image = Object.assign(new Image(), { src: dot });
        const background = Object.assign(new Image(), { src: style('backgroundImage').slice(5, -2) });
        await Promise.all([image, background, logo].map((each) => each.decode()));
        out(style('top'), 'done');
      });
    </script>
  </body>
</html>`,
  'src/js/home.js': "import './shared.js'; import './home.css';",
  'src/js/cart.js': "import { count } from './shared.js'; import './cart.css'; out(count());",
  'src/js/shared.js': 'let calls = 0; export const count = () => ++calls;',
  'src/js/lazy.js': "import './lazy.css';",
  'src/js/home.css': 'body { right: 9px }',
  'src/js/cart.css': 'body { left: 2px }',
  'src/js/lazy.css': 'body { top: 3px }',
  'src/css/page.css': '@import "more.css"; body { top: 1px; left: 1px; background: url(../img/back.svg) }',
  'src/css/more.css': 'body { bottom: 4px }',
  'src/vendor/old.js': 'var OLD = typeof require == "function" ? require("not-traced") : "global";',
  'src/img/a b.svg': SVG,
  'src/img/back.svg': SVG,
  'node_modules/kit/kit.css': 'body { z-index: 5 }',
};

describe.for(['concat', 'link', 'esm'])('with %s', (finisher) => {
  test.for([
    ['auto', false, ''],
    ['auto', true, ''],
    ['/', true, ''],
    ['/site/', false, 'site/'],
  ])('a site runs with publicPath %s and hash %s', async ([publicPath, hash, folder], context) => {
    const pages = ['index.html', 'shop/cart.html'];
    const site = await buildSite(SITE, { pages, base: 'src', finisher, hash, trace: { publicPath } });
    expect(site.warnings).toEqual([]);
    const { log, errors } = await openPage(context, site.write(folder), `${folder}shop/cart.html`);
    await expect.poll(log).toEqual([1, 2, 'global', ['1px', '2px', 'auto', '4px', '5'], '3px', 'done']);
    expect(errors).toEqual([]);
    expect(site.built).toHaveLength(site.names.length);
  });

  test('an import map is obeyed, for files of the project and for others', async (context) => {
    const remote = 'data:text/javascript,export default 1; export const two = 2';
    const imports = { remote, near: './lib/near.js', 'lib/': './lib/' };
    const site = await buildSite(
      {
        'index.html': `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="main.js"></script>`,
        'main.js':
          "import one, { two } from 'remote'; import three from 'near'; import four from 'lib/far.js'; out(one, two, three, four);",
        'lib/near.js': 'export default 3;',
        'lib/far.js': 'export default 4;',
      },
      { finisher, hash: true },
    );
    const { log, errors } = await openPage(context, site.write());
    expect([await log(), errors, site.warnings]).toEqual([[1, 2, 3, 4], [], []]);
  });

  test('a module in a template runs only when the template is used', async (context) => {
    const page =
      '<body><template id="t"><script type="module" src="later.js"></script></template><script type="module">out("page")</script>';
    const site = await buildSite({ 'index.html': page, 'later.js': 'out("later")' }, { finisher });
    const opened = await openPage(context, site.write());
    expect(await opened.log()).toEqual(['page']);
    await opened.page.evaluate('document.body.append(document.importNode(t.content, true))');
    await expect.poll(opened.log).toEqual(['page', 'later']);
  });

  test('the browser accepts each integrity that was made again', async (context) => {
    const page =
      '<link rel=stylesheet href=a.css integrity=sha256-old><body><script type=module src=a.js integrity="sha384-old"></script>';
    const site = await buildSite(
      {
        'index.html': page,
        'a.css': '@import "b.css";',
        'b.css': 'body { top: 1px }',
        'c.css': 'body { left: 2px }',
        'a.js': "import './c.css'; const { top, left } = getComputedStyle(document.body); out(top, left);",
      },
      { finisher, hash: true },
    );
    expect(site.text().match(/integrity="?sha\d+-[\w+/=]{40}/g)).toHaveLength(3);
    expect(await (await openPage(context, site.write())).log()).toEqual(['1px', '2px']);
  });
});

test.for([
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['ASCII that declares windows-1252', (text) => Buffer.from(`<meta charset="windows-1252">${text}`)],
])('the bundle and the stylesheet of a page in %s are read as UTF-8', async ([, encode], context) => {
  const files = {
    'index.html': encode('<body><script type="module" src="a.js"></script>'),
    'a.js': "import './a.css'; out('é€', getComputedStyle(document.body).fontFamily);",
    'a.css': 'body { font-family: é€ }',
  };
  const site = await buildSite(files, { finisher: 'concat' });
  const url = await serveFolder(site.write());
  // Many servers name no charset.
  const withNoCharset = (page) =>
    page.route('**/index*', async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, contentType: response.headers()['content-type'].split(';')[0] });
    });
  expect(await (await openUrl(context, `${url}index.html`, withNoCharset)).log()).toEqual(['é€', 'é€']);
});
