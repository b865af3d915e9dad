import { REGISTRY } from './runtime/format.js';

/** The registry, made by whichever bundle loads first. It declares nothing, so it works in any kind of script. */
export const REGISTRY_CODE = `((typeof globalThis=="object"?globalThis:self).${REGISTRY}=typeof ${REGISTRY}=="object"?${REGISTRY}:[])`;

/** How every globalized file starts. */
export const REGISTRATION = `;${REGISTRY_CODE}.push(`;
