// One program must have one behaviour, so globalize and link both run these tests.
// `bundling` is what `through` gives for one stage.
import { describe } from 'vitest';
import { testAmd } from './amd.js';
import { testAssets } from './assets.js';
import { testCommonJs } from './commonjs.js';
import { testEnvironment } from './environment.js';
import { testEsModules } from './es-modules.js';
import { testHost } from './host.js';
import { testLibrary } from './library.js';
import { testMessyInput } from './messy-input.js';
import { testOddCode } from './odd-code.js';
import { testSourceMaps } from './source-maps.js';

export function testPrograms(bundling) {
  describe('ES modules', () => testEsModules(bundling));
  describe('CommonJS', () => testCommonJs(bundling));
  describe('AMD', () => testAmd(bundling));
  describe('libraries', () => testLibrary(bundling));
  describe('the environment', () => testEnvironment(bundling));
  describe('assets', () => testAssets(bundling));
  describe('the host', () => testHost(bundling));
  describe('source maps', () => testSourceMaps(bundling));
  describe('odd code', () => testOddCode(bundling));
  describe('messy input', () => testMessyInput(bundling));
}
