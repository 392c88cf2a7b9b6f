// Remembers the text of the box that was last typed in. The document alone does not tell how wide the box was before it
// grew, nor which spaces at the end of a row were typed.
import type { BoxText } from './box-text';
import type { TextField } from './text-field';

/** One for each document. */
export class ShapeHolder {
  private latest: BoxText | undefined;
  private beforeBatch: BoxText | undefined;
  private batch: number | undefined;

  /** An editor that could not take the answer to a batch of keys sends that batch again, so its effects are forgotten. */
  startBatch(batch: number | undefined): void {
    if (batch !== undefined && batch === this.batch) this.latest = this.beforeBatch;
    this.beforeBatch = this.latest;
    this.batch = batch;
  }

  remember(text: BoxText): void {
    this.latest = text;
  }

  /** The remembered text, if the document has not changed since and the selection is in that text. */
  recall(document: TextField): BoxText | undefined {
    return this.latest?.resumedIn(document);
  }
}
