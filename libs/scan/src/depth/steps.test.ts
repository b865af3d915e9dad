import { expect, test } from 'vitest';
import { hasMoreSteps } from './steps.js';

test.for([
  ['JSX', `<li className="row" onClick={() => select(item.id)}>{item.name}</li>\n`],
  ['TypeScript', `export const first = <Item,>(items: Item[]): Item | undefined => items[0];\n`],
  ['CommonJS', `const { join } = require('node:path');\nexports.inside = (name) => join(root, name);\n`],
  ['an ES module', `import { format } from './format.js';\nexport const label = format(total / count);\n`],
])('two kilobytes of %s are known to be shallow without reading tokens', ([, line]) => {
  expect(hasMoreSteps(line.repeat(2000 / line.length), 1000)).toBe(false);
});

test.for(['[', '!', '``', 'new ', '1in ', 'void\u200b'])('each %j counts', (step) => {
  expect(hasMoreSteps(step.repeat(1001), 1000)).toBe(true);
});
