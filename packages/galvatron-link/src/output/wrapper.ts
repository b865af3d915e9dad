import type { TraceRecord } from '@galvatron/core';
import { BUNDLE_URL_CODE, COMMON_JS_HOST_CODE, IS_AMD_HOST_CODE, literal } from '@galvatron/core/bundle';
import type { RenderedChunk } from 'rolldown';
import type { Graph } from '../modules/graph.js';
import { HOST } from '../modules/stand-ins.js';
import type { LinkOptions } from '../options.js';

/** The function around a script bundle. It is added after minifying, so a bundle is safe to join to other scripts. */
export function scriptWrapper(
  { modules, standIns }: Graph,
  entry: TraceRecord,
  awaits: boolean,
  { name }: LinkOptions,
): { postBanner: (chunk: RenderedChunk) => string; postFooter: string } {
  const { host, base } = standIns.uses;
  const [open, close] = awaits ? ['(async function(){', '})();'] : ['', ''];
  // One function cannot be both, and sloppy code breaks in strict mode far more often than the reverse.
  const mode = ({ moduleIds }: RenderedChunk): string =>
    moduleIds.some((id) => modules.get(id)?.isSloppy) ? '' : '"use strict";';
  const url = base ? `url:${BUNDLE_URL_CODE}` : '';

  if (name === undefined) {
    return {
      postBanner: (chunk) => `(function(${host ? HOST : ''}){${mode(chunk)}${open}`,
      postFooter: `${close}})(${host ? `{${COMMON_JS_HOST_CODE},${url}}` : ''});\n`,
    };
  }
  const dependencies = literal(['require', ...(entry.graph?.externals ?? [])]);
  const start =
    `(function(host,start){if(${IS_AMD_HOST_CODE})define(${dependencies},function(require){` +
    `return start({require:require,url:host.url,isAmd:true})});else start(host)})({${COMMON_JS_HOST_CODE},${url}},`;
  return {
    postBanner: (chunk) => `${start}function(${HOST}){${mode(chunk)}${open}`,
    postFooter: `${close};return ${HOST}.exports});\n`,
  };
}
