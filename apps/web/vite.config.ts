import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

/** The fonts, character maps, colour profile and image decoders that pdf.js fetches by name when a file needs them. */
function pdfjsData(): Plugin {
  const manifest = createRequire(import.meta.url).resolve('pdfjs-dist/package.json');
  const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };
  const source = dirname(manifest);
  const files = new Map(
    ['cmaps', 'iccs', 'standard_fonts', 'wasm']
      .flatMap((folder) => readdirSync(join(source, folder)).map((name) => `${folder}/${name}`))
      // QuickJS is there to run a PDF's scripts.
      .filter((path) => !/quickjs/i.test(path))
      .map((path) => [`assets/pdfjs-${version}/${path}`, join(source, path)]),
  );
  return {
    name: 'pdfjs-data',
    generateBundle() {
      for (const [fileName, path] of files)
        this.emitFile({ type: 'asset', fileName, source: readFileSync(path) });
    },
    configureServer({ middlewares }) {
      middlewares.use(({ url = '' }, response, next) => {
        const path = files.get(url.slice(1));
        if (path) response.end(readFileSync(path));
        else next();
      });
    },
  };
}

export default defineConfig({
  plugins: [react(), pdfjsData()],
  resolve: { tsconfigPaths: true },
  cacheDir: '../../.cache/vite',
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 700,
    // So that a page which takes one word from the sheet's library does not fetch KaTeX with it.
    rolldownOptions: {
      treeshake: { moduleSideEffects: [{ test: /libs[\\/](checks|sheet-view)[\\/]/, sideEffects: false }] },
    },
  },
  server: { proxy: { '/api': process.env.HULLMARK_URL ?? 'http://127.0.0.1:3000' } },
});
