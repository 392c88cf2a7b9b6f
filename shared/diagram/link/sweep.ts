// One pass down the rows, which chains anchors into rails and follows each top edge in the hope of a box.
import { DOWN, UP, isFill } from '../../drawing/glyphs';
import { COVERED_ROWS, lastOf, sameEdge } from '../../drawing/anchor';
import { type LinkedBox, type LinkedAnchor, type Rail, type Role, isWall } from './model';
import { landingAt } from '../../drawing/read/ends';
import { type Fit, type Match, align, alignAsDrawn } from './align';
import { credibleBottom } from './credible';
import { type Sweeping, fitAfterEdge, fitOf } from './fit';
import { alignPushed } from './pushed';
import { looksLikeTopEdge } from './top-edge';

/** A box may have neither wall on one row, if that row is blank or only dots. */
const BARE_ROW = /^[ .:…⋮~]*$/;

const reachesUp = ({ ports }: LinkedAnchor): boolean => (ports & UP) !== 0;

export interface SweepOptions {
  /** Link connectors only where they already meet. */
  readonly boxesOnly?: boolean;
  /** On a row that lacks a box's right wall, whatever starts past it is inside the box. */
  readonly holdsAll?: boolean;
  /** For an anchor of a grid, the one above it. */
  readonly under?: ReadonlyMap<LinkedAnchor, LinkedAnchor>;
}

export interface Failure {
  readonly box: LinkedBox;
  /** The row on which it should have ended. Its top row, if it is no box at all. */
  readonly bottom: number;
}

export class Sweep implements Sweeping {
  readonly rails: Rail[] = [];
  readonly boxes: LinkedBox[] = [];
  readonly failures: Failure[] = [];
  readonly boxesOnly: boolean;
  private open: Rail[] = [];
  private readonly unclosed = new Set<LinkedBox>();

  /** `lastRows` holds, by top left corner, the row on which a box must end. Its own row means that it is no box. */
  constructor(
    readonly rows: Sweeping['rows'],
    readonly anchors: Sweeping['anchors'],
    private readonly way: SweepOptions,
    private readonly lastRows: ReadonlyMap<LinkedAnchor, number>,
  ) {
    this.boxesOnly = way.boxesOnly ?? false;
    anchors.forEach((inRow, row) => this.linkRow(inRow, row));
    for (const box of this.unclosed) this.end(box, box.bottom === rows.length - 1);
  }

  startsBox(anchor: LinkedAnchor): boolean {
    const { edge } = anchor;
    return edge !== undefined && (anchor === edge[0] || anchor === lastOf(edge)) && this.isTopEdge(edge);
  }

  private isTopEdge(edge: readonly LinkedAnchor[]): boolean {
    return this.lastRows.get(edge[0]) !== edge[0].row && looksLikeTopEdge(this.rows, edge);
  }

  /** What a rail is at present. Past the end of its box, a wall or divider is a connector. */
  private roleOf(rail: Rail): Role {
    const { role, box } = lastOf(rail.anchors);
    return box && this.unclosed.has(box) ? role : 'connector';
  }

  /** Most rows are walls under the walls of the row above. Nothing opens or ends on them. */
  private repeatsRowAbove(anchors: readonly LinkedAnchor[], row: number): boolean {
    if (anchors.length !== this.open.length) return false;
    for (let at = 0; at < anchors.length; at++) {
      const last = lastOf(this.open[at].anchors);
      if (anchors[at].kind !== 'wall' || last.kind !== 'wall' || anchors[at].edge) return false;
      if (anchors[at].column !== last.column || last.row !== row - 1) return false;
      if (last.box && !this.unclosed.has(last.box)) return false;
    }
    return true;
  }

  private linkRow(anchors: readonly LinkedAnchor[], row: number): void {
    if (this.repeatsRowAbove(anchors, row)) {
      anchors.forEach((anchor, at) => {
        const rail = this.open[at];
        ({ role: anchor.role, box: anchor.box } = lastOf(rail.anchors));
        (anchor.rail = rail).anchors.push(anchor);
      });
      return;
    }
    for (const anchor of anchors) {
      anchor.rail = anchor.box = undefined;
      anchor.role = 'connector';
    }
    const joinable = anchors.every(reachesUp) ? anchors : anchors.filter(reachesUp);
    this.endAsciiBoxes(joinable, row);
    const matches = this.match(joinable);
    for (const { rail, anchor } of matches) {
      anchor.role = this.roleOf(rail);
      if (anchor.role !== 'connector') anchor.box = lastOf(rail.anchors).box;
      anchor.rail = rail;
      rail.anchors.push(anchor);
    }
    for (const box of this.unclosed) this.follow(box, row);
    this.reopen(anchors, matches, row);
  }

