/** An AMD id as seen from the module named `within`. */
export function absoluteId(id: string, within: string | undefined): string {
  if (within === undefined || id.charAt(0) !== '.') return id;
  const parts: string[] = [];
  for (const part of within.split('/').slice(0, -1).concat(id.split('/'))) {
    if (part === '..' && parts.length > 0 && parts[parts.length - 1] !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

export function toUrl(url: string, path = '', baseUrl = ''): string {
  if (/^(\/|\w+:)/.test(url)) return url;
  return url.charAt(0) === '.' ? absoluteId(url, path) : absoluteId('./' + url, baseUrl + '/');
}
