const { basename, dirname } = require('node:path');
const concat = require('../../packages/galvatron-concat');
const globalize = require('../../packages/galvatron-globalize');
const trace = require('../../packages/galvatron-trace');
const { src, dest } = require('../../packages/vinyl-fs');

const [entry, output] = process.argv.slice(2);

src(entry)
  .pipe(trace({ env: { NODE_ENV: 'production' } }))
  .pipe(globalize())
  .pipe(concat(basename(output)))
  .pipe(dest(dirname(output)));
