import { packageBuild } from '../package-build.js';

/** The umbrella with its sibling packages inside it, read from source through the root's `paths`. */
export default packageBuild({
  entry: { index: 'packages/galvatron/src/index.ts' },
  outDir: 'packages/galvatron/dist',
  tsconfig: 'tsconfig.json',
  onSuccess: undefined,
});
