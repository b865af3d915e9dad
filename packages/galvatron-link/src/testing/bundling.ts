import { trace } from 'galvatron-trace';
import { bundlingWith } from '#testing/bundle';
import { link } from '../index.js';

export const { through } = bundlingWith({ trace, link });
