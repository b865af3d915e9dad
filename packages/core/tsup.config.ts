import { packageBuild } from '../../tooling/package-build.js';

export default packageBuild({
  entry: { index: 'src/index.ts', scan: 'src/scan.ts', bundle: 'src/bundle.ts' },
  // The entry points share code, and `scan` keeps what it has seen, so each part must be there only once.
  splitting: true,
});
