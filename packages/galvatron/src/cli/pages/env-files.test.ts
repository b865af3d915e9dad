import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { noInputs } from '#libs/resolve';
import { project } from '#testing/project';
import { readEnvFiles } from './env-files.js';

test('a later file wins, the process wins over all, and only VITE_ names are taken', () => {
  onTestFinished(vi.unstubAllEnvs);
  vi.stubEnv('VITE_E', 'process');
  const root = project({
    '.env': '\uFEFFVITE_A=1\r\nVITE_B=1\nVITE_C=1\nVITE_D=1\nVITE_E=1\nSECRET=1',
    '.env.local': 'VITE_B=2\nVITE_C=2\nVITE_D=2',
    '.env.production': 'VITE_C=3\nVITE_D=3',
    '.env.production.local': 'VITE_D="4 # 4" # a comment',
    '.env.development': 'VITE_A=other',
  });
  expect(readEnvFiles(root, 'production', noInputs())).toEqual({
    VITE_A: '1',
    VITE_B: '2',
    VITE_C: '3',
    VITE_D: '4 # 4',
    VITE_E: 'process',
  });
});

test.for([
  ['${HOST_NAME}/api', 'example.com/api'],
  ['$HOST_NAME:80', 'example.com:80'],
  ['${ABSENT:-other}', 'other'],
  ['\\$HOST_NAME costs $5', '$HOST_NAME costs $5'],
  ['a${LOOP}', 'ab'],
])('%s comes to %s', ([text, expected]) => {
  const root = project({ '.env': `VITE_A=${text}\nHOST_NAME=example.com\nLOOP=b$VITE_A` });
  expect(readEnvFiles(root, 'development', noInputs()).VITE_A).toBe(expected);
});

test('a folder named .env is no file', () => {
  const [root, inputs] = [project({ '.env/pyvenv.cfg': '' }), noInputs()];
  expect(readEnvFiles(root, 'development', inputs)).toEqual({});
  expect(inputs.missing).toContain(join(root, '.env.local'));
});
