import fs from 'node:fs';
import path from 'node:path';
import {
  CONFIG_FILE,
  type FlavorChoice,
  type Options,
  WEBSITE_FILES,
  type Website,
  chooseFlavor,
  decodeConfig,
  findConfig,
  parseConfig,
  resolveOptions,
  websitesOf,
} from '../../shared/host';
import { failure } from '../errors';
import { parentFolderOf, toSlashes } from './paths';
import { readOrNothing } from './read';

export interface FileSettings {
  /** With the flavor worked out. */
  readonly options: Options;
  readonly flavor: FlavorChoice;
  readonly isExcluded: boolean;
}

interface FolderSettings {
  readonly options: Options;
  excludes(file: string): boolean;
}

/** What the flags say: a config file or `false` for none, in place of the nearest, and options that outrank it. */
interface Overrides {
  readonly config?: string | false;
  readonly options?: Partial<Options>;
}

/** Finds the options for each file on the disk. It looks in each folder once, and reads each config file once. */
export class Configs {
  private readonly byFolder = new Map<string, FolderSettings | undefined>();
  private readonly websites = new Map<string, readonly (readonly Website[])[]>();
  private fallback: FolderSettings | undefined;

  constructor(private readonly overrides: Overrides = {}) {}

  /** A text with no name gets the config of the working folder, and belongs to no website. */
  for(file: string | undefined): FileSettings {
    const full = path.resolve(file ?? 'untitled');
    const folder = path.dirname(full);
    const { options, excludes } = this.settingsAt(folder);
    const flavor = chooseFlavor(options.flavor, toSlashes(full), file === undefined ? [] : this.websitesFrom(folder));
    return { options: { ...options, flavor: flavor.flavor }, flavor, isExcluded: file !== undefined && excludes(file) };
  }

  /** The websites of a folder, and then those of each folder above it. */
  private websitesFrom(folder: string | undefined): readonly (readonly Website[])[] {
    if (folder === undefined) return [];
    const websites = this.websites.get(folder) ?? [
      websitesOf(WEBSITE_FILES.map((name) => readOrNothing(path.join(folder, name)))),
      ...this.websitesFrom(parentFolderOf(folder)),
    ];
    this.websites.set(folder, websites);
    return websites;
  }

  private settingsAt(start: string): FolderSettings {
    const { config, options = {} } = this.overrides;
    const nearest =
      config === undefined
        ? findConfig(start, { parent: parentFolderOf, read: (folder) => this.in(folder) })
        : undefined;
    if (nearest) return nearest;
    return (this.fallback ??= config
      ? this.read(path.resolve(config))
      : { options: resolveOptions(options), excludes: () => false });
  }

  private in(folder: string): FolderSettings | undefined {
    if (!this.byFolder.has(folder)) {
      const file = path.join(folder, CONFIG_FILE);
      this.byFolder.set(folder, fs.existsSync(file) ? this.read(file) : undefined);
    }
    return this.byFolder.get(folder);
  }

  private read(file: string): FolderSettings {
    const name = path.relative('', file);
    let bytes: Buffer;
    try {
      bytes = fs.readFileSync(file);
    } catch (error) {
      throw failure(`read the config file ${name}`, error);
    }
    const { options, excludes } = parseConfig(decodeConfig(bytes), name);
    return {
      options: resolveOptions(options, this.overrides.options ?? {}),
      excludes: (other) => excludes(toSlashes(path.relative(path.dirname(file), other))),
    };
  }
}
