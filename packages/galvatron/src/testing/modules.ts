/** `src/main.js` and the modules that it imports. The bundle passes the sum of their numbers to `out`. */
export function modules(count) {
  const numbers = Array.from({ length: count - 1 }, (_, index) => index + 1);
  return {
    ...Object.fromEntries(numbers.map((n) => [`src/m${n}.js`, `export default (() => ${n})();\n`])),
    'src/main.js': `${numbers.map((n) => `import m${n} from './m${n}';\n`).join('')}out(${numbers.map((n) => `m${n}`).join(' + ')});\n`,
  };
}
