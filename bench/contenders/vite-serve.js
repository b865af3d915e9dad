import react from '@vitejs/plugin-react';
import { createServer } from 'vite';

const server = await createServer({
  configFile: false,
  plugins: [react()],
  cacheDir: '.vite',
  logLevel: 'error',
  server: { host: '127.0.0.1' },
});
await server.listen();
console.log(`Serving at ${server.resolvedUrls.local[0]}`);
