import { describe } from 'vitest';
import { testPrograms } from '#testing/suites/index';

describe.for(['link', 'minified link'])('through %s', (stage) => testPrograms(stage));
