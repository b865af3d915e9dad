import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BENCH, put, WORK } from './places.js';
import { runNode, type Scale } from './race.js';

export interface Input {
  name: string;
  entry: string;
  /** What the entry prints, and so what every bundle of it must print. */
  expected: string;
}

/** Each entry uses all of its package, so that no bundler can drop it. */
const ENTRIES: Record<string, [file: string, source: string]> = {
  'lodash-es': [
    'lodash-es.js',
    `import * as _ from 'lodash-es';
     console.log(Object.keys(_).length, _.default.chunk([1, 2, 3], 2).join(';'));`,
  ],
  three: [
    'three.js',
    `import * as three from 'three/src/Three.js';
     console.log(Object.keys(three).length, new three.Vector3(3, 4, 0).length());`,
  ],
  'core-js': [
    'core-js.cjs',
    `require('core-js/stable/index.js');
     console.log(globalThis['__core-js_shared__'].versions[0].version, Iterator.from([1, 2]).drop(1).toArray()[0]);`,
  ],
  'react-dom': [
    'react-dom.cjs',
    `const client = require('react-dom/client');
     console.log(Object.keys(client).join(), client.version);`,
  ],
};

function input(name: string, entry: string): Input {
  return { name, entry, expected: runNode([entry]) };
}

export function packageInputs({ isSmoke }: Scale): Input[] {
  return Object.entries(ENTRIES)
    .filter(([name]) => !isSmoke || name === 'react-dom')
    .map(([name, [file, source]]) => input(name, put(file, source)));
}

/** Ten copies of three's source. `edit` changes one file of one copy, and returns what the entry then prints. */
export function largeInput({ isSmoke }: Scale): Input & { edit(number: number): string } {
  const copies = Array.from({ length: isSmoke ? 1 : 10 }, (_, index) => `copy${index}`);
  for (const copy of copies) {
    cpSync(join(BENCH, 'node_modules/three/src'), join(WORK, 'large', copy), { recursive: true });
  }
  const main = isSmoke ? 'constants.js' : 'Three.js';
  const entry = put(
    'large/main.js',
    `${copies.map((copy) => `import * as ${copy} from './${copy}/${main}';\n`).join('')}
     console.log([${copies.join()}].map((three) => Object.keys(three).length).join(), copy0.REVISION);`,
  );
  const found = input(`three × ${copies.length}`, entry);
  const constants = readFileSync(join(WORK, 'large/copy0/constants.js'), 'utf8');

  function edit(number: number): string {
    put('large/copy0/constants.js', constants.replace(/REVISION = '.*'/, `REVISION = 'edit${number}'`));
    return found.expected.replace(/\S+$/, `edit${number}`);
  }
  return { ...found, edit };
}
