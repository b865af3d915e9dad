import type { Declaration, Root } from 'postcss';

/** Text in which every character counts: strings, bare URLs, escapes and comments. */
const VERBATIM =
  /("[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'|\burl\((?!\s*["'])[^)\\]*(?:\\[^][^)\\]*)*\)|\\[\da-f]{1,6}\s?|\\[^]|\/\*[^]*?\*\/)/i;

/** JavaScript's `\s` also matches characters that are part of a name in CSS. */
const SPACES = /[ \t\r\n\f]+/g;
/** Each of these three finds spaces that mean nothing, and captures the mark beside them. */
const SPACE_IN_SELECTOR = / ?([,>+~]) ?|(\() | (\))/g;
const SPACE_IN_PARAMS = / ?(,) ?|([(:]) | (\))/g;
const SPACE_IN_VALUE = / ?([,/]) ?(?!\*)|(\() | (\))/g;
const COMMENT = /\/\*[^]*?\*\//g;
const EXPLORER_FILTER = /progid:|expression\(/i;
const LEADING_ZERO = /(?<=^|[ ,(/]|[ ,(]-|^-)0(?=\.\d)/g;

/**
 * Takes out what no browser reads. It never rounds a number or merges rules: a line height of 1.42857143 that
 * becomes 1.42857 already moves text in Bootstrap 3.
 */
export function compact(root: Root): void {
  root.walk((node) => {
    // Besides spaces these may hold the `*` of a hack, or a stray `;` that changes what a browser makes of a rule.
    node.raws.before = node.raws.before?.replace(SPACES, '') ?? '';
    if (node.type === 'comment') return;
    if (node.type === 'decl') return compactDeclaration(node);

    Object.assign(node.raws, { between: '', after: '', semicolon: false });
    if (node.type === 'rule') {
      node.selector = squeeze(node.selector, SPACE_IN_SELECTOR);
      delete node.raws.selector;
    } else {
      node.params = squeeze(node.params, SPACE_IN_PARAMS);
      node.raws.afterName = node.params === '' ? '' : ' ';
      delete node.raws.params;
    }
  });
}

function compactDeclaration(declaration: Declaration): void {
  const { prop, value, raws } = declaration;
  raws.between = raws.between?.replace(COMMENT, '').replace(SPACES, '');
  if (declaration.important) raws.important = '!important';
  // A script can read a custom property's exact text, and Internet Explorer's filters are not CSS.
  if (prop.startsWith('--') || EXPLORER_FILTER.test(value)) return;
  declaration.value = squeeze(value, SPACE_IN_VALUE, (code) => code.replace(LEADING_ZERO, ''));
  delete raws.value;
}

/** Leaves one space for each run of them, and none where `tight` matches. Its groups hold what is kept. */
function squeeze(text: string, tight: RegExp, shorten = (code: string): string => code): string {
  return text
    .split(VERBATIM)
    .map((part, index) => (index % 2 ? part : shorten(part.replace(SPACES, ' ').replace(tight, '$1$2$3'))))
    .join('');
}
