import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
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
