import { packageBuild } from '../../tooling/package-build.js';
import { commandBuild } from './build-command.js';

export default [packageBuild({ clean: ['!cli.cjs'] }), commandBuild()];
