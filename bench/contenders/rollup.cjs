const commonjs = require('@rollup/plugin-commonjs');
const { nodeResolve } = require('@rollup/plugin-node-resolve');
const replace = require('@rollup/plugin-replace');
const { rollup } = require('rollup');

const [input, file] = process.argv.slice(2);

// ES modules need none of the plugins for CommonJS, and would only be slowed by them.
const forCommonJs = input.endsWith('.cjs')
  ? [replace({ 'process.env.NODE_ENV': '"production"', preventAssignment: true }), commonjs()]
  : [];

rollup({ input, plugins: [nodeResolve({ browser: true }), ...forCommonJs], logLevel: 'silent' }).then(
  (bundle) => bundle.write({ file, format: 'iife', name: 'bundle' }),
);
