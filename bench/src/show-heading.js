// Runs a bundle of the example application in an imitation of its page, and prints the heading that it draws.
import { pathToFileURL } from 'node:url';
import { GlobalRegistrator } from '@happy-dom/global-registrator';

GlobalRegistrator.register({ url: 'http://localhost/' });
const { document } = globalThis;
document.body.innerHTML = '<main id="app" data-dice="2"></main>';
globalThis.Worker = class {
  postMessage() {}
};

await import(pathToFileURL(process.argv[2]).href);
console.log(document.querySelector('h1').textContent);
process.exit();
