import { bundlesMixedModules, testExamples } from '../testing/examples.js';

testExamples('packages/galvatron-concat/README.md', { 'galvatron-concat': bundlesMixedModules });
