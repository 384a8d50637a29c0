import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import workspace from '../../vitest.config.js';
import { excerpts } from './plugins/excerpts.js';
import { manual } from './plugins/manual.js';

export default defineConfig({
  plugins: [react(), excerpts(), manual()],
  // The library's entry points resolve to their source, as in the tests, so no build comes first.
  resolve: { alias: workspace.resolve.alias, dedupe: ['@reduxjs/toolkit'] },
  server: {
    host: '127.0.0.1',
    // An isolated page gets a clock fine enough to time one edit.
    headers: {
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    },
  },
  // Saved state belongs to an origin, so moving to another port would seem to lose it.
  preview: { port: 4173, strictPort: true },
});
