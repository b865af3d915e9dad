import { trace } from 'galvatron-trace';
import { bundlingWith } from '#testing/bundle';
import { globalize } from '../index.js';

export const { built, bundle, outputOf, through } = bundlingWith({ trace, globalize });
