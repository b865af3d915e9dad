import { errorsOf } from '#libs/errors';

export const PLUGIN = 'galvatron-manifest';

export const manifestError = errorsOf(PLUGIN);
