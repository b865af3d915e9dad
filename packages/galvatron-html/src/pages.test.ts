import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { buildSite, SVG } from './testing/sites.js';

const FILES = {
  'a.svg': SVG,
  'a b.svg': SVG,
  'a&b.svg': SVG,
  'é€.svg': SVG,
  'a.css': 'a{top:0}',
  'a.js': 'out(1)',
  'b.js': 'import "./a.css"; out(2)',
};
const withoutHashes = (text) => text.replace(/-\w{10}(?=\.\w)/g, '-#');

async function rewritten(page, { files, name = 'index.html', ...settings } = {}) {
  const site = await buildSite(
    { ...FILES, ...files, [name]: page },
    { hash: true, pages: [name], ...settings },
  );
  expect(site.warnings).toEqual([]);
  return withoutHashes(site.text());
}

describe('URLs', () => {
  // Each `^` marks the place where a hash must come, and nothing else may change.
  test.for([
    "<IMG ALT=x SRC=a^.svg><LINK REL=StyleSheet HREF='a^.css' MEDIA=print crossorigin>",
    '<script defer async nonce="n" src=" a^.js "></script><script nomodule src=b^.js></script>',
    '<img src="a^.svg?v=1&amp;w=2#top"><img src="a%20b^.svg"><img src="/a^.svg">',
    '<img srcset="a^.svg, a%20b^.svg 2x,a^.svg?a,b 3x"><source srcset="data:image/png;base64,AA 1x, a^.svg 2x">',
    '<video poster=a^.svg src=a^.svg><track src=a^.svg></video><object data=a^.svg></object>',
    '<link rel="shortcut icon" href=a^.svg><link rel=preload as=image imagesrcset="a^.svg 1x"><meta property=og:image content=a^.svg>',
    '<p style="top:0;background:URL(&quot;a^.svg#x&quot;)"><p style=background:url(a^.svg)>',
    '<style>@import "a^.css"; /* url(no.svg) */ p{background:url( a^.svg )}</style>',
    '<template><img src=a^.svg></template><noscript><link rel=stylesheet href=a^.css></noscript>',
    '<svg><title/><use xlink:href="a^.svg#i"/><use href="#i"/><image href="a^.svg"/><script href="a^.js"/></svg><img src=a^.svg>',
    '<!-- <img src=no.svg> --><textarea><img src=no.svg></textarea><iframe><img src=no.svg></iframe><script>"<img src=no.svg>"</script>',
    '<a href="other.html"></a><a href=/route></a><img src=//example.com/a.svg><img src=""><script type=module src=https://example.com/a.js></script>',
    '<?php if ($a > 1) { echo "<img src=\'no.svg\'>"; } ?><img alt="<?= $a["b"] ?>" src=a^.svg><img src="<?= $url ?>/no.svg"><?php echo "<img src=no.svg>";',
    '{# <img src=no.svg> #}<img {% if a > 1 %}src="a^.svg"{% endif %}><img src="{{ asset("no.svg") }}"><img src={{ a }}>',
    '<style>@media print{#a{top:0}}</style><p>{{ is text</p><img src=a^.svg><script>if(a){{b}}/*#}*/</script>',
    '<img src="${a}.svg"><img src="%PUBLIC_URL%/no.svg"><img data-src=a^.svg><img data-src=not-a-file>',
  ])('%s', async (page) => {
    expect(await rewritten(page.replaceAll('^', ''))).toBe(page.replaceAll('^', '-#'));
  });

  test('entities are read, and a name is written so that it stays text', async () => {
    const files = { "x' onload='(a), `b`.svg": SVG };
    const page = '<img src=a&amp;b.svg><img src="&eacute;&euro;.svg"><img src="x\' onload=\'(a), `b`.svg">';
    expect(await rewritten(page, { files })).toBe(
      '<img src=a%26b-#.svg><img src="%C3%A9%E2%82%AC-#.svg"><img src="x%27%20onload%3D%27%28a%29%2C%20%60b%60-#.svg">',
    );
  });

  test('a URL that is still right keeps its bytes', async () => {
    const page = '<img src="./a b.svg"><img src=a&#38;b.svg><link rel=stylesheet href=/a.css>';
    expect(await rewritten(page, { hash: false })).toBe(page);
  });

  test('a URL with a template tag in its query is left, and its file is there', async () => {
    const page = '<link rel=stylesheet href="a.css?v={{ version }}">';
    const site = await buildSite({ ...FILES, 'index.html': page }, { hash: true });
    expect([site.text(), site.text('a.css')]).toEqual([page, 'a{top:0}']);
  });

  test.for([
    ['<base href="img/"><img src="c^.svg"><script type=module src="../a.js"></script>', '../index.page-#.js'],
    ['<base href="/img/x"><img src="c^.svg"><script type=module src="/a.js"></script>', '/index.page-#.js'],
    [
      '<base href="/shop/"><img src="/shop/a^.svg"><script type=module src="a.js"></script>',
      'index.page-#.js',
    ],
    ['<base href="https://example.com/"><img src="no.svg"><script type=module src="a.js"></script>', 'a.js'],
  ])('the base is obeyed in %s', async ([page, bundle]) => {
    expect(await rewritten(page.replace('^', ''), { files: { 'img/c.svg': SVG } })).toBe(
      page.replace('^', '-#').replace(/[./]*a\.js/, bundle),
    );
  });

  test('another host serves all that may come from there', async () => {
    const page =
      '<img src=a.svg><svg><use href=a.svg#i /></svg><script type=module src=a.js integrity=sha256-x></script>';
    expect(
      await rewritten(page, { trace: { publicPath: 'https://cdn.example/v 1' }, finisher: 'link' }),
    ).toMatch(
      '<img src=https://cdn.example/v%201/a-#.svg><svg><use href=a-#.svg#i /></svg><script defer crossorigin src=https://cdn.example/v%201/index.page-#.js integrity=sha256-',
    );
  });

  test('an integrity that still matches stays as it is', async () => {
    const page = `<script src=a.js integrity="sha256-old  sha512-${createHash('sha512').update('out(1)').digest('base64')}"></script>`;
    expect(await rewritten(page, { hash: false })).toBe(page);
  });
});

