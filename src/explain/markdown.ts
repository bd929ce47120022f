export const fenced = (language: string, code: string): string =>
  `\`\`\`${language}\n${code}\n\`\`\``;

/** Markdown, which also reads well at a terminal. */
export const page = (blocks: readonly string[]): string => `${blocks.join('\n\n')}\n`;
