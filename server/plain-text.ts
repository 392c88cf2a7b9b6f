/** Notifications turn `[text](command:…)` into a link, which a file name or config value must not be able to do. */
export const asPlainText = (message: string): string => message.replaceAll('](', ']\u200b(');
