// A drawing as it stands in a document: its rows, and what is on each side of them.
//
//    * ┌───┐ */      A lead is quote markers, indentation or the start of a comment, and a trail the end of a comment.
//   └┬┘     └┬┘      Rows that are added get those of the rows beside them.
//   lead   trail
import type { Site } from '../../../diagram/find/site';
import { BOX_CLASS } from '../../../drawing/glyphs';
import { Row } from '../../../drawing/read/row';
import type { Spot } from '../../../drawing/room/room';
import type { Context } from '../../../engine/types';
import { type Document, parseDocument } from '../../../markdown/document';
import { continuationOf } from '../../../markdown/prefix';
import type { Options } from '../../../options/types';
import { parseSource } from '../../../source/code';
import { isSource } from '../../../source/detect';
import { type Edit, type Span, applyEdits, replacement } from '../../../text/edits';
import { displayWidth } from '../../../text/width';
import { isMarker } from '../../box/canvas';
import type { Change } from '../../change';
import { type BlockPlace, commentAround, placeAt, siteAround } from '../../place';
import { containersOf } from '../../put-block';
import { Refused } from '../model';

interface PageLine {
  readonly lead: string;
  readonly text: string;
  readonly trail: string;
}

export interface Written {
  readonly edits: Edit[];
  /** Where a place in the new rows is, in the text as it is after the edits. */
  readonly offsetOf: (spot: Spot) => number;
}

const isBlank = (text: string): boolean => text.trim() === '';
const STROKE = new RegExp(`[|+${BOX_CLASS}]`);

/** A document as it would be after some edits. */
export function reparsed(document: Document, edits: readonly Edit[], { language }: Context): Document {
  const text = applyEdits(document.text, edits);
  return isSource(language) ? parseSource(text, language) : parseDocument(text, document, document.sections[0].section);
}

/**
 * Refuses rows that would not be found again as one drawing. Without a fence, blank rows and indentation mean something
 * to Markdown. Anywhere, new words may hold the end of a comment or a fence.
 */
export function requireWhole(
  document: Document,
  { site }: Mount,
  { edits, selection }: Required<Change>,
  rows: readonly string[],
  context: Context,
  hasNewWords: boolean,
): void {
  const isBare = (site.place === 'prose' || site.place === 'indented') && context.language !== 'text';
  if (!isBare && !(hasNewWords && context.language !== 'text')) return;
  const found = Mount.at(reparsed(document, edits, context), selection.start, context.options)?.rows ?? [];
  const shapeOf = (lines: readonly string[]): string => {
    const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((at) => at >= 0));
    return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
  };
  if (shapeOf(found) === shapeOf(rows)) return;
  throw new Refused(
    isBare
      ? 'That would change how Markdown reads this drawing. Put it in a "text" fence first.'
      : `Those words would change how the ${site.place} around this drawing is read.`,
  );
}

export class Mount {
  readonly rows: readonly string[];
  private readonly lines: readonly PageLine[];
  private readonly span: Span;
  private readonly firstLine: number;
  private readonly newline: string;

  private constructor(
    private readonly place: BlockPlace,
    readonly site: Site,
    private readonly options: Options,
  ) {
    const { lines } = place.section;
    // A bare drawing in a list has the item's bullet and indentation in its rows.
    const bullet = site.place === 'prose' ? containersOf(site.lines[0]).replace(/(?<=\S ) +$/, '') : '';
    const isShared = site.lines.slice(1).every((text) => isBlank(text.slice(0, bullet.length)));
    const indent = isShared && (!isBlank(bullet) || place.section.blocks[place.index].container) ? bullet.length : 0;
    const all = site.lines.map((text, row): PageLine => {
      const start = site.offsets[row] + Math.min(indent, text.length);
      const end = site.offsets[row] + text.length;
      const line = site.start + row;
      return {
        lead: lines.text.slice(lines.start(line), start),
        text: text.slice(indent),
        trail: lines.text.slice(end, lines.end(line)),
      };
    });
    // Nothing can be drawn on the line that opens a comment or on the one that closes it, if it is not yet.
    const opener = Number(
      site.place === 'comment' && isBlank(all[0].text) && all[0].lead.trim() !== all[1].lead.trim(),
    );
    const last = all[all.length - 1];
    const closer = Number(isBlank(last.text) && !isBlank(last.trail));
    this.lines = all.slice(opener, all.length - closer);
    this.rows = this.lines.map(({ text }) => text);
    this.firstLine = site.start + opener;
    this.span = { start: lines.start(this.firstLine), end: lines.end(site.end - 1 - closer) };
    this.newline = lines.newline(site.start);
  }

