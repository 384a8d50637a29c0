import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { highlight } from './highlight.js';

const SOURCE = new URL('../src/', import.meta.url);
const PREFIX = 'excerpts:';

/** The lines between each `// #region` that lists the name and its `// #endregion`, moved to the margin. */
export function regionsOf(text, name) {
  const pattern = new RegExp(`^( *)// #region.* ${name}\\b.*\\r?\\n([^]*?)^ *// #endregion`, 'gm');
  return Array.from(text.matchAll(pattern), ([, indent, lines]) =>
    lines.replace(new RegExp(`^${indent}`, 'gm'), '').trimEnd(),
  );
}

/** Makes `import code from 'excerpts:name'` give the source's regions of that name, as HTML. */
export function excerpts() {
  return {
    name: 'excerpts',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return undefined;
      const name = id.slice(PREFIX.length + 1);
      const files = readdirSync(SOURCE, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
      const found = files.sort().flatMap((file) => {
        const path = fileURLToPath(new URL(file, SOURCE));
        const regions = regionsOf(readFileSync(path, 'utf8'), name);
        if (regions.length === 0) return [];
        this.addWatchFile(path);
        return { file, html: highlight(regions.join('\n\n')) };
      });
      if (found.length === 0) this.error(`No file has a "// #region ${name}".`);
      return `export default ${JSON.stringify(found)};`;
    },
  };
}
