// The words of a sequence diagram.
//
//   Client        Server     The names at the top are participants, and the lines under them lifelines.
//     │── get ─────▶│        A message runs from one lifeline to another.
//     │             │ think  Other text is a note.
//     │◀╌╌╌╌╌╌╌╌╌╌╌╌│

export interface Participant {
  readonly name: readonly string[];
  /** The column of its lifeline. */
  readonly column: number;
}

/** Participants are given by their index. */
export interface Message {
  readonly kind: 'message';
  readonly from: number;
  readonly to: number;
  readonly isDashed: boolean;
  readonly isMutual: boolean;
  readonly text: string[];
}

export interface Note {
  readonly kind: 'note';
  readonly place: 'over' | 'left of' | 'right of';
  readonly from: number;
  readonly to: number;
  readonly text: string[];
}

export type SequenceStep = Message | Note;

export interface Sequence {
  readonly title: string | undefined;
  readonly participants: readonly Participant[];
  readonly steps: readonly SequenceStep[];
}
