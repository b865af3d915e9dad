type ChangeListener = (path: string) => void;

/**
 * One set for the whole process, however many copies of this package are loaded. Copies of different
 * releases meet here, so the symbol and the set's shape can never change.
 */
function listeners(): Set<ChangeListener> {
  const shared = globalThis as Record<symbol, Set<ChangeListener> | undefined>;
  const key = Symbol.for('galvatron.changeListeners');
  shared[key] ??= new Set();
  return shared[key];
}

/** Tells every listener in the process that the file at this absolute path was added, changed or deleted. */
export function announceChange(path: string): void {
  for (const listener of listeners()) listener(path);
}

export function listenForChanges(listener: ChangeListener): void {
  listeners().add(listener);
}
