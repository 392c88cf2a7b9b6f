export async function buildEditor() {}