  private match(anchors: readonly LinkedAnchor[], unsure?: ReadonlySet<Rail>): Match[] {
    const { open } = this;
    if (open.length === 0 || anchors.length === 0) return [];
    const inGrid = anchors.flatMap((anchor) => {
      const rail = this.way.under?.get(anchor)?.rail;
      return rail && open.includes(rail) ? { rail, anchor } : [];
    });
    if (inGrid.length === anchors.length) return inGrid;
    const outer = this.way.holdsAll && this.roleOf(lastOf(open)) === 'right' ? lastOf(open) : undefined;
    const last = lastOf(anchors);
    // The wall of a box that holds all is the last stroke of a row, unless that ends the edge of a child.
    const isHeld = (anchor: LinkedAnchor): boolean =>
      anchor !== last || (last.edge !== undefined && last.edge[0] !== anchors[0]);
    const fit = (rail: Rail, anchor: LinkedAnchor): Fit | undefined => {
      if (rail === outer && isHeld(anchor)) return undefined;
      return unsure?.has(rail) ? fitAfterEdge(this, rail, anchor) : fitOf(this, rail, this.roleOf(rail), anchor);
    };
    const isRequired = (rail: Rail): boolean => this.roleOf(rail) !== 'connector' && !unsure?.has(rail);
    const sticksOut = outer !== undefined && last.column > lastOf(outer.anchors).column;
    if (sticksOut) return align(open, anchors, fit);
    const { grid } = this.rows[last.row];
    return (
      alignAsDrawn(open, anchors, fit, isRequired) ??
      (unsure ? undefined : alignPushed(open, anchors, grid, fit, isRequired)) ??
      align(open, anchors, fit)
    );
  }

  /** `+---+` may be a divider or a bottom edge. The box goes on only if its left wall does. */
  private endAsciiBoxes(anchors: readonly LinkedAnchor[], row: number): void {
    const unsure: LinkedBox[] = [];
    for (const box of this.unclosed) {
      if (box.bottom === row - 1 && box.top < box.bottom && lastOf(box.left.anchors).kind === 'plus') unsure.push(box);
    }
    if (unsure.length === 0) return;
    const walls = new Set(unsure.flatMap(({ left, right }) => [left, right]));
    const continued = new Set(this.match(anchors, walls).map(({ rail }) => rail));
    for (const box of unsure) if (!continued.has(box.left)) this.end(box, true);
  }

  /** Decides from the row's matches whether a box goes on, closes or was never one. */
  private follow(box: LinkedBox, row: number): void {
    const left = lastOf(box.left.anchors);
    const right = lastOf(box.right.anchors);
    const stops = (anchor: LinkedAnchor): boolean => anchor.row === row && (anchor.missing || !(anchor.ports & DOWN));
    if (left.row === row && sameEdge(left, right) && left.kind !== 'wall' && right.kind !== 'wall') {
      const edge = left.edge as LinkedAnchor[];
      const overhangs = left.kind === 'plus' && (left !== edge[0] || right !== lastOf(edge));
      const closes = left.kind === 'plus' || right.kind === 'plus' || stops(left) === stops(right);
      if (closes) box.bottom = row;
      const hasCorner = !(left.ports & DOWN) || !(right.ports & DOWN);
      if (hasCorner || overhangs || this.lastRows.get(box.topEdge[0]) === row) this.end(box, closes);
    } else {
      const bareRows = row - Math.max(left.row, right.row);
      const inside = (): string => this.rows[row].grid.slice(box.left.home, box.right.home + 1);
      if (stops(left) || stops(right) || bareRows > 1 || (bareRows === 1 && !BARE_ROW.test(inside())))
        this.end(box, false);
    }
  }

  private end(box: LinkedBox, closed: boolean): void {
    this.unclosed.delete(box);
    // What hung from an ASCII edge that has turned out to be the bottom is outside the box.
    for (const anchor of lastOf(box.left.anchors).edge ?? []) {
      if (anchor.role === 'divider' && anchor.row === box.bottom && anchor.rail?.anchors[0] === anchor)
        anchor.role = 'connector';
    }
    const bottom = credibleBottom(box);
    if (closed && bottom === box.bottom && bottom > box.top) this.boxes.push(box);
    else this.failures.push({ box, bottom });
  }

