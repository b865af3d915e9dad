import { expect, test } from 'vitest';
import { isCssModule, isDeclarationFile, isStylesheet } from './file-kinds.js';

test.for([
  ['a.SCSS', 'a.css.js', isStylesheet],
  ['a.module.less', 'my-module.css', isCssModule],
  ['a.d.mts', 'grid.ts', isDeclarationFile],
])('%s is of a kind that %s is not', ([path, other, isOfKind]) => {
  expect([isOfKind(path), isOfKind(other)]).toEqual([true, false]);
});
