// One program must have one behaviour, so globalize and link both run these tests. `stage` is one of `STAGES`.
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

export function testPrograms(stage) {
  describe('ES modules', () => testEsModules(stage));
  describe('CommonJS', () => testCommonJs(stage));
  describe('AMD', () => testAmd(stage));
  describe('libraries', () => testLibrary(stage));
  describe('the environment', () => testEnvironment(stage));
  describe('assets', () => testAssets(stage));
  describe('the host', () => testHost(stage));
  describe('source maps', () => testSourceMaps(stage));
  describe('odd code', () => testOddCode(stage));
  describe('messy input', () => testMessyInput(stage));
}
