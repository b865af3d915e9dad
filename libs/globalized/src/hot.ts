/** The global array in which the modules of a hot build make themselves known to hot's client. */
export const HOT_REGISTRY = '__galvatron_hot';

/** A function that takes a definition and the URL of the base, hands both to hot's client, and gives the definition. */
export const TRACKER_CODE = `(function(d,b){var g=typeof globalThis=="object"?globalThis:self;(g.${HOT_REGISTRY}=g.${HOT_REGISTRY}||[]).push([d,b]);return d})`;

/** What comes before the version, in a definition of a hot build. */
export const VERSION_OPENING = '({"hot":{"version":"';
