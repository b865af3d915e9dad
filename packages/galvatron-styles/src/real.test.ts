import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import gulp from 'gulp';
import less from 'gulp-less';
import gulpSass from 'gulp-sass';
import * as sass from 'sass';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { run, traced } from './testing/building.js';
import { look } from './testing/pages.js';

/** Installed by pnpm, so each package is a link into a store that lies outside this folder. */
const home = join(import.meta.dirname, '..');
const site = (files = {}) => project({ node_modules: { linkTo: join(home, 'node_modules') }, ...files });

const BODY = `
  <div class="container"><div class="row"><p class="col-4 col-xs-4 lead">a</p></div></div>
  <a class="btn btn-primary">b</a><select class="form-select form-control"></select>
  <i class="glyphicon glyphicon-star"></i><i class="fa fa-star"></i><i class="fa-brands fa-github"></i>
  <a class="leaflet-control-layers-toggle"></a><b class="leaflet-default-icon-path"></b>
  <div class="slick-loading"><div class="slick-list"></div></div><button class="slick-prev"></button>
  <div class="ui-widget ui-widget-content ui-state-disabled"><span class="ui-icon ui-icon-heart"></span></div>`;

const SETS = {
  'Bootstrap 3, Font Awesome 4, slick and jQuery UI': [
    'bootstrap3/dist/css/bootstrap.css',
    'bootstrap3/dist/css/bootstrap-theme.min.css',
    'font-awesome/css/font-awesome.css',
    'slick-carousel/slick/slick.css',
    'slick-carousel/slick/slick-theme.css',
    'jquery-ui/themes/base/all.css',
  ],
  'Bootstrap 5, Font Awesome 7 and Leaflet': [
    'bootstrap/dist/css/bootstrap.css',
    '@fortawesome/fontawesome-free/css/all.min.css',
    'leaflet/dist/leaflet.css',
  ],
};

async function expectSameLook(context, { bytes, names, warnings }, expected) {
  expect(warnings).toEqual([]);
  expect(names.filter((name) => name.startsWith('..'))).toEqual([]);
  expect(expected.failed).toEqual([]);
  expect(expected.fonts).not.toEqual([]);
  const sheets = names.filter((name) => name.endsWith('.css'));
  expect(sheets).toHaveLength(1);
  expect(await look(context, project(bytes), sheets, BODY)).toEqual(expected);
}

test.for(Object.keys(SETS))(
  '%s look the same joined, and joined, minified and hashed',
  async (set, context) => {
    const root = site();
    const sheets = SETS[set].map((name) => `node_modules/${name}`);
    const expected = await look(context, root, sheets, BODY);

    const plain = await run(root, sheets, { name: 'app.css' });
    await expectSameLook(context, plain, expected);

    const fromTrace = sheets.map((name) => traced(root, name, { path: realpathSync(join(root, name)) }));
    const small = await run(root, fromTrace, { name: 'css/app.css', minify: true, hash: true });
    await expectSameLook(context, small, expected);
    const { 'css/app.css': hashed } = JSON.parse(small.text['manifest.json']);
    expect(small.text[hashed].length).toBeLessThan(plain.text['app.css'].length * 0.9);
  },
);

test('the old hacks in real sheets do not stop `target`', async (context) => {
  const root = site();
  const sheets = Object.values(SETS)[0].map((name) => `node_modules/${name}`);
  const { bytes, text, warnings } = await run(root, sheets, {
    name: 'app.css',
    target: 'es2017',
    minify: true,
  });
  const { failed, fonts } = await look(context, project(bytes), ['app.css'], BODY);
  expect({ warnings, failed, fonts }).toEqual({
    warnings: [],
    failed: [],
    fonts: ['FontAwesome', 'Glyphicons Halflings', 'slick'],
  });
  expect(text['app.css']).toContain('Font Awesome 4.7.0 by');
});

const COMPILED = {
  'gulp-less': {
    entry: 'src/site.less',
    source: `
      @import '../node_modules/bootstrap3/less/bootstrap';
      @import '../node_modules/font-awesome/less/font-awesome';`,
    plugin: () => less(),
    originals: ['bootstrap3/dist/css/bootstrap.css', 'font-awesome/css/font-awesome.css'],
  },
  'gulp-sass': {
    entry: 'src/site.scss',
    source: `
      @import '../node_modules/font-awesome/scss/font-awesome';
      @import '../node_modules/slick-carousel/slick/slick-theme.scss', '../node_modules/leaflet/dist/leaflet';`,
    plugin: () => gulpSass(sass).sync({ logger: sass.Logger.silent }),
    originals: [
      'font-awesome/css/font-awesome.css',
      'slick-carousel/slick/slick-theme.css',
      'leaflet/dist/leaflet.css',
    ],
  },
};

test.for(Object.keys(COMPILED))(
  'after %s, the fonts and images of partials load, with or without maps',
  async (name, context) => {
    const { entry, source, plugin, originals } = COMPILED[name];
    const root = site({ [entry]: source });
    const [compiled] = await collect(gulp.src(entry, { cwd: root, sourcemaps: true }), plugin());
    const withoutMap = Object.assign(compiled.clone(), { sourceMap: undefined });
    const unmapped = await run(root, [withoutMap], { name: 'app.css' });
    const mapped = await run(root, [compiled], { name: 'app.css' });
    expect([...unmapped.warnings, ...mapped.warnings]).toEqual([]);
    expect(unmapped.text['app.css']).toBe(mapped.text['app.css']);

    const expected = await look(
      context,
      root,
      originals.map((each) => `node_modules/${each}`),
      BODY,
    );
    // The released sheets went through other tools too, so only what depends on a URL is compared.
    const loaded = ({ styles, ...rest }) => ({
      ...rest,
      images: Object.values(styles).map((style) => style['background-image']),
    });
    expect(loaded(await look(context, project(unmapped.bytes), ['app.css'], BODY))).toEqual(loaded(expected));
  },
);
