/** Someone's words for an item of a list, which would show `$(name)` as an icon. */
export const asListText = (text: string): string => text.replace(/\$\([\w~-]+\)/g, '\\$&');