describe('module scripts', () => {
  test('the last one gives way to the bundle, and the lines keep their style', async () => {
    const lines = (...each) => each.join('\r\n');
    const page = lines(
      '<head>',
      '\t<link rel="modulepreload" href="a.js">',
      '\t<script type="module" async nonce="{{ n }}" src="a.js"></script>',
      '\t</head>',
      '<script defer src="a.js"></script>',
      '  <SCRIPT id=last TYPE=Module crossorigin async SRC=b.js></SCRIPT>',
    );
    expect(await rewritten(page, { finisher: 'link' })).toBe(
      lines(
        '<head>',
        '\t\t<link rel="stylesheet" href="index.page-#.css" nonce="{{ n }}" crossorigin>',
        '\t</head>',
        '<script defer src="a-#.js"></script>',
        '  <SCRIPT id=last defer nonce="{{ n }}" crossorigin async SRC=index.page-#.js></SCRIPT>',
      ),
    );
  });

  test('a bundle is async only if all its modules were', async () => {
    const page = '<script type=module src=a.js></script><script async type=module>out(2)</script>';
    expect(await rewritten(page)).toBe('<script  type=module src="index.page-#.js"></script>');
  });

  test("with no head, the stylesheet comes after the page's own", async () => {
    expect(await rewritten('<script type=module src=b.js></script><style>a{}</style><p>')).toBe(
      '<script type=module src=index.page-#.js></script><style>a{}</style><link rel="stylesheet" href="index.page-#.css"><p>',
    );
  });

  test('the tags that an XHTML page gets are XML', async () => {
    const page = '<script type="module" src="b.js"></script>';
    expect(await rewritten(page, { name: 'index.xhtml', finisher: 'link' })).toBe(
      '<link rel="stylesheet" href="index.page-#.css" /><script defer="" src="index.page-#.js"></script>',
    );
  });

  test('an inline module with a template tag stays in a template, and is bundled in a plain page', async () => {
    const page = '<script type=module>out("{{ name }}")</script>';
    expect(await rewritten(page, { name: 'index.twig' })).toBe(page);
    expect(await rewritten(page)).toBe('<script type=module src="index.page-#.js"></script>');
  });
});

describe('encodings', () => {
  const page = (image, script) => `<p>é€</p>\r\n<img src="${image}"><script ${script}</script>`;
  const windows1252 = (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');

  test.for([
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`), ''],
    ['windows-1252', windows1252, ' charset="utf-8"'],
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'), ' charset="utf-8"'],
    ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(), ' charset="utf-8"'],
    ['UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le'), ' charset="utf-8"'],
  ])('a page in %s stays in it', async ([, encode, charset]) => {
    const files = { ...FILES, 'index.html': encode(page('é€.svg', 'type=module>out("é€")')) };
    const site = await buildSite(files, { finisher: 'link', trace: { publicPath: '/' } });
    expect(site.outputs['index.html'].contents).toEqual(
      encode(page('/%C3%A9%E2%82%AC.svg', `defer src="/index.page.js"${charset}>`)),
    );
    expect(site.text('index.page.js')).toMatch(/\\(?:u00|x)e9\\u20ac/i);
  });

  test('a page that declares another encoding is read in that', async () => {
    const saved = Buffer.from('<meta charset=windows-1251><img src="\xff.svg">', 'latin1');
    const site = await buildSite({ 'index.html': saved, 'я.svg': SVG });
    expect([site.names, site.outputs['index.html'].contents]).toEqual([['index.html', 'я.svg'], saved]);
  });
});
