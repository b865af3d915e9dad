export { Disk, type Inputs, noInputs } from './disk.js';
export { type Manifest, Manifests, textField } from './manifests.js';
export { targetsOf } from './package-maps.js';
export { readFile } from './read.js';
export { type Failure, type Query, type Resolution, isDeclarationFile, isPath, isUrl } from './resolution.js';
export { Resolver } from './resolver.js';
export { Tsconfigs } from './tsconfigs.js';
export type { ResolveSettings } from './settings.js';
export { stampOf, statIfUnchanged, type Stamp } from './stamp.js';
