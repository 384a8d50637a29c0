import { existsSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { highlight } from './highlight.js';

const ROOT = new URL('../../../', import.meta.url);
const STYLES = ['base', 'code', 'manual'].map((name) => `../src/styles/${name}.css`);

const markdown = new MarkdownIt({
  html: true,
  highlight: (code, language) => (/^[jt]sx?$/.test(language) ? highlight(code) : ''),
});

const isPicture = (path) => /\.(png|svg)$/.test(path);
const pageOf = (path) => (isPicture(path) ? path : `${path.replace(/\.md$/, '')}.html`);
const isFile = (url) => existsSync(url) && statSync(url).isFile();

/** One file of the repository as a page. Each file that it links to is added to `paths`. */
function render(path, paths) {
  const text = readFileSync(new URL(path, ROOT), 'utf8');
  const fence = '`'.repeat(8);
  const source = path.endsWith('.md')
    ? text
    : `# ${path}\n${fence}${posix.extname(path).slice(1)}\n${text}\n${fence}`;
  const tokens = markdown.parse(source, {});

  const slugger = new Slugger();
  const headings = tokens.flatMap((token, index) => {
    if (token.type !== 'heading_open') return [];
    const title = tokens[index + 1].children.map(({ content }) => content).join('');
    token.attrSet('id', slugger.slug(title));
    return title;
  });

  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    const attribute = token.type === 'image' ? 'src' : 'href';
    const [, target, hash = ''] = /^([^#:]+)(#.*)?$/.exec(token.attrGet(attribute) ?? '') ?? [];
    const linked = target && posix.join(posix.dirname(path), target);
    if (!linked || !isFile(new URL(linked, ROOT))) continue;
    paths.add(linked);
    token.attrSet(attribute, pageOf(target) + hash);
  }

  const top = '../'.repeat(path.split('/').length - 1);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${markdown.utils.escapeHtml(headings[0] ?? path)}</title>
<link rel="icon" href="${top}logo.svg">
<link rel="stylesheet" href="${top}manual.css">
<nav><a href="${top}README.html">sortwood manual</a> <a href="${top}../">Playground</a></nav>
<main>${markdown.renderer.render(tokens, markdown.options, {})}</main>`;
}

/** The README and all that its links lead to, by the names that they are served under. */
function manualFiles() {
  const own = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
  const files = new Map([
    ['manual/manual.css', STYLES.map(own).join('\n')],
    ['manual/logo.svg', own('../src/logo.svg')],
  ]);
  const paths = new Set(['README.md']);
  for (const path of paths) {
    const content = isPicture(path) ? readFileSync(new URL(path, ROOT)) : render(path, paths);
    files.set(`manual/${pageOf(path)}`, content);
  }
  return files;
}

/** Serves the manual beside the page, since a clone has no other address to link to. */
export function manual() {
  const types = { '.css': 'text/css', '.png': 'image/png', '.svg': 'image/svg+xml' };
  return {
    name: 'manual',
    generateBundle() {
      for (const [fileName, source] of manualFiles()) {
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
    configureServer({ middlewares }) {
      middlewares.use('/manual', ({ url }, response, next) => {
        const content = manualFiles().get(`manual${url}`);
        if (content === undefined) return next();
        response.setHeader('Content-Type', types[posix.extname(url)] ?? 'text/html');
        response.end(content);
      });
    },
  };
}
