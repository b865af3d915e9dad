/** The packages' messages name their options. Someone who runs the command needs to hear of its flags. */
const REWORDINGS: [RegExp, string][] = [
  [
    /Set `platform` to 'node', or `map` it to a stand-in or to false\./,
    'Use --platform node, or give it a stand-in with --map name=path or --map name=false.',
  ],
  [/point `map` at it, or list it in `external`/, 'point --map at it, or list it with --external'],
  [
    /`map` it to a file, or list it in `external`/,
    'Send it to a file with --map, or list it with --external',
  ],
  [/ in `external`/, ' with --external'],
  [/`map` '(.*?)' to it\./, "send '$1' to it with --map."],
  [/or choose another port\./, 'or choose another port with --port.'],
  [/with the `env` option/, 'with --env'],
  // The command runs no plugin after globalize.
  [/\. If a later plugin fills this in, .*/, ''],
  [/[Tt]he `define` option/, '--define'],
  [/link's `target`|`target`/, '--target'],
  [/the `(conditions|include|shim|tsconfig|baseUrl)` option/g, '`$1` in a --config file'],
  [/trace's `(transform|shim)`(?: option)?/g, '`$1` in a --config file'],
];

export function withFlagNames(reason: string): string {
  return REWORDINGS.reduce((text, [pattern, flags]) => text.replace(pattern, flags), reason);
}
