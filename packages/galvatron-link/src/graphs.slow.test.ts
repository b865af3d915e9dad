import { testGraphs } from '#testing/suites/graphs';

testGraphs('link', 'minified link');
