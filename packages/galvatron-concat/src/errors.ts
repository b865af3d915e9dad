import { errorsOf } from '#libs/errors';

export const PLUGIN = 'galvatron-concat';

export const concatError = errorsOf(PLUGIN);
