/*
 * The runtime's entry point, which runs once on a page. Each file imports only from the lines above its own:
 *
 *   format, module    what a bundle holds, and a module's state
 *   registry          which module an id means, and waiting for those that have not come
 *   targets           the module behind each import
 *   bindings          exported values, and the variables that mirror them
 *   namespace         namespace objects
 *   evaluate          the order in which ES modules run
 *   handle, require   what a module's own code calls
 *   supplies          the variables that a module gets
 *   runner, entry     running one module, and starting a bundle
 */
import { page } from '#libs/page';
import { linkEntry } from './entry.js';
import { REGISTRY, type Definition, type Registry } from './format.js';
import { createModule } from './module.js';
import { register } from './registry.js';
import { runner } from './runner.js';

function add(definition: Definition): number {
  register(createModule(definition, runner));
  return 0;
}

const registry = page[REGISTRY] as Registry;
registry.splice(0).forEach(add);
registry.push = add;
registry.entry = linkEntry;
