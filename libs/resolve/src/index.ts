export { Disk, type Inputs, noInputs } from './disk.js';
export { installedPackageOf, isOpenToPackages } from './installed.js';
export { type Manifest, Manifests, textField } from './manifests.js';
export { targetsOf } from './package-maps.js';
export { readFile } from './read.js';
export { type Failure, type Query, type Resolution, isPath, isUrl } from './resolution.js';
export { Resolver } from './resolver.js';
export { Tsconfigs } from './tsconfigs.js';
export type { ResolveSettings } from './settings.js';
export { stampOf, statIfUnchanged, type Stamp } from './stamp.js';
export { contentsOf, filesBelow, isFile, isFolder, linkFilter, namesIn, statOf } from './lenient.js';
export { hasFile, readBytes } from './loose-files.js';
export { applyMap } from './map-option.js';
export { OPEN, type Route } from './routes.js';

export { isDeclarationFile } from '#libs/text';
