import type { AtRule, Root } from 'postcss';
import type { Problem } from '../errors.js';
import { positionOf } from './parse.js';

const TAILWIND = 'Tailwind';
const PREPROCESSOR = 'Sass or a PostCSS plugin';

/** At-rules that are orders to a build tool. A browser skips them in silence, and the page lacks their styles. */
const TOOLS = new Map([
  ...'tailwind apply screen theme utility variant custom-variant source plugin config reference'
    .split(' ')
    .map((name) => [name, TAILWIND] as const),
  ['unocss', 'UnoCSS'] as const,
  ...'use forward include extend mixin define-mixin add-mixin each for'
    .split(' ')
    .map((name) => [name, PREPROCESSOR] as const),
]);

/** CSS has its own `@mixin` and `@apply`, whose names begin with two dashes. */
const isDirective = ({ name, params }: AtRule): boolean => TOOLS.has(name) && !params.startsWith('--');

/** Reports the first at-rule that a tool should have replaced. */
export function reportDirectives(root: Root, problems: Problem[]): void {
  root.walkAtRules((rule) => {
    if (!isDirective(rule)) return undefined;
    problems.push({
      code: 'NOT_COMPILED',
      reason:
        `Browsers skip @${rule.name}, which is meant for ${TOOLS.get(rule.name)}. Run that tool first and import ` +
        'its output, or in a gulpfile put its plugin, such as gulp-postcss, before styles.',
      at: positionOf(rule),
    });
    return false;
  });
}
