import { packageBuild } from '../../tooling/package-build.js';

export default packageBuild();
