import { namedAmdExports, page, runAmdFile, type ModuleObject } from '#libs/page';
import { refresh } from './bindings.js';
import { handleOf } from './handle.js';
import { DONE, NEW, RUNNING, type Module, type Runner } from './module.js';
import { fileOf, requireFor } from './require.js';
import { factoryOf } from './supplies.js';

export const runner: Runner = {
  callFactory: (module) => factoryOf(module).call(undefined, handleOf(module)),
  execute: (module, onDone, onError) => handleOf(module).execute(onDone, onError),
  runOnce,
  namedExports: (module, name) => namedAmdExports(fileOf(module), factoryOf(module), name),
};

/** As in Node, a module that throws runs again when it is next asked for. */
function runOnce(module: Module, parent?: Module): void {
  if (module.status !== NEW) return refresh(module);
  const { id, format } = module.definition;
  const object: ModuleObject = { id, exports: {}, loaded: false, parent: parent ? parent.object : null };
  module.object = object;
  module.status = RUNNING;
  try {
    if (format === 'data') {
      object.exports = factoryOf(module)();
    } else if (format === 'amd') {
      runAmdFile(fileOf(module), factoryOf(module), (main) => {
        module.object = main;
      });
    } else {
      const require = requireFor(module);
      object.require = require;
      factoryOf(module).call(format === 'cjs' ? object.exports : page, object.exports, require, object);
    }
    module.status = DONE;
  } finally {
    // Not a `catch`, which would make a debugger stop here and not at the fault.
    if (module.status !== DONE) module.status = NEW;
  }
  object.loaded = true;
  refresh(module);
}
