import { errorsOf } from '#libs/errors';

export const PLUGIN = 'galvatron-link';

export const linkError = errorsOf(PLUGIN);
