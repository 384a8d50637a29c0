import hljs from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';

hljs.registerLanguage('typescript', typescript);

/** TypeScript as HTML, escaped, with the classes that `styles/code.css` colours. */
export const highlight = (code) => hljs.highlight(code, { language: 'typescript' }).value;
