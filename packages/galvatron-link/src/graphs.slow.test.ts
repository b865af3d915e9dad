import { testGraphs } from '#testing/suites/graphs';
import { through } from './testing/bundling.js';

testGraphs(through('link'), through('minified link'));
