import { errorsOf } from '#libs/errors';

export const PLUGIN = 'galvatron-compile';

export const compileError = errorsOf(PLUGIN);
