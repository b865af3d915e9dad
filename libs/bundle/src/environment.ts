import type { TraceRecord } from '#contracts';

/** What a module sees in `import.meta.env`. */
export function importMetaEnv({
  env,
  publicPath,
}: Pick<TraceRecord, 'env' | 'publicPath'>): Record<string, string | boolean> {
  const isProduction = env.NODE_ENV === 'production';
  const defaults = { MODE: env.NODE_ENV ?? 'development', BASE_URL: baseUrlOf(publicPath) };
  return { ...defaults, ...env, DEV: !isProduction, PROD: isProduction };
}

/** As in Vite, it ends in a slash, and it is `./` for a site that may be served from any folder. */
function baseUrlOf(publicPath = '/'): string {
  if (publicPath === 'auto' || publicPath === '') return './';
  return publicPath.endsWith('/') ? publicPath : `${publicPath}/`;
}
