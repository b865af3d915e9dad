import { globalize } from 'galvatron-globalize';
import { link } from 'galvatron-link';
import { bundlingWith } from '#testing/bundle';
import { trace } from '../index.js';

export const { built, bundle, outputOf, through } = bundlingWith({ trace, globalize, link });
