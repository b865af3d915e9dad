import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { compiles } from './trial.js';

function heapSize() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return process.memoryUsage().heapUsed;
}

test('a trial does not keep the text that it compiled', () => {
  const before = heapSize();
  for (let count = 0; count < 200; count++) {
    const source = `var a = ${count}; // ${'x'.repeat(100_000)}`;
    expect(compiles({ source, metas: [] }, { before: '', after: '' })).toBe(true);
  }
  // The texts have 20 MB in all.
  expect(heapSize() - before).toBeLessThan(2_000_000);
});
