/** The source's `// #region`s of one name. `plugins/excerpts.js` cuts them out as the page is built. */
declare module 'excerpts:*' {
  const excerpts: { file: string; html: string }[];
  export default excerpts;
}
