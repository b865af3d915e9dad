// An AMD module, which needs a CommonJS module.
define(['./distinct'], function (distinct) {
  return function describe(formats) {
    return 'One bundle runs ' + distinct(formats).join(', ') + ' and an npm package.';
  };
});
