import { testPrograms } from '#testing/suites/index';

testPrograms('globalize');
