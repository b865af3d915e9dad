import { testGraphs } from '#testing/suites/graphs';
import { through } from './testing/bundling.js';

testGraphs(through('globalize'));
