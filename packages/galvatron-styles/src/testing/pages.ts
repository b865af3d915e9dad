import { openPage } from '#testing/browser';
import { writeFiles } from '#testing/project';

/** Runs in the page. A URL is replaced with a digest of what it loads, so that a moved file compares equal. */
async function computedStyles() {
  document.body.getBoundingClientRect();
  await Promise.allSettled([...document.fonts].map((font) => font.load()));
  const digests = new Map();
  const digest = async (url) => {
    const response = await fetch(url);
    const hash = await crypto.subtle.digest('SHA-1', await response.arrayBuffer());
    return `${response.status} ${new Uint8Array(hash).join('')}`;
  };
  const styles = {};
  for (const [index, element] of [...document.querySelectorAll('body, body *')].entries()) {
    for (const pseudo of ['', '::before']) {
      const style = getComputedStyle(element, pseudo);
      const values = {};
      for (const property of pseudo && style.content === 'none' ? [] : style) {
        values[property] = style.getPropertyValue(property);
        for (const [, url] of values[property].matchAll(/url\("(http[^"]*)"\)/g)) {
          if (!digests.has(url)) digests.set(url, await digest(url));
          values[property] = values[property].replace(url, digests.get(url));
        }
      }
      styles[`${element.id || `${index} ${element.className}`}${pseudo}`] = values;
    }
  }
  const fonts = [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family);
  const failed = performance
    .getEntriesByType('resource')
    .filter(({ responseStatus }) => responseStatus !== 200)
    .map(({ name }) => name);
  return JSON.stringify({ styles, fonts: fonts.sort(), failed });
}

/** Opens a nested page that links these sheets of `root`, and gives what Chromium makes of it. */
export async function look(context, root, sheets, body) {
  const links = sheets.map((sheet) => `<link rel="stylesheet" href="/${sheet}">`).join('');
  writeFiles(root, {
    'shop/cart/page.html': `<!doctype html><link rel="icon" href="data:,">${links}<body>${body}`,
  });
  const { page } = await openPage(context, root, 'shop/cart/page.html');
  return JSON.parse(await page.evaluate(computedStyles));
}
