// VS Code may send its event some hundreds of milliseconds before the edit is on the disk. A repair of the old text
// would then be written over the edit, so the hook first waits for the file to hold what the event says was written.
import { decodeToCompare } from '../files/encoding';
import { bytesOrNothing } from '../files/read';

/** For all the files of an event together. It is several times the delay that has been seen. */
const MOST_WAIT_MS = 2000;
const POLL_MS = 25;

/** A file that an agent wrote, and as much as its event says of what it wrote there. */
export interface AgentWrite {
  readonly file: string;
  /** The whole file. */
  readonly content?: string;
  /** A part of the file, and the text whose place it took. */
  readonly newText?: string;
  readonly oldText?: string;
}

/** Without what an editor may change as it saves: a BOM, the line endings, and spaces at the ends of lines. */
const comparable = (text: string): string =>
  text
    .replace(/^\ufeff/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();

/**
 * While the old text of an edit is still there, its new text may just be another part of the file. But the old text may
 * stand twice as well, so once the hook `hasWaited`, new text is enough, unless the edit only deleted.
 */
export function holds(
  fileText: string,
  { content, newText = '', oldText = '' }: AgentWrite,
  hasWaited = false,
): boolean {
  const [text, added, removed] = [fileText, newText, oldText].map(comparable);
  if (content !== undefined) return text === comparable(content);
  if (!text.includes(added)) return false;
  return added.includes(removed) || !text.includes(removed) || (hasWaited && !removed.includes(added));
}

async function isOnDisk(written: AgentWrite, encoding: string | undefined, hasWaited: boolean): Promise<boolean> {
  const { file, content, newText } = written;
  // Where the event does not say what was written, there is nothing to wait for.
  if (content === undefined && newText === undefined) return true;
  const bytes = bytesOrNothing(file);
  return bytes !== undefined && holds((await decodeToCompare(bytes, encoding)) ?? '', written, hasWaited);
}

/** Waits briefly for the edits, and gives those that are still not on the disk. */
export async function awaitEdits(files: readonly AgentWrite[], encoding: string | undefined): Promise<Set<AgentWrite>> {
  const late = new Set(files);
  for (const deadline = Date.now() + MOST_WAIT_MS; ; await new Promise((resolve) => setTimeout(resolve, POLL_MS))) {
    const isOver = Date.now() >= deadline;
    for (const written of late) if (await isOnDisk(written, encoding, isOver)) late.delete(written);
    if (late.size === 0 || isOver) return late;
  }
}
