import { commandBuild } from '../../packages/galvatron/build-command.js';

export default commandBuild();
