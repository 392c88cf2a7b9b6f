// Files in which a changed space may break something: patches, snapshots, test data, and code that we cannot scan.
import { type Language, isMarkdownPath, isSource, fileNameOf } from './detect';

const DOCUMENT_ENDING =
  /.\.(?:te?xt|rst|rest|adoc|asciidoc|org|textile|(?:media)?wiki|creole|pod|rdoc|dj|djot|nfo|ascii|diagram|mdwn|mdte?xt|livemd|ronn)$/i;

/** Without an ending, only custom tells `README` from `BUILD`. */
const DOCUMENT_NAME = new RegExp(
  `^(?:${`read_?me change(?:s|log) history news release notes? todo roadmap contributing hacking install(?:ation)? usage
  manual faq help design architecture overview internals spec diagrams? authors licen[cs]e copying notice \\.\\w+rules`
    .split(/\s+/)
    .join('|')})(?:[-_][^.]*)?$`,
  'i',
);

const DATA_FOLDER =
  /(?:^|\/)(?:_*(?:test[-_]?data|(?:test[-_]?)?fixtures?|goldens?)_*|__snapshots__|tests?\/(?:data|expected|resources|snapshots|baselines))\//i;
/** As in `report.golden.txt`. */
const DATA_ENDING = /[^/]\.(?:golden|expected|approved|verified|snap)\.[^/]*$/i;

/** For a path with `/`, from the folder that is worked on: the folders above that say nothing about the file. */
export const isTestData = (path: string): boolean => DATA_FOLDER.test(path) || DATA_ENDING.test(path);

/** True unless the file is known to be a document, or is code in which we can tell the comments. */
export function isOfUnknownKind(path: string, language: Language): boolean {
  if (isSource(language)) return language === 'code';
  const name = fileNameOf(path);
  return !(isMarkdownPath(name) || DOCUMENT_ENDING.test(name) || DOCUMENT_NAME.test(name));
}
