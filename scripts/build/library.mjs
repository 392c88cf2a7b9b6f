export async function buildLibrary() {}
