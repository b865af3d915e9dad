// A CommonJS module, which needs an npm package.
var _ = require('underscore');

module.exports = function distinct(words) {
  return _.uniq(words).sort();
};
