/** The oldest version of each browser, as lightningcss counts it: a byte each for major, minor and patch. */
export type Browsers = Record<string, number>;

const BROWSERS = ['android', 'chrome', 'edge', 'firefox', 'ie', 'ios', 'opera', 'safari', 'samsung'];

/** One list of targets may serve scripts too, and these say nothing about CSS. */
const NOT_A_BROWSER = /^(?:esnext|(?:node|deno|hermes|rhino)[\d.]*)$/;
const BROWSER_AND_VERSION = /^([a-z]+)(\d{1,3})(?:\.(\d{1,2}))?(?:\.\d+)?$/;

/** Browsers from the time when each edition of JavaScript came into use. */
const EDITIONS: Record<string, string> = {
  es5: 'ie9 chrome23 firefox21 safari6 ios6',
  es6: 'chrome49 edge13 firefox45 safari10 ios10',
  es2015: 'chrome49 edge13 firefox45 safari10 ios10',
  es2016: 'chrome52 edge14 firefox52 safari10.1 ios10.3',
  es2017: 'chrome58 edge15 firefox52 safari11 ios11',
  es2018: 'chrome63 edge79 firefox58 safari12 ios12',
  es2019: 'chrome73 edge79 firefox64 safari12.1 ios12.2',
  es2020: 'chrome80 edge80 firefox80 safari14.1 ios14.5',
  es2021: 'chrome85 edge85 firefox80 safari14.1 ios14.5',
  es2022: 'chrome94 edge94 firefox93 safari16.4 ios16.4',
  es2023: 'chrome110 edge110 firefox115 safari16.4 ios16.4',
  es2024: 'chrome119 edge119 firefox121 safari17.4 ios17.4',
  es2025: 'chrome136 edge136 firefox138 safari18.4 ios18.4',
  es2026: 'chrome136 edge136 firefox138 safari18.4 ios18.4',
};

/** Undefined when the targets name no browser. */
export function browsersOf(targets: unknown[], refuse: (target: unknown) => never): Browsers | undefined {
  const names = targets
    .flatMap((target) => (typeof target === 'string' ? target.toLowerCase().split(',') : refuse(target)))
    .map((name) => name.trim())
    .flatMap((name) => (Object.hasOwn(EDITIONS, name) && EDITIONS[name]?.split(' ')) || name)
    .filter((name) => !NOT_A_BROWSER.test(name));

  const browsers: Browsers = {};
  for (const name of names) {
    const [, browser = '', major, minor = 0] = BROWSER_AND_VERSION.exec(name) ?? [];
    if (!BROWSERS.includes(browser)) refuse(name);
    const key = browser === 'ios' ? 'ios_saf' : browser;
    browsers[key] = Math.min(browsers[key] ?? Infinity, (Number(major) << 16) | (Number(minor) << 8));
  }
  return names.length > 0 ? browsers : undefined;
}
