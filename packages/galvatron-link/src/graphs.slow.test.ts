import { describe } from 'vitest';
import { testGraphs } from '#testing/suites/graphs';

describe.for(['link', 'minified link'])('through %s', (stage) => testGraphs(stage));
