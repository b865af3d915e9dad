import { extname } from 'node:path';

export type Dialect = 'css' | 'less' | 'scss' | 'sass' | 'styl';

const DIALECTS = new Map<string, Dialect>([
  ['.css', 'css'],
  ['.pcss', 'css'],
  ['.postcss', 'css'],
  ['.less', 'less'],
  ['.scss', 'scss'],
  ['.sass', 'sass'],
  ['.styl', 'styl'],
]);

export const dialectOf = (path: string): Dialect | undefined => DIALECTS.get(extname(path).toLowerCase());
