import GithubSlugger from 'github-slugger';
import { format, resolveConfig } from 'prettier';
import { REFERENCE_FOLDER, ROOT } from '../files.js';
import type { Item } from './items.js';
import type { Topic } from './topics.js';

const NOTICE = '<!-- Generated from the doc comments by `pnpm docs:api`. Edit those, not this. -->';

const INTRODUCTION = `In a cost, n is the size of the receiver and m that of the argument. A comparison
or a call of your callback counts as one step. The examples leave out their imports.`;

/** The main entry point is too long for one page, so it is split by the names of its topics. */
const CORE_PAGES: [page: string, names: RegExp][] = [
  ['maps', /^SortedMap/],
  ['sets', /^(SortedSet|ItemView)/],
  ['multisets', /^SortedMultiset/],
  ['common', /./],
];

function pageOf({ specifier, name }: Topic): string {
  return specifier.split('/')[1] ?? CORE_PAGES.find(([, names]) => names.test(name))![0];
}

/** The reference, as the text of each file by its path. */
export async function referencePages(topics: readonly Topic[]): Promise<Map<string, string>> {
  const names = new Set([...CORE_PAGES.map(([page]) => page), ...topics.map(pageOf)]);
  const pages = new Map([...names].map((page) => [page, topics.filter((t) => pageOf(t) === page)]));
  const anchors = anchorsOf([...pages.values()]);
  const link: Link = (item, page = '') => `[\`${item.name}\`](${page}#${anchors.get(item)})`;
  const linkAcross = (topic: Topic): string => link(topic, `${pageOf(topic)}.md`);
  function linkByName(name: string): string {
    const topic = topics.find((topic) => topic.name === name);
    return topic ? linkAcross(topic) : `\`${name}\``;
  }

  const rows = [...pages].map(([page, topics]) => [
    `[${page}](${page}.md)`,
    `\`${topics[0].specifier}\``,
    topics
      .filter(({ isExported }) => isExported)
      .map(linkAcross)
      .join(', '),
  ]);
  const files = new Map([
    ['README', ['# API reference', INTRODUCTION, table(['Page', 'Import from', 'Exports'], rows)]],
  ]);
  for (const [page, topics] of pages) {
    files.set(page, [
      `# Reference: ${page}`,
      `Import from \`${topics[0].specifier}\`. The [index](README.md) explains the costs.`,
      topics.map((topic) => link(topic)).join(' · '),
      ...topics.flatMap((topic) => section(topic, link, linkByName)),
    ]);
  }

  const options = { ...(await resolveConfig(`${ROOT}README.md`)), parser: 'markdown' };
  const formatted = new Map<string, string>();
  for (const [page, blocks] of files) {
    const text = await format([NOTICE, ...blocks].join('\n\n'), options);
    formatted.set(`${REFERENCE_FOLDER}/${page}.md`, text);
  }
  return formatted;
}

type Link = (item: Item, page?: string) => string;

/** A member with an example gets a heading. The rest are plain fields, and share a table. */
function hasHeading(member: Item): boolean {
  return member.examples.length > 0;
}

function anchorsOf(pages: readonly (readonly Topic[])[]): Map<Item, string> {
  return new Map(
    pages.flatMap((topics) => {
      const slugger = new GithubSlugger();
      return topics
        .flatMap((topic) => [topic, ...topic.members.filter(hasHeading)])
        .map((item): [Item, string] => [item, slugger.slug(item.name)]);
    }),
  );
}

function section(topic: Topic, link: Link, linkByName: (name: string) => string): string[] {
  const methods = topic.members.filter(hasHeading);
  const fields = topic.members
    .filter((member) => !hasHeading(member))
    .map(({ signatures, text }) => [
      `\`${signatures.join('; ').replace(/^readonly /, '')}\``,
      text,
    ]);
  return [
    ...entry('##', topic),
    topic.isExported ? '' : 'This type is not exported by name.',
    topic.bases.length > 0 ? `It also has all of ${topic.bases.map(linkByName).join(', ')}.` : '',
    fields.length > 0 ? table(['Property', 'Meaning'], fields) : '',
    methods.map((method) => link(method)).join(' · '),
    ...methods.flatMap((method) => entry('###', method)),
  ];
}

function entry(level: string, { name, signatures, text, examples }: Item): string[] {
  const [first] = signatures;
  const isShort = signatures.length === 1 && !/[\n`]/.test(first);
  return [
    `${level} \`${name}\``,
    isShort ? `\`${first}\`` : fence('text', signatures.join('\n')),
    text,
    ...examples.map((code) => fence('ts', code)),
  ];
}

function fence(language: string, code: string): string {
  return `\`\`\`${language}\n${code}\n\`\`\``;
}

function table(header: string[], rows: string[][]): string {
  const cell = (text: string): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  return [header, header.map(() => '---'), ...rows]
    .map((row) => `| ${row.map(cell).join(' | ')} |`)
    .join('\n');
}
