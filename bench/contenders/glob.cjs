const { src } = require(process.argv[2]);

let count = 0;
src(['**/*.js', '!node_modules/**'])
  .on('data', () => count++)
  .on('end', () => console.log(count));
