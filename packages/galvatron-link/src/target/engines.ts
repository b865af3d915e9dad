type Target = string | string[] | undefined;

/** The first version of each engine that reads ES2015. rolldown takes older ones too, and writes ES2015 for them. */
const OLDEST = new Map([
  ['es', 6],
  ['android', 49],
  ['chrome', 49],
  ['edge', 14],
  ['electron', 1],
  ['firefox', 51],
  ['ie', Infinity],
  ['ios', 10],
  ['node', 6],
  ['opera', 36],
  ['safari', 10],
  ['samsung', 5],
]);

/** rolldown takes these names, but does not know which syntax they lack. */
const WITHOUT_DATA = new Set(['hermes', 'rhino']);

const NAME_AND_VERSION = /^([a-z]+)(\d+)/;

interface Engine {
  /** As the user wrote it, in lower case. */
  text: string;
  name: string;
  /** NaN where there is none, as in `esnext`. */
  version: number;
}

function enginesOf(target: Target = []): Engine[] {
  return [target]
    .flat()
    .flatMap((list) => list.split(','))
    .map((item) => {
      const text = item.trim().toLowerCase();
      const [, name = text, version] = NAME_AND_VERSION.exec(text) ?? [];
      return { text, name, version: Number(version) };
    });
}

/** Why link cannot write for a target, if it cannot. */
export function faultOfTarget(target: Target): string | undefined {
  for (const { text, name, version } of enginesOf(target)) {
    if (WITHOUT_DATA.has(name))
      return `link does not know which syntax ${text} reads. Give \`target\` a level such as 'es2015' in its place.`;
    if (version < (OLDEST.get(name) ?? 0))
      return `link's \`target\` must be es2015 or later, and ${text} does not read all of that. For older browsers, run Babel after link.`;
  }
  return undefined;
}

/** rolldown lowers nothing for Android's browser, which is the Chrome of the same number. It takes each engine once. */
export function rolldownTarget(target: Target): string[] | undefined {
  if (target === undefined) return undefined;
  const engines = enginesOf(target);
  const isChrome = ({ name }: Engine): boolean => name === 'chrome' || name === 'android';
  const [oldest] = engines.filter(isChrome).sort((a, b) => a.version - b.version);
  return engines
    .filter((engine) => engine === oldest || !isChrome(engine))
    .map(({ text }) => text.replace('android', 'chrome'));
}

/** The year of the standard that a target names, such as 2018. */
export function yearOf(target: Target): number | undefined {
  const version = enginesOf(target).find(({ name }) => name === 'es')?.version;
  return version === 6 ? 2015 : version;
}

/** Whether a target names browsers or runtimes, and not only a standard. */
export function namesEngines(target: Target): boolean {
  return enginesOf(target).some(({ name }) => name !== 'es' && name !== 'esnext');
}

export function mayLackGlobalThis(target: Target): boolean {
  return namesEngines(target) || (yearOf(target) ?? Infinity) < 2020;
}
