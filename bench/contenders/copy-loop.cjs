const { mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');

const [from, to] = process.argv.slice(2);

for (const folder of readdirSync(from)) {
  mkdirSync(`${to}/${folder}`, { recursive: true });
  for (const name of readdirSync(`${from}/${folder}`)) {
    writeFileSync(`${to}/${folder}/${name}`, readFileSync(`${from}/${folder}/${name}`));
  }
}
