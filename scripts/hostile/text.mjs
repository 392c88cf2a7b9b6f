export const lines = (count, make) => Array.from({ length: count }, (_, at) => `${make(at)}\n`).join('');
export const fenced = (text, language = '') => `\`\`\`${language}\n${text}\`\`\`\n`;
export const box = (label) => `┌──┐\n│${label}│\n└──┘\n`;
