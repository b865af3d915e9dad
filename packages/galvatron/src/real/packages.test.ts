import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { concatenate, realm, STAGES } from '#testing/bundle';
import { projectWith } from '../testing/installed.js';
import { through } from '../testing/bundling.js';

const PROGRAMS = {
  lodash: `
    import _ from 'lodash';
    import fp from 'lodash/fp.js';
    import merge from 'lodash/merge.js';
    out(_.chunk([1, 2, 3], 2), _.template('<%= a %>!')({ a: 1 }), fp.map((n) => n * 2)([1, 2]), merge({ a: [1] }, { b: 2 }), _.VERSION);`,
  'lodash-es': `
    import _, * as all from 'lodash-es';
    out(Object.keys(all), all.groupBy([1.2, 1.8, 2.1], Math.floor), _([3, 1, 2]).sort().map(String).value(), all.cloneDeep(new Map([[1, 2]])).size);`,
  underscore: `
    import _, { debounce, range } from 'underscore';
    out(_.chain(range(5)).filter((n) => n % 2).value(), typeof debounce, _.isEqual({ a: [1] }, { a: [1] }), _.VERSION);`,
  backbone: `
    import Backbone from 'backbone';
    const list = new Backbone.Collection([{ n: 2 }, { n: 1 }], { comparator: 'n' });
    list.on('change:n', (model, n) => out(n));
    list.first().set('n', 5);
    out(list.pluck('n'), list.toJSON());`,
  moment: `
    import moment from 'moment';
    import 'moment/locale/fr.js';
    out(moment.utc('2016-02-29').add(1, 'year').format('LL'), moment.duration(90, 'minutes').humanize(), moment.locales());`,
  'date-fns': `
    import * as dates from 'date-fns';
    import { de } from 'date-fns/locale';
    dates.setDefaultOptions({ locale: de });
    out(Object.keys(dates), dates.format(dates.addMonths(new Date(2016, 0, 31), 1), 'PPPP'));`,
  rxjs: `
    import { of, map, scan, toArray, Subject, firstValueFrom } from 'rxjs';
    import { filter } from 'rxjs/operators';
    const subject = new Subject();
    subject.pipe(filter((n) => n > 1)).subscribe(out);
    [1, 2].forEach((n) => subject.next(n));
    out(await firstValueFrom(of(1, 2, 3).pipe(map((n) => n * 2), scan((a, b) => a + b), toArray())));`,
  d3: `
    import * as d3 from 'd3';
    d3.formatDefaultLocale({ decimal: ',', thousands: '.', grouping: [3], currency: ['', ' €'] });
    out(Object.keys(d3), d3.format('$,.2f')(1234.5), d3.scaleLinear([0, 10], ['red', 'blue'])(5), d3.line()([[0, 1], [2, 3]]), d3.interpolate({ a: [0] }, { a: [8] })(0.5));`,
  three: `
    import * as THREE from 'three/src/Three.js';
    const mesh = new THREE.Mesh(new THREE.BoxGeometry(2, 2, 2), new THREE.MeshStandardMaterial());
    const [hit] = new THREE.Raycaster(new THREE.Vector3(0, 0, 5), new THREE.Vector3(0, 0, -1)).intersectObject(mesh);
    out(Object.keys(THREE), hit.distance, THREE.ShaderChunk.common.length, new THREE.Color('teal').getHexString());`,
  'core-js': `
    import './forget.cjs';
    import 'core-js/stable/index.js';
    out([3, 1, 2].toSorted(), Object.groupBy([1, 2, 3], (n) => n % 2), new URL('../b?c=d e', 'http://example.test/a/').href, structuredClone({ a: [1] }), btoa('ok'));`,
  vue: `
    import { computed, h, nextTick, reactive, version, watch } from 'vue';
    const state = reactive({ n: 1 });
    const double = computed(() => state.n * 2);
    watch(double, (value) => out(value));
    state.n = 21;
    await nextTick();
    out(h('p', { id: 'a' }, 'text').props, version);`,
  react: `
    import React from 'react';
    import { renderToString } from 'react-dom/server.browser';
    const Counter = ({ start }) => React.createElement('b', null, React.useState(start)[0]);
    out(renderToString(React.createElement(Counter, { start: 3 })), React.version);`,
};

const ALSO_NEEDS = { backbone: ['underscore'], react: ['react-dom'] };
const NEEDS_WEB_GLOBALS = {
  react: {
    TextEncoder,
    MessageChannel: class {
      port1 = {};
      port2 = {};
    },
    queueMicrotask,
    setTimeout,
  },
  three: { AbortController },
};

describe.for(STAGES)('through %s', (stage) => {
  const { built } = through(stage);

  test.for(Object.entries(PROGRAMS))(
    "%s gives Node's result in a realm without Node's globals",
    async ([name, program]) => {
      const root = projectWith([name, ...(ALSO_NEEDS[name] ?? [])], {
        'main.mjs': program,
        'forget.cjs': 'delete Array.prototype.toSorted; delete Object.groupBy;',
        'node.mjs': `
      const log = [];
      globalThis.out = (...values) => void log.push(...values);
      await import('./main.mjs');
      process.stdout.write(JSON.stringify(log), () => process.exit());`,
      });
      const env = { NODE_ENV: 'development' };
      const expected = JSON.parse(
        execFileSync(process.execPath, ['node.mjs'], { cwd: root, env, encoding: 'utf8' }),
      );

      const { log, run } = realm(NEEDS_WEB_GLOBALS[name]);
      run(concatenate(await built(root, { entry: 'main.mjs', env, onWarning: () => {} })));
      await new Promise(setImmediate);
      expect(expected.length).toBeGreaterThan(1);
      expect(log).toEqual(expected);
    },
  );
});
