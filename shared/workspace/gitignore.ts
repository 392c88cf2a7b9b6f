// The ignore files that are in force in a folder. Paths are relative to the top of the search, with `/`.
import type { Ignore } from 'ignore';

interface IgnoreFile {
  /** The length of its folder's path, with the slash after it. */
  readonly base: number;
  readonly patterns: Ignore;
}

const newPatterns = async (ignorecase: boolean): Promise<Ignore> =>
  (await import('ignore')).default({ ignorecase, allowRelativePaths: true });

export class IgnoreFiles {
  constructor(
    private readonly ignoreCase: boolean,
    /** The weakest first. */
    private readonly files: readonly IgnoreFile[] = [],
  ) {}

  /** These, and a file in `folder` that outranks them. */
  async with(folder: string, text: string | undefined): Promise<IgnoreFiles> {
    if (!text) return this;
    const patterns = (await newPatterns(this.ignoreCase)).add(text.replace(/^\ufeff/, ''));
    return new IgnoreFiles(this.ignoreCase, [...this.files, { base: folder === '' ? 0 : folder.length + 1, patterns }]);
  }

  /**
   * These, as they hold inside a folder that is not ignored. A file whose `build/` was overruled by a deeper `!build/`
   * would still answer for all that is in the folder, so it is told of the exception.
   */
  async inside(folder: string): Promise<IgnoreFiles> {
    const files = this.files.map(async ({ base, patterns }) => {
      const path = `${folder.slice(base)}/`;
      if (!patterns.ignores(path)) return { base, patterns };
      const exception = `!/${path.replace(/[\\*?[]/g, '\\$&')}`;
      return { base, patterns: (await newPatterns(this.ignoreCase)).add(patterns).add([exception]) };
    });
    return new IgnoreFiles(this.ignoreCase, await Promise.all(files));
  }

  /** The strongest file that has a word on the path decides. */
  ignores(path: string, isFolder: boolean): boolean {
    for (let at = this.files.length - 1; at >= 0; at--) {
      const { base, patterns } = this.files[at];
      const { ignored, unignored } = patterns.test(path.slice(base) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
