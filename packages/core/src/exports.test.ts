import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as bundle from './bundle.js';
import * as main from './index.js';
import * as scan from './scan.js';

// An export can never be taken back. Code that two packages share belongs in a library, and not in these lists.
test.for([
  [
    'core',
    main,
    `GalvatronError GlobProgress Reporter announceChange brokenGlobLimit checkGlobLimits commentUrl
    createResolver expandGlob formatModuleId freePlace isInstalled isNegatedGlob isOutside isVinyl
    leadsToUnreadStream listenForChanges nearestName packageOfId parseGlob parseGlobPattern percentEncode
    placeOutsider posixRelative printWarning unknownOptions walkGlob warnIfStalledAtExit withGlobErrors`,
  ],
  [
    'core/scan',
    scan,
    `EarlyChecks Scanner assignmentsToThis blockScopedNames bufferContents checkTextSize compiles
    declaredExports declaredNames declaringScope decodeText findUrls formatOf hasJsonExtension
    hasScriptExtension holdsText importType importedNames isAlwaysText isFunction isMarkedType isSound
    isTypeSyntax isVariable knownScan languageOf legacyEncodingWarning matcherFor nestedTooDeeply nodesAt
    parseJson pathPatternAt patternNames receiverOf rememberScan rulesFor shimmedScan walk wouldCrash`,
  ],
  [
    'core/bundle',
    bundle,
    `BUNDLE_URL_CODE COMMON_JS_HOST_CODE IS_AMD_HOST_CODE Imports applyRewrite assetUrl computedImports
    defineEdits dottedName encodePath exportedNames globalPath importMetaEnv insert isIdentifier isScript
    joinMappings joinMaps lexCommonJs literal mapRewrite measureMap offsetBeforeRewrite pathToBase
    readSource recordOf replace shimRewrite spellName`,
  ],
])('%s exports exactly these names', ([, module, names]) => {
  const defined = Object.keys(module).filter((name) => module[name] !== undefined);
  expect(defined.sort()).toEqual(names.split(/\s+/));
});

test("core's own source has fewer than 600 lines", () => {
  const names = readdirSync(import.meta.dirname, { recursive: true }).filter((name) =>
    /(?<!\.test)\.ts$/.test(name),
  );
  const text = names.map((name) => readFileSync(join(import.meta.dirname, name), 'utf8')).join('');
  expect(text.split('\n').length).toBeLessThan(600);
});
