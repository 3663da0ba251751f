export const code = (text: string) => `\`${text}\``;
export const page = (title: string, ...blocks: string[]) =>
  `${[`# ${title}`, '<!-- Written by `npm run docs`. -->', ...blocks].join('\n\n')}\n`;
export const table = (header: string[], rows: string[][]) =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
