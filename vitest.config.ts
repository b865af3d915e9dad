import { defineConfig } from 'vitest/config';
import { skipReporter } from './tooling/skip-reporter.js';
import projects from './vitest.workspace.js';

export default defineConfig({ test: { projects, reporters: ['default', skipReporter], maxWorkers: '100%' } });
