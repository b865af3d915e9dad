import { printsItsComments, testExamples } from '../testing/examples.js';

testExamples('packages/vinyl/README.md', {
  '@galvatron/vinyl': printsItsComments,

  Subclasses: (code) =>
    printsItsComments(`import Vinyl from '@galvatron/vinyl';
      ${code}
      const page = new Page({ title: 'Home' });
      page.cache.set('a', 1);
      const copy = page.clone();
      console.log(copy instanceof Page, copy.title, copy.cache.size); // true Home 0`),
});
