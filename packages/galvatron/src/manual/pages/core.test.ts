import { printsItsComments, testExamples } from '../testing/examples.js';

testExamples('packages/core/README.md', { '@galvatron/core': printsItsComments });
