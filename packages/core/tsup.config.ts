import { packageBuild } from '../../tooling/package-build.js';

export default packageBuild({
  entry: { index: 'src/index.ts', scan: 'src/scan/index.ts' },
  // Core depends on nothing, so the syntax tree's types are copied into its declarations.
  dts: { resolve: ['@oxc-project/types'] },
});
