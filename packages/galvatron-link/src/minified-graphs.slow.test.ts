// A file of its own, so that it runs at the same time as the graphs that are not minified.
import { testGraphs } from '#testing/suites/graphs';

testGraphs('minified link');
