import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { read, ROOT } from './files.js';

const parser = new MarkdownIt();

/** Where the relative links and pictures of the page at `path` lead, as `path#anchor`. */
export function linksIn(path: string, markdown: string): string[] {
  return parser
    .parse(markdown, {})
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .map((target) => decodeURI(String(target)))
    .filter((target) => !/^\w+:/.test(target))
    .map((target) => (target[0] === '#' ? path + target : posix.join(path, '..', target)));
}

const anchors = new Map<string, string[]>();

function anchorsOf(path: string): string[] {
  if (!anchors.has(path)) {
    const slugger = new GithubSlugger();
    const tokens = parser.parse(read(path), {});
    const headings = tokens
      .filter((_, i) => tokens[i - 1]?.type === 'heading_open')
      .map(({ children }) => children!.map(({ content }) => content).join(''));
    anchors.set(
      path,
      headings.map((heading) => slugger.slug(heading)),
    );
  }
  return anchors.get(path)!;
}

/** Whether a link from `linksIn` leads to no file of the repository, or no heading of its page. */
export function isBroken(link: string): boolean {
  const [path, anchor] = link.split('#');
  if (path.startsWith('..') || !existsSync(ROOT + path)) return true;
  return anchor !== undefined && path.endsWith('.md') && !anchorsOf(path).includes(anchor);
}
