import { errorsOf } from '#libs/errors';

export const PLUGIN = 'galvatron-hot';

export const hotError = errorsOf(PLUGIN);