  private staysOpen(rail: Rail, row: number): boolean {
    const last = lastOf(rail.anchors);
    const role = this.roleOf(rail);
    if (role === 'left' || role === 'right') return true;
    if (!(last.ports & DOWN) || last.missing) return false;
    if (last.row === row) return true;
    if (role === 'divider') return last.box?.bottom !== row;
    // A label may come between a stroke and the rest of it. An arrowhead or a corner is the end of its line.
    const cover = this.rows[row].grid[last.column];
    const ended = isWall(last) || (last.kind !== 'wall' && isFill(cover));
    return !ended && row - last.row <= COVERED_ROWS && landingAt(this.rows[row].grid, last.column) !== 'open';
  }

  /** Builds the rails that are open below the row: those that go on, and those that start on it, in order. */
  private reopen(anchors: readonly LinkedAnchor[], matches: readonly Match[], row: number): void {
    const above = this.open;
    const open: Rail[] = [];
    let around: LinkedBox | undefined;
    let next = 0;
    let nextMatch = 0;
    let drift = 0;
    const pass = (rail: Rail): void => {
      const { role, box } = lastOf(rail.anchors);
      if (box && (this.unclosed.has(box) || box.bottom === row)) {
        if (role === 'left') around = box;
        else if (role === 'right') around = box.parent;
      }
      if (this.staysOpen(rail, row)) open.push(rail);
    };
    for (const anchor of anchors) {
      const matched = matches[nextMatch]?.anchor === anchor;
      const stop = matches[nextMatch]?.rail;
      // A box is not left halfway along the edge of a child that sticks out of it.
      const staysIn =
        this.way.holdsAll || (anchor.edge !== undefined && anchor.edge[0] !== anchor && anchor.role === 'right');
      const isBefore = (rail: Rail): boolean =>
        rail.home + drift < anchor.column && !(staysIn && this.roleOf(rail) === 'right');
      while (next < above.length && above[next] !== stop && (matched || isBefore(above[next]))) pass(above[next++]);
      if (matched) {
        drift = anchor.column - above[next++].home;
        nextMatch++;
      }
      const { edge } = anchor;
      if (edge?.[0] === anchor && this.isFree(edge) && this.isTopEdge(edge)) this.startBox(edge, drift, around);
      if (anchor.role === 'connector') anchor.box = around;
      if (!anchor.rail && anchor.ports & DOWN && !anchor.missing) {
        this.startRail(anchor, drift);
        if (around && this.hangsInto(around, anchor)) anchor.role = 'divider';
      }
      if (anchor.rail) pass(anchor.rail);
    }
    while (next < above.length) pass(above[next++]);
    this.open = open;
  }

  /** False for an edge that belongs to a box above, unless that box has ended and the edge reaches past it. */
  private isFree(edge: readonly LinkedAnchor[]): boolean {
    if (edge.some((anchor) => isWall(anchor) && this.unclosed.has(anchor.box as LinkedBox))) return false;
    return !isWall(edge[0]) || !isWall(lastOf(edge));
  }

  private hangsInto(box: LinkedBox, anchor: LinkedAnchor): boolean {
    const spans = sameEdge(anchor, lastOf(box.left.anchors)) && sameEdge(anchor, lastOf(box.right.anchors));
    return spans && anchor.kind !== 'head' && this.unclosed.has(box);
  }

  private startRail(anchor: LinkedAnchor, drift: number): Rail {
    anchor.rail = { anchors: [anchor], home: anchor.column - drift };
    this.rails.push(anchor.rail);
    return anchor.rail;
  }

  private startBox(topEdge: readonly LinkedAnchor[], drift: number, parent: LinkedBox | undefined): void {
    const corners = [topEdge[0], lastOf(topEdge)];
    const [left, right] = corners.map((corner) => corner.rail ?? this.startRail(corner, drift));
    const { row } = topEdge[0];
    const box: LinkedBox = { left, right, parent, topEdge, top: row, bottom: row };
    corners[0].role = 'left';
    corners[1].role = 'right';
    corners[0].box = corners[1].box = box;
    this.unclosed.add(box);
  }
}
