import { expect, test } from 'vitest';
import { unknownOptions } from './unknown-options.js';

test('an unknown option gets the nearest name, or all the names if none is near', () => {
  const warnings = unknownOptions({ hash: true, minfy: true, sourcemaps: true }, ['hash', 'minify'], 'test');
  expect(warnings).toMatchObject([
    { code: 'UNKNOWN_OPTION', message: 'There is no option `minfy`. Did you mean `minify`?' },
    { code: 'UNKNOWN_OPTION', message: 'There is no option `sourcemaps`. The options are hash, minify.' },
  ]);
});
