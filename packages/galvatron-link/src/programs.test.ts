import { describe } from 'vitest';
import { testPrograms } from '#testing/suites/index';
import { through } from './testing/bundling.js';

describe.for(['link', 'minified link'])('through %s', (stage) => testPrograms(through(stage)));
