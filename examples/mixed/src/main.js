// An ES module, which imports an AMD module.
import describe from './describe';

console.log(describe(['amd', 'esm', 'cjs', 'esm', 'amd']));
