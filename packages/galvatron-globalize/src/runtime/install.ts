// The runtime's entry point. The build wraps it in a function of `registry`, which runs once on a page.
import { linkEntry } from './entry.js';
import type { Definition, Registry } from './format.js';
import { register } from './registry.js';

declare const registry: Registry;

registry.splice(0).forEach(register);
registry.push = (definition: Definition): number => {
  register(definition);
  return 0;
};
registry.entry = linkEntry;
