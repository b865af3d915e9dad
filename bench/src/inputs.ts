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

/** Each takes a name or two from a package, as most projects do. */
const IMPORTS: Record<string, string> = {
  'lodash-es': `import { debounce, chunk } from 'lodash-es'; console.log(debounce(() => 1).flush(), chunk([1, 2, 3], 2).join(';'));`,
  'lucide-react': `import { Camera } from 'lucide-react'; console.log(Camera.displayName);`,
  'date-fns': `import { addDays, format } from 'date-fns'; console.log(format(addDays(new Date(2016, 1, 28), 2), 'yyyy-MM-dd'));`,
  rxjs: `import { of, map, filter } from 'rxjs'; of(1, 2, 3).pipe(filter((n) => n > 1), map((n) => n * 2)).subscribe(console.log);`,
  three: `import { Vector3 } from 'three'; console.log(new Vector3(3, 4, 0).length());`,
  vue: `import { ref, computed } from 'vue'; const n = ref(1), twice = computed(() => n.value * 2); n.value++; console.log(twice.value);`,
  'react-dom': `import { createRoot } from 'react-dom/client'; console.log(typeof createRoot);`,
  'no import': 'console.log(1);',
};

export function importInputs({ isSmoke }: Scale): Input[] {
  return Object.entries(IMPORTS)
    .filter(([name]) => !isSmoke || name === 'rxjs')
    .map(([name, source]) => input(name, put(`${name}.import.js`, source)));
}

export function fewNamesInput({ isSmoke }: Scale): Input {
  const names = isSmoke ? ['rxjs'] : ['lodash-es', 'date-fns', 'rxjs', 'lucide-react'];
  return input('A few names', put('few.js', names.map((name) => IMPORTS[name]).join('\n')));
}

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
