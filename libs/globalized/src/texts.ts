/** The global array of version 1 of the bundle format. */
export const REGISTRY = '__galvatron_v1';

/** The registry, made by whichever bundle loads first. It declares nothing, so it works in any kind of script. */
export const REGISTRY_CODE = `((typeof globalThis=="object"?globalThis:self).${REGISTRY}=typeof ${REGISTRY}=="object"?${REGISTRY}:[])`;

/** How every globalized file starts, and how its definition ends. */
export const REGISTRATION = `;${REGISTRY_CODE}.push(`;
export const REGISTRATION_END = ');\n';

/** What comes before the runtime, in the code that follows an entry's definition. */
export const RUNTIME_OPENING = '(function(registry){if(!registry.entry)';

/** Ends the definition of a module whose URLs follow the bundle. `toBase` leads from the bundle to the base. */
export function baseUrlCode(toBase: string, bundleUrlCode: string): string {
  return `})(new URL(${JSON.stringify(toBase)},${bundleUrlCode}).href)`;
}

/** How an entry ends that globalize wrote as an ES module. A minifier may have taken the spaces, or added a comment. */
export const MODULE_START_END = /\bexport ?\{[^{}]*\};?\s*(?:\/\/.*\s*)?$/;

/** An entry's definition, without the code that starts it. Undefined if a plugin has rewritten that code. */
export function definitionOfEntry(code: Buffer): Buffer | undefined {
  const runtime = code.lastIndexOf(RUNTIME_OPENING);
  if (runtime === -1) return undefined;
  return code.subarray(0, code.lastIndexOf(REGISTRATION_END, runtime) + REGISTRATION_END.length);
}
