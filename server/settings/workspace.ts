// Decides how each document is to be treated, and keeps an engine for each open one.
import type { Connection } from 'vscode-languageserver';
import { ALL_CHECKERS } from '../../shared/checkers/all';
import {
  Engine,
  type FlavorChoice,
  type Language,
  type Options,
  isMarkdown,
  isSource,
  languageOfId,
  resolveOptions,
} from '../../shared/host';
import { ShapeHolder, Trail } from '../../shared/editing';
import { SECTION } from '../protocol';
import { BrokenConfig, type ConfigFiles, isConfigFile } from './config-files';
import { type EditorSettings, readEditorSettings } from './editor-settings';

export interface Identity {
  readonly uri: string;
  readonly languageId: string;
}

export interface Ready {
  readonly state: 'checked';
  readonly engine: Engine;
  readonly shapes: ShapeHolder;
  readonly settings: EditorSettings;
  readonly trail: Trail;
  /** Whether it gets diagnostics and fix-all. Plain text and source code do only if a setting asks. */
  readonly diagnosed: boolean;
  readonly config: string | undefined;
  /** Absent where the document is not Markdown. */
  readonly flavor?: FlavorChoice;
}

/** With a broken config nothing is touched, since it may have held an exclude or turned a rule off. */
export type Treatment =
  Ready | { readonly state: 'excluded' | 'failed'; readonly message: string; readonly config?: string };

const PANDOC_LANGUAGES = new Set(['quarto', 'rmd']);
const PLAIN_TEXT = new Set(['plaintext', 'text']);

export function languageOfDocument({ uri, languageId }: Identity): Language {
  const source = languageOfId(languageId);
  if (source) return source;
  if (PLAIN_TEXT.has(languageId) && !/\.mdx$/i.test(uri)) return 'text';
  return /mdx$/.test(languageId) || /\.mdx$/i.test(uri) ? 'mdx' : 'markdown';
}

/** For the table keys while a config is broken: they move between cells, and lay nothing out. */
export const withoutConfig = (document: Identity): Ready => ({
  state: 'checked',
  engine: new Engine({
    checkers: [],
    options: resolveOptions({ tableStyle: 'preserve', escapeCodePipes: false }),
    language: languageOfDocument(document),
  }),
  shapes: new ShapeHolder(),
  settings: readEditorSettings({}),
  trail: new Trail(),
  diagnosed: false,
  config: undefined,
});

export class Workspace {
  folders: string[] = [];
  /** Whether the client answers `workspace/configuration`. If it does not, these are its last settings. */
  asksForSettings = false;
  pushedSettings: unknown;
  private readonly open = new Map<string, Promise<Treatment>>();

  constructor(
    private readonly connection: Connection,
    private readonly configs: ConfigFiles,
  ) {}

  /** For an open document. It is kept until `close` or `forget`. */
  treatmentOf(document: Identity): Promise<Treatment> {
    if (!this.open.has(document.uri)) this.open.set(document.uri, this.decide(document));
    return this.open.get(document.uri) as Promise<Treatment>;
  }

  async decide(document: Identity): Promise<Treatment> {
    const { uri } = document;
    if (isConfigFile(uri)) return { state: 'excluded', message: 'A config file has nothing to repair' };
    try {
      const [section, config] = await Promise.all([this.settingsAt(uri), this.configs.find(uri, this.folders)]);
      if (config?.excluded)
        return { state: 'excluded', message: 'The config file excludes this file', config: config.uri };
      const settings = readEditorSettings(section);
      const language = languageOfDocument(document);
      const options = resolveOptions(settings.options, config?.options ?? {});
      const flavor = isMarkdown(language) ? await this.flavorOf(document, options.flavor) : undefined;
      const engine = new Engine({
        checkers: ALL_CHECKERS,
        options: { ...options, flavor: flavor?.flavor ?? options.flavor },
        language,
        onError: (error, offset) =>
          this.connection.console.error(
            `Skipped the block at offset ${offset} of ${uri}: ${error instanceof Error ? error.stack : error}`,
          ),
      });
      return {
        state: 'checked',
        engine,
        shapes: new ShapeHolder(),
        settings,
        trail: new Trail(),
        diagnosed: isMarkdown(language) || (isSource(language) ? settings.checkComments : settings.checkPlainText),
        config: config?.uri,
        flavor,
      };
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      return { state: 'failed', message, config: error instanceof BrokenConfig ? error.uri : undefined };
    }
  }

  private async flavorOf({ uri, languageId }: Identity, option: Options['flavor']): Promise<FlavorChoice> {
    // A document that has not been saved has a language, and no extension.
    if (option === 'auto' && PANDOC_LANGUAGES.has(languageId))
      return { flavor: 'pandoc', reason: `its language is ${languageId}` };
    return this.configs.flavorOf(option, uri, this.folders);
  }

  async settingsAt(scopeUri?: string): Promise<unknown> {
    if (!this.asksForSettings) return this.pushedSettings;
    // Some clients answer with an error when they have no such section.
    return this.connection.workspace.getConfiguration({ scopeUri, section: SECTION }).catch(() => undefined);
  }

  close(uri: string): void {
    this.open.delete(uri);
  }

  get isIdle(): boolean {
    return this.open.size === 0;
  }

  /** Drops all that was decided, after a change of settings, config or folders. */
  forget(): void {
    this.open.clear();
    this.configs.forget();
  }
}
