import { globalize } from 'galvatron-globalize';
import { trace } from 'galvatron-trace';
import { bundlingWith } from '#testing/bundle';

export const { built } = bundlingWith({ trace, globalize });
