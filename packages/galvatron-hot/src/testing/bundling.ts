import { globalize } from 'galvatron-globalize';
import { link } from 'galvatron-link';
import { trace } from 'galvatron-trace';
import { bundlingWith } from '#testing/bundle';

export const { built } = bundlingWith({ trace, globalize, link });
