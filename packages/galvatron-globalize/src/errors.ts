import { errorsOf } from '#libs/errors';

export const PLUGIN = 'galvatron-globalize';

export const globalizeError = errorsOf(PLUGIN);
