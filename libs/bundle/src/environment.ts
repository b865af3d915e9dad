import type { TraceRecord } from '#contracts';

/** What a module sees in `import.meta.env`. */
export function importMetaEnv({ env }: Pick<TraceRecord, 'env'>): Record<string, string | boolean> {
  const isProduction = env.NODE_ENV === 'production';
  return { MODE: env.NODE_ENV ?? 'development', ...env, DEV: !isProduction, PROD: isProduction };
}
