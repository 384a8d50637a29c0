export type Attributes = Record<string, string | number | undefined>;

function escapeXml(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

/** An element around `markup`. An attribute that is `undefined` is left out. */
export function element(name: string, attributes: Attributes, markup?: string): string {
  let start = name;
  for (const [attribute, value] of Object.entries(attributes)) {
    if (value !== undefined) start += ` ${attribute}="${escapeXml(String(value))}"`;
  }
  return markup === undefined ? `<${start}/>` : `<${start}>${markup}</${name}>`;
}

/** An element around `text`, which stays text. */
export function textElement(name: string, attributes: Attributes, text: string): string {
  return element(name, attributes, escapeXml(text));
}
