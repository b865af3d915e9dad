import { testGraphs } from '#testing/suites/graphs';

testGraphs('globalize');
