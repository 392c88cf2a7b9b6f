// What every host needs to find files and their config. It loads none of the engine, so the client stays small.
export { CONFIG_FILE, CONFIG_SCHEMA, type Config, decodeConfig, findConfig, parseConfig } from './config';
export {
  MARKDOWN_EXTENSIONS,
  SOURCE_LANGUAGE_IDS,
  isMarkdown,
  isMarkdownPath,
  isSource,
  languageOfId,
  languageOfPath,
  mayHoldDrawing,
} from '../source/detect';
export { isOfUnknownKind, isTestData } from '../source/data-files';
export { type FolderEntry, type Repository, walkFolder } from './walk';
export { type FlavorChoice, WEBSITE_FILES, type Website, chooseFlavor, websitesOf } from './flavor';
