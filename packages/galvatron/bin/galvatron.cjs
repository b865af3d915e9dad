#!/usr/bin/env node
// Compiling the command takes much of a small build's time, so V8's bytecode for it is kept between runs.
// It holds nothing of any project, and lies inside this package, where only those who could edit the code can write.
const fs = require('node:fs');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');
const { crc32 } = require('node:zlib');

// Node 20's V8 starts to optimise so early that a small build pays for it and ends before it gains.
if (process.versions.v8.startsWith('11.'))
  require('node:v8').setFlagsFromString('--interrupt-budget=1000000');

const filename = join(__dirname, '../dist/cli.cjs');
// The bytecode holds only the functions that its build called, so each kind of build has its own.
const KINDS = { link: /^--(?:production|link)$/, compile: /\.(?:tsx?|jsx)$/, page: /\.html?$/ };
const kinds = Object.keys(KINDS).filter((kind) => process.argv.some((word) => KINDS[kind].test(word)));
const name = ['cli', process.version, process.arch, ...kinds].join('-');
const cache = join(__dirname, '../node_modules/.cache', name);
const changedAt = fs.statSync(filename).ctimeMs;
const SEAL_BYTES = 12;

const cachedData = readCache();
const source = `(function (module, require, __filename) {${fs.readFileSync(filename, 'utf8')}\n})`;
const script = new Script(source, { filename, cachedData });
const command = {};
script.runInThisContext()(command, require, filename);

command.exports.run(process.argv.slice(2)).then((hasBuilt) => {
  // V8 compiles a function when it is first called, so only a build leaves all that the next one needs.
  if (hasBuilt && (!cachedData || script.cachedDataRejected)) writeCache();
});

// V8 refuses bytecode from another version of itself. It runs that of other source with the same length,
// and crashes on damaged bytecode. So the file ends in the time of the source and a checksum.
function sealOf(bytecode) {
  const seal = Buffer.alloc(SEAL_BYTES);
  seal.writeDoubleLE(changedAt);
  seal.writeUInt32LE(crc32(bytecode), 8);
  return seal;
}

function readCache() {
  try {
    const bytes = fs.readFileSync(cache);
    const bytecode = bytes.subarray(0, -SEAL_BYTES);
    return sealOf(bytecode).equals(bytes.subarray(-SEAL_BYTES)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function writeCache() {
  const draft = `${cache}.${process.pid}`;
  try {
    fs.mkdirSync(dirname(cache), { recursive: true });
    const bytecode = script.createCachedData();
    fs.writeFileSync(draft, Buffer.concat([bytecode, sealOf(bytecode)]), { flush: true });
    fs.renameSync(draft, cache);
  } catch {
    // A read-only install starts a little slower, and is otherwise the same.
    fs.rm(draft, () => {});
  }
}
