import { testGraphs } from '#testing/suites/graphs';

testGraphs('link');
