export interface DocComment {
  /** The Markdown outside the examples. */
  readonly text: string;
  /** `line` counts from the comment's first line, which is 0. */
  readonly examples: readonly { readonly code: string; readonly line: number }[];
}

/** Reads a whole doc comment. The compiler's own reading loses an example's line numbers. */
export function readDocComment(comment: string): DocComment {
  const text: string[] = [];
  const examples: { lines: string[]; line: number }[] = [];
  let section = text;
  for (const [index, starred] of comment.slice(3, -2).split('\n').entries()) {
    const line = starred.replace(/^\s*\*? ?/, '').trimEnd();
    const [, tag, rest] = /^@(\w+) ?(.*)/.exec(line) ?? [];
    if (tag === 'example') {
      section = rest ? [rest] : [];
      examples.push({ lines: section, line: rest ? index : index + 1 });
    } else if (tag) {
      section = text;
      section.push('', `*${tag}* ${rest}`);
    } else section.push(line);
  }
  return {
    text: text.join('\n').trim(),
    examples: examples.map(({ lines, line }) => ({
      code: lines
        .join('\n')
        .replace(/^```.*$/gm, '')
        .trimEnd(),
      line,
    })),
  };
}
