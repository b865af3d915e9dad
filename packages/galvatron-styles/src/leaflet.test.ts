import { realpathSync } from 'node:fs';
import { link } from 'galvatron-link';
import { trace } from 'galvatron-trace';
import { expect, test } from 'vitest';
import { openPage } from '#testing/browser';
import { entriesIn } from '#testing/bundle';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { styles } from './index.js';

test.for([false, true])(
  'Leaflet finds its marker and the marker’s shadow (hash: %s)',
  async (hash, context) => {
    const source = project({
      'node_modules/leaflet': { linkTo: realpathSync(new URL('../node_modules/leaflet', import.meta.url)) },
      'main.js': `import L from 'leaflet'; import 'leaflet/dist/leaflet.css'; L.marker([0, 0]).addTo(L.map('map').setView([0, 0], 1))`,
    });
    const files = await collect(
      entriesIn(source, 'main.js'),
      trace(),
      styles('app.css', { hash }),
      link({ hash }),
    );
    const [sheet, script] = ['.css', '.js'].map(
      (ending) => files.find(({ extname }) => extname === ending).relative,
    );
    const root = project({
      ...Object.fromEntries(files.map(({ relative, contents }) => [relative, contents])),
      'a/index.html': `<link rel="stylesheet" href="/${sheet}"><div id="map" style="height:99px"></div><script src="/${script}"></script>`,
    });
    const { page, errors } = await openPage(context, root, 'a/index.html');
    const widths = await page.evaluate(
      'Promise.all([...document.images].map((image) => image.decode().then(() => image.naturalWidth)))',
    );
    expect([widths.sort(), errors]).toEqual([[25, 41], []]);
    expect(files.map(({ basename }) => basename)).toContain('marker-icon-2x.png');
  },
);
