/** The report's styles and behaviour. They are inlined, so that the page is one file. */
export const STYLES = `
:root { color-scheme: light dark; --ink: #1c2230; --soft: #5f6778; --page: #f6f7f9; --card: #fff; --line: #dfe2e8; --alert: #c42b1c; --tint: 86%; --band: 34% }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e8eaf0; --soft: #9aa2b3; --page: #14171d; --card: #1d212a; --line: #303643; --alert: #ff7a6b; --tint: 22%; --band: 32% }
}
* { box-sizing: border-box }
body { margin: 0; height: 100vh; padding: 16px 20px 20px; display: grid; gap: 12px 16px; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 340px;
  font: 14px/1.4 system-ui, sans-serif; color: var(--ink); background: var(--page) }
header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 16px }
h1 { margin: 0; font-size: 20px; overflow-wrap: anywhere }
h2 { margin: 0 0 8px; font-size: 12px; letter-spacing: .05em; text-transform: uppercase; color: var(--soft) }
p { margin: 0; color: var(--soft) }
button { font: inherit; color: inherit; text-align: left; cursor: pointer; border: 0; background: none; padding: 0 }
main { position: relative }
.group { position: absolute; display: flex; flex-direction: column; overflow: hidden; border: 2px solid var(--page); border-radius: 6px; container-type: size }
.group > button { flex: none; padding: 2px 6px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; font-size: 12px; font-weight: 600;
  color: #fff; background: hsl(var(--hue) 45% var(--band)) }
.group > div { position: relative; flex: 1; background: hsl(var(--hue) 55% var(--tint)) }
.group.twice > button { background: #c42b1c }
.group.twice > div { background: repeating-linear-gradient(135deg, hsl(5 70% var(--tint)) 0 6px, var(--card) 6px 9px) }
.file { position: absolute; overflow: hidden; container-type: size; box-shadow: inset -1px -1px hsl(var(--hue) 30% 50% / .35) }
.file span { position: absolute; inset: 3px 3px auto 5px; font-size: 11px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
.file small { display: block; color: var(--soft) }
.file:hover { background: hsl(var(--hue) 60% 55% / .35) }
.file[aria-pressed=true] { background: hsl(var(--hue) 70% 55% / .55); outline: 2px solid var(--ink); outline-offset: -2px }
@container (width < 44px) or (height < 20px) { .file span { display: none } }
@container (height < 36px) { .file small { display: none } }
aside { display: flex; flex-direction: column; gap: 12px; min-height: 0 }
aside section { padding: 14px; overflow: auto; background: var(--card); border: 1px solid var(--line); border-radius: 8px }
aside section:first-child { flex: none; max-height: 55% }
ol, ul { margin: 0; padding: 0; list-style: none }
#chain li { padding: 0 0 8px 16px; position: relative; overflow-wrap: anywhere; font: 12px/1.4 ui-monospace, monospace; border-left: 2px solid var(--line); margin-left: 4px }
#chain li:last-child { border-color: transparent; font-weight: 700 }
#chain li::before { content: ''; position: absolute; left: -5px; top: 4px; width: 8px; height: 8px; border-radius: 50%; background: var(--soft) }
#packages button { display: flex; align-items: baseline; gap: 8px; width: 100%; padding: 3px 0 }
#packages i { flex: none; width: 10px; height: 10px; border-radius: 2px; background: hsl(var(--hue) 45% 50%) }
#packages span { overflow-wrap: anywhere }
#packages small { margin-left: auto; white-space: nowrap; font-size: inherit; color: var(--soft); font-variant-numeric: tabular-nums }
#packages .twice i { background: #c42b1c }
em { font-style: normal; font-weight: 600; white-space: nowrap; color: var(--alert) }
@media (max-width: 760px) { body { height: auto; grid-template: auto 70vh auto / minmax(0, 1fr) } }`;

export const SCRIPT = `
const files = JSON.parse(document.getElementById('files').textContent);
document.addEventListener('click', (event) => {
  const button = event.target.closest('[data-file]');
  if (!button) return;
  const number = Number(button.dataset.file);
  const steps = [];
  for (let file = files[number]; file; file = files[file.importer]) {
    steps.unshift(Object.assign(document.createElement('li'), { textContent: file.path }));
  }
  document.getElementById('chain').replaceChildren(...steps);
  document.getElementById('facts').textContent = files[number].facts;
  document.querySelector('[aria-pressed]')?.removeAttribute('aria-pressed');
  document.querySelector('.file[data-file="' + number + '"]').setAttribute('aria-pressed', 'true');
});`;
