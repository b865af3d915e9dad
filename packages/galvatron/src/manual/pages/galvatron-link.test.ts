import { bundlesMixedModules, testExamples } from '../testing/examples.js';

testExamples('packages/galvatron-link/README.md', { 'galvatron-link': bundlesMixedModules });
