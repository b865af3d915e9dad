import { expect, test } from 'vitest';
import { formatModuleId, GalvatronError, packageOfId } from './index.js';

const errorIn = (source, offset) =>
  new GalvatronError('Wrong.', { plugin: 'p', code: 'C', file: 'a.js', source, offset });

test.for(['\n', '\r\n', '\r'])('lines are counted when they end in %j', (ending) => {
  const source = ['one', '\ttwo', ''].join(ending);
  expect(errorIn(source, source.indexOf('wo')).message).toBe(
    'a.js:2:3: Wrong.\n\n  1 | one\n> 2 | \ttwo\n    | \t ^',
  );
});

test('the frame of a minified line is clipped around the fault, and holds no control characters', () => {
  const [line, caret] = errorIn(`${'a'.repeat(5000)}\x1bX${'b'.repeat(5000)}`, 5001).frame.split('\n');
  expect(line).toMatch(/^> 1 \| …a{40,60}\uFFFDXb{40,60}…$/);
  expect(caret.indexOf('^')).toBe(line.indexOf('X'));
});

test.for([
  { name: 'p' },
  { name: '@s/p', version: '1.0.0-rc.1' },
  { name: 'p', version: '1', copy: 'a/node_modules/p' },
  undefined,
])('the package %j can be read back from an id', (owner) => {
  expect(packageOfId(formatModuleId(owner, 'a@2/b.js'))).toEqual(owner);
});
