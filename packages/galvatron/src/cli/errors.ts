import { GalvatronError } from '@galvatron/core';

export const PLUGIN = 'galvatron';

export function commandError(code: string, reason: string, file?: string): GalvatronError {
  return new GalvatronError(reason, { plugin: PLUGIN, code, file });
}

export function usageError(reason: string): GalvatronError {
  return commandError('USAGE', `${reason} See galvatron --help.`);
}
