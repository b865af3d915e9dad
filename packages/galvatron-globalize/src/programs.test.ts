import { testPrograms } from '#testing/suites/index';
import { through } from './testing/bundling.js';

testPrograms(through('globalize'));
