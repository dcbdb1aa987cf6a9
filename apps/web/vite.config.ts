import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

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

/** The service worker, which keeps what the survey pages need to start and nothing of the desk's pages. */
function surveyOffline(): Plugin[] {
  const needed = new Set<string>();
  const listing: Plugin = {
    name: 'survey-files',
    writeBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      for (const { isEntry, moduleIds, fileName } of chunks)
        if (isEntry || moduleIds.some((id) => id.endsWith('features/survey/routes.tsx')))
          needed.add(fileName);
      // A set's iterator also visits what is added on the way.
      for (const name of needed) {
        const chunk = chunks.find(({ fileName }) => fileName === name);
        for (const used of [...(chunk?.imports ?? []), ...(chunk?.viteMetadata?.importedCss ?? [])])
          needed.add(used);
      }
    },
  };
  const worker = VitePWA({
    strategies: 'injectManifest',
    srcDir: 'service-worker',
    filename: 'survey-worker.ts',
    injectRegister: false,
    manifest: false,
    injectManifest: {
      rollupFormat: 'iife',
      // Its own build would otherwise chatter on standard output.
      buildPlugins: { vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
      globPatterns: ['*.{html,svg,png,webmanifest}', 'assets/*.{js,css}'],
      manifestTransforms: [
        (files) => ({ manifest: files.filter(({ url }) => !url.startsWith('assets/') || needed.has(url)) }),
      ],
    },
  });
  return [listing, ...worker];
}

export default defineConfig({
  plugins: [react(), pdfjsData(), surveyOffline()],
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
