// Which renderer a file is written for, for every host. Hosts do the reading; this decides what it means.
import type { Flavor, Options } from '../options/types';
import { excludeTest } from './config';

/** The bundler makes it a load on first use, so that a run outside any website does not pay for it. */
declare const require: (name: 'yaml') => typeof import('yaml');

export interface FlavorChoice {
  readonly flavor: Flavor;
  /** Completes the sentence "The flavor is pandoc, because …". */
  readonly reason: string;
}

/** The pages that a site generator builds from one config file. */
export interface Website extends FlavorChoice {
  /** For a path that is written with `/`, from the config file's folder. */
  holds(path: string): boolean;
}

type YamlKeys = Readonly<Record<string, unknown>>;

/** The top-level keys of a YAML file. One that is broken or half typed gives what can be read of it. */
function keysOf(text: string): YamlKeys {
  try {
    const keys: unknown = require('yaml').parseDocument(text, { uniqueKeys: false }).toJS();
    return typeof keys === 'object' && keys !== null ? (keys as YamlKeys) : {};
  } catch {
    // It throws for an alias that leads nowhere. The generator's defaults are then the best guess.
    return {};
  }
}

/** No generator builds a page from a hidden file or folder, such as `.github`. */
const isHidden = (path: string): boolean => /(?:^|\/)\./.test(path);

/** A test for the visible files under the folder that a key names. `isLeftOut` gets their paths from that folder. */
function pagesUnder(folder: unknown, isLeftOut?: (path: string) => boolean): Website['holds'] {
  const steps = String(folder).split(/[\\/]/);
  const prefix = steps.flatMap((step) => (step === '' || step === '.' ? [] : `${step}/`)).join('');
  return (path) => {
    const inner = path.slice(prefix.length);
    return path.startsWith(prefix) && !isHidden(inner) && !isLeftOut?.(inner);
  };
}

/** Quarto builds every page of its project, apart from those that are written for GitHub and for coding agents. */
const quarto = (): Omit<Website, 'reason'> => ({
  flavor: 'pandoc',
  holds: pagesUnder('.', (path) => /(?:^|\/)(?:README|CLAUDE|AGENTS)\.md$/i.test(path)),
});

const mkdocs = (text: string): Omit<Website, 'reason'> => ({
  flavor: 'mkdocs',
  holds: pagesUnder(keysOf(text).docs_dir ?? 'docs'),
});

/** Hexo and Jupyter Book call their config `_config.yml` too. These keys are theirs, and not Jekyll's. */
const NOT_JEKYLL = ['source_dir', 'public_dir', 'new_post_name', 'execute', 'sphinx', 'only_build_toc_files'];

function jekyll(text: string): Omit<Website, 'reason'> | undefined {
  const keys = keysOf(text);
  const { source = '.', markdown = 'kramdown', exclude } = keys;
  if (NOT_JEKYLL.some((key) => key in keys) || /^(?:gfm|commonmark)/i.test(String(markdown))) return undefined;
  const patterns = [exclude ?? [], 'node_modules', 'vendor/bundle'].flat().map(String);
  // Jekyll matches each pattern from the start of the path, where .gitignore would match a bare name at any depth.
  const anchored = patterns.map((pattern) => pattern.replace(/^(?:\.?\/)?(?!\*)/, '/'));
  return { flavor: 'kramdown', holds: pagesUnder(source ?? '.', excludeTest(anchored)) };
}

const GENERATORS: Readonly<Record<string, (text: string) => Omit<Website, 'reason'> | undefined>> = {
  '_quarto.yml': quarto,
  '_quarto.yaml': quarto,
  'mkdocs.yml': mkdocs,
  'mkdocs.yaml': mkdocs,
  '_config.yml': jekyll,
  '_config.yaml': jekyll,
};

/** The files to look for in each folder above a page. */
export const WEBSITE_FILES: readonly string[] = Object.keys(GENERATORS);

/** The websites of one folder. `texts` has the text of each of `WEBSITE_FILES` there, or nothing where it is absent. */
export function websitesOf(texts: readonly (string | undefined)[]): Website[] {
  return WEBSITE_FILES.flatMap((name, at) => {
    const text = texts[at];
    const website = text === undefined ? undefined : GENERATORS[name](text);
    return website ? { ...website, reason: `${name} covers it` } : [];
  });
}

/**
 * The flavor of the file at `path`, which is absolute and written with `/`. `websites` has an entry for the file's own
 * folder, and then one for each folder above it.
 */
export function chooseFlavor(
  option: Options['flavor'],
  path: string,
  websites: readonly (readonly Website[])[],
): FlavorChoice {
  if (option !== 'auto') return { flavor: option, reason: 'the option is set' };
  const extension = /\.(?:qmd|rmd)$/i.exec(path)?.[0];
  if (extension) return { flavor: 'pandoc', reason: `it ends in ${extension}` };
  // None of these generators reads MDX.
  if (/\.mdx$/i.test(path)) return { flavor: 'github', reason: 'it ends in .mdx' };
  const steps = path.split('/');
  for (const [depth, here] of websites.entries()) {
    const website = here.find(({ holds }) => holds(steps.slice(-1 - depth).join('/')));
    if (website) return { flavor: website.flavor, reason: website.reason };
  }
  return { flavor: 'github', reason: 'no site covers it' };
}
