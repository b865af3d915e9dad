import { browser, type Element } from './browser.js';

const BACKDROP =
  'position:fixed;inset:0;z-index:2147483647;overflow:auto;padding:32px;background:#1b1b1ff2;color:#f4f4f5;font:14px/1.5 ui-monospace,monospace;direction:ltr;text-align:left';
const TEXT = 'margin:0 0 24px;padding-left:16px;border-left:4px solid #f66;white-space:pre-wrap;font:inherit';

/** A build that works again does not mend what the last update threw, so each has its own place. */
const errors: { build?: string; update?: string } = {};
let shown: Element | undefined;

/** Shows an error over the page, or with no text takes it away. */
export function showError(kind: keyof typeof errors, text: string | undefined): void {
  if (text === undefined && errors[kind] === undefined) return;
  errors[kind] = text;
  shown?.remove();
  const newest = errors.build ?? errors.update;
  if (newest === undefined) return;

  const overlay = create('galvatron-error', 'all:initial');
  const backdrop = create('div', BACKDROP);
  const close = create('button', 'font:inherit', 'Close');
  close.onclick = () => overlay.remove();
  backdrop.setAttribute('role', 'alert');
  backdrop.append(create('pre', TEXT, newest), close);
  // The page's own rules do not reach into a shadow root.
  overlay.attachShadow({ mode: 'open' }).append(backdrop);
  browser.document.documentElement.append(overlay);
  shown = overlay;
}

function create(name: string, style: string, text = ''): Element {
  const element = browser.document.createElement(name);
  element.style.cssText = style;
  element.textContent = text;
  return element;
}
