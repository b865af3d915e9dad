import { bundlesMixedModules, testExamples } from '../testing/examples.js';

testExamples('packages/galvatron-globalize/README.md', { 'galvatron-globalize': bundlesMixedModules });