  /** The drawing at an offset. Strings, and code that may be a program's output, are not drawn in. */
  static at(document: Document, offset: number, options: Options): Mount | undefined {
    const place = placeAt(document, offset);
    const site = place && (commentAround(place, options) ?? siteAround(place, options));
    const isOurs = site && !site.suggestOnly && place.line >= site.start && place.line < site.end;
    return isOurs ? new Mount(place, site, options) : undefined;
  }

  /** The place of an offset, which may be off the drawing. */
  spotAt(offset: number): Spot {
    const { lines } = this.place.section;
    const line = lines.lineOf(Math.max(0, offset - this.place.offset));
    const row = line - this.firstLine;
    const { lead = '', text = '' } = this.lines[row] ?? {};
    const index = offset - this.place.offset - lines.start(line) - lead.length;
    return { row, column: index < 0 ? -1 : new Row(text, this.options.ambiguousWide).columnAt(index) };
  }

  /** The edits that put other rows in the place of these. */
  write(rows: readonly string[]): Written {
    const { place, span, newline, options } = this;
    const lines = this.framed(rows);
    const texts = lines.map(({ lead, text, trail }) => lead + text + trail);
    const start = place.offset + span.start;
    const old = place.section.lines.text.slice(span.start, span.end);
    return {
      edits: replacement(start, old, texts.join(newline)),
      offsetOf: (spot) => {
        const row = Math.min(spot.row, lines.length - 1);
        const above = texts.slice(0, row).reduce((sum, { length }) => sum + length + newline.length, start);
        return above + lines[row].lead.length + new Row(lines[row].text, options.ambiguousWide).indexAt(spot.column);
      },
    };
  }

  /** The first row and the last keep what is around them, which may open and close a comment, and so do the others while they last. */
  private framed(rows: readonly string[]): PageLine[] {
    const { lines, options } = this;
    const last = lines.length - 1;
    const model = lines.find(({ text }, row) => row > 0 && STROKE.test(text)) ?? lines[last];
    const usual = { ...model, lead: this.site.place === 'comment' ? model.lead : continuationOf(model.lead) };
    const isPlain = ({ lead, trail }: PageLine): boolean => isMarker(lead) && isMarker(trail);
    const count = Math.max(rows.length, lines[last].trail.trim() === usual.trail.trim() ? 1 : 2);
    if (count !== lines.length && !lines.slice(1).every(isPlain))
      throw new Refused('There is code beside this drawing, so its rows cannot be added to or removed.');
    const widthOf = (text: string): number => displayWidth(text, options.ambiguousWide);
    const closerColumn = Math.max(
      widthOf(usual.text) + usual.trail.search(/\S|$/),
      ...rows.map((text) => widthOf(text) + 1),
    );
    return Array.from({ length: count }, (_, row) => {
      const text = rows[row] ?? '';
      const old = row === count - 1 && row > 0 ? lines[last] : row < last ? lines[row] : undefined;
      const { lead, trail } = old ?? usual;
      if (!isBlank(usual.trail) && !isBlank(trail))
        return { lead, text, trail: ' '.repeat(closerColumn - widthOf(text)) + trail.trimStart() };
      if (old?.text === text) return old;
      if (isBlank(text) && isBlank(trail)) return { lead: lead.trimEnd(), text: '', trail: '' };
      // The lead of a blank row may have lost its spaces, or have been only spaces.
      return {
        lead: old && isBlank(old.text) && usual.lead.startsWith(lead.trimEnd()) ? usual.lead : lead,
        text,
        trail,
      };
    });
  }
}
