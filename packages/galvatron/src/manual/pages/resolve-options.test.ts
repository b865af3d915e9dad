import { printsItsComments, testExamples } from '../testing/examples.js';

testExamples('packages/resolve-options/README.md', { '@galvatron/resolve-options': printsItsComments });
