// Finds each document's config file and flavor by the same walk as the command line, over URIs.
import { URI, Utils } from 'vscode-uri';
import {
  CONFIG_FILE,
  type Config,
  type FlavorChoice,
  type Options,
  WEBSITE_FILES,
  type Website,
  chooseFlavor,
  findConfig,
  parseConfig,
  websitesOf,
} from '../../shared/host';
import { configProblems } from './config-problems';

export interface ConfigReader {
  /** A file's text, or nothing if there is no such file. */
  read(uri: URI): Promise<string | undefined>;
}

export interface FoundConfig {
  readonly uri: string;
  readonly options: Partial<Options>;
  readonly excluded: boolean;
}

/** A config file that cannot be used. */
export class BrokenConfig extends Error {
  constructor(
    readonly uri: string,
    message: string,
  ) {
    super(message);
  }
}

export const isConfigFile = (uri: string): boolean => uri.endsWith(`/${CONFIG_FILE}`);

const NOTEBOOK_CELL = 'vscode-notebook-cell';

/** The file that holds a document. A cell lies in its notebook, and an unsaved document in the first folder. */
function homeOf(uri: string, folderUris: readonly string[]): URI | undefined {
  const [document, ...folders] = [uri, ...folderUris].map((one) => URI.parse(one));
  const first = folders.at(0);
  if (!document.path.startsWith('/')) return first && Utils.joinPath(first, 'untitled');
  if (document.scheme !== NOTEBOOK_CELL && document.scheme !== 'untitled')
    return document.with({ query: '', fragment: '' });
  const folder = folders.find(({ path }) => document.path.startsWith(path)) ?? first;
  return folder ? folder.with({ path: document.path }) : URI.file(document.path);
}

const parentOf = (folder: URI): URI | undefined =>
  /^\/?(?:[a-z]:\/?)?$/i.test(folder.path) ? undefined : Utils.dirname(folder);

export class ConfigFiles {
  /** Told of a file whose problems `configProblems` can point at. */
  onBroken: ((uri: string) => void) | undefined;
  private readonly texts = new Map<string, Promise<string | undefined>>();
  private readonly websites = new Map<string, Promise<Website[]>>();

  constructor(private readonly reader: ConfigReader) {}

  /** Throws a `BrokenConfig` for a file that cannot be used. */
  async find(document: string, folders: readonly string[]): Promise<FoundConfig | undefined> {
    const home = homeOf(document, folders);
    if (!home) return undefined;
    return findConfig(Utils.dirname(home), {
      parent: parentOf,
      read: async (folder) => {
        const uri = Utils.joinPath(folder, CONFIG_FILE);
        const text = await this.textOf(uri.toString());
        if (text === undefined) return undefined;
        const { options, excludes } = this.parse(text, uri);
        const relative = home.path.slice(folder.path.length).replace(/^\//, '');
        return { uri: uri.toString(), options, excluded: !document.startsWith('untitled:') && excludes(relative) };
      },
    });
  }

  async flavorOf(option: Options['flavor'], document: string, folders: readonly string[]): Promise<FlavorChoice> {
    const home = homeOf(document, folders);
    const above: URI[] = [];
    for (let folder = home && Utils.dirname(home); folder; folder = parentOf(folder)) above.push(folder);
    const websites = option === 'auto' ? await Promise.all(above.map((folder) => this.websitesIn(folder))) : [];
    return chooseFlavor(option, home?.path ?? '', websites);
  }

  private websitesIn(folder: URI): Promise<Website[]> {
    // A generator's file that cannot be read is no reason to stop checking the page.
    const read = (name: string): Promise<string | undefined> =>
      this.reader.read(Utils.joinPath(folder, name)).catch(() => undefined);
    const found = this.websites.get(folder.toString()) ?? Promise.all(WEBSITE_FILES.map(read)).then(websitesOf);
    this.websites.set(folder.toString(), found);
    return found;
  }

  private parse(text: string, uri: URI): Config {
    const file = uri.scheme === 'file' ? uri.fsPath : uri.path;
    try {
      return parseConfig(text, file);
    } catch (error) {
      const [problem] = configProblems(text);
      if (!problem) throw error;
      this.onBroken?.(uri.toString());
      throw new BrokenConfig(uri.toString(), `${file}: ${problem.message}`);
    }
  }

  forget(): void {
    this.texts.clear();
    this.websites.clear();
  }

  /** A config file's saved text, or nothing if there is no such file. */
  async textOf(uri: string): Promise<string | undefined> {
    if (!this.texts.has(uri)) this.texts.set(uri, this.reader.read(URI.parse(uri)));
    return this.texts.get(uri);
  }
}
