// Finds each document's config file by the same walk as the command line, over URIs.
import { URI, Utils } from 'vscode-uri';
import { CONFIG_FILE, type Options, excludeTest, findConfig } from '../../shared/host';

export interface ConfigReader {
  /** A file's text, or nothing if there is no such file. */
  read(uri: URI): Promise<string | undefined>;
}

export interface FoundConfig {
  readonly uri: string;
  readonly options: Partial<Options>;
  readonly excluded: boolean;
}

const NOTEBOOK_CELL = 'vscode-notebook-cell';

/** The file that holds a document. A cell lies in its notebook, and an unsaved document in the first folder. */
function homeOf(document: URI, folders: readonly URI[]): URI | undefined {
  const first = folders.at(0);
  if (!document.path.startsWith('/')) return first && Utils.joinPath(first, 'untitled');
  if (document.scheme !== NOTEBOOK_CELL && document.scheme !== 'untitled')
    return document.with({ query: '', fragment: '' });
  const folder = folders.find(({ path }) => document.path.startsWith(path)) ?? first;
  return folder ? folder.with({ path: document.path }) : URI.file(document.path);
}

export class ConfigFiles {
  private readonly texts = new Map<string, Promise<string | undefined>>();

  constructor(private readonly reader: ConfigReader) {}

  /** Throws a `ConfigError` for a file that cannot be used. */
  async find(document: string, folders: readonly string[]): Promise<FoundConfig | undefined> {
    const home = homeOf(
      URI.parse(document),
      folders.map((folder) => URI.parse(folder)),
    );
    const found =
      home &&
      (await findConfig(Utils.dirname(home), {
        parent: (folder) => (/^\/?(?:[a-z]:\/?)?$/i.test(folder.path) ? undefined : Utils.dirname(folder)),
        read: (folder) => this.read(Utils.joinPath(folder, CONFIG_FILE)),
      }));
    if (!home || !found) return undefined;
    const relative = home.path.slice(found.folder.path.length).replace(/^\//, '');
    const excluded = !document.startsWith('untitled:') && (await excludeTest(found.config))(relative);
    return { uri: Utils.joinPath(found.folder, CONFIG_FILE).toString(), options: found.config.options, excluded };
  }

  forget(): void {
    this.texts.clear();
  }

  private async read(uri: URI): Promise<{ text: string; file: string } | undefined> {
    const key = uri.toString();
    if (!this.texts.has(key)) this.texts.set(key, this.reader.read(uri));
    const text = await this.texts.get(key);
    return text === undefined ? undefined : { text, file: uri.scheme === 'file' ? uri.fsPath : uri.path };
  }
}
