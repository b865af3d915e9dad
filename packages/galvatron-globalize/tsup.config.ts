import { packageBuild } from '../../tooling/package-build.js';
import { runtimeConstants } from './build-runtime.js';

export default packageBuild({ define: runtimeConstants() });
