// The table commands, for the palette and as code actions.
import type { Context } from '../../engine/types';
import type { Document } from '../../markdown/document';
import type { Span } from '../../text/edits';
import { isMarkdown } from '../../source/detect';
import type { Action, Change, Refusal } from '../change';
import { fromDelimited } from './delimited';
import { fromGrid } from './from-grid';
import {
  type Revise,
  alignColumn,
  deleteColumn,
  deleteRow,
  insertColumn,
  insertRow,
  moveColumn,
  moveRow,
  sortRows,
} from './revise';
import { tableAt } from './content';
import { TABLE_COMMANDS, type TableCommand } from './titles';
import { toGrid } from './to-grid';
import { writeRevision } from './write';

type RevisingCommand = Exclude<TableCommand, 'toGrid' | 'fromGrid' | 'fromDelimited'>;

const REVISIONS: Record<RevisingCommand, Revise> = {
  insertRowAbove: insertRow('above'),
  insertRowBelow: insertRow('below'),
  deleteRow: deleteRow,
  moveRowUp: moveRow(-1),
  moveRowDown: moveRow(1),
  insertColumnLeft: insertColumn('left'),
  insertColumnRight: insertColumn('right'),
  deleteColumn: deleteColumn,
  moveColumnLeft: moveColumn(-1),
  moveColumnRight: moveColumn(1),
  alignLeft: alignColumn('left'),
  alignCenter: alignColumn('center'),
  alignRight: alignColumn('right'),
  alignNone: alignColumn('none'),
  sortAscending: sortRows(1),
  sortDescending: sortRows(-1),
};

export function tableCommand(
  document: Document,
  selection: Span,
  command: TableCommand,
  context: Context,
): Change | Refusal {
  if (!isMarkdown(context.language)) return { refusal: 'Tables are edited only in Markdown.' };
  if (command === 'fromGrid') return fromGrid(document, selection, context);
  if (command === 'fromDelimited') return fromDelimited(document, selection, context);
  const found = tableAt(document, selection, context);
  if (!found) return { refusal: 'The cursor is not in a table.' };
  if (command === 'toGrid') return toGrid(found.table);
  const revision = REVISIONS[command](found.table, found.caret);
  return 'refusal' in revision ? revision : writeRevision(found.table, revision);
}

export interface TableAction extends Action {
  readonly command: TableCommand;
}

/** The commands that apply at a selection. A revised table is written only when its edits are read. */
export function tableActionsAt(document: Document, selection: Span, context: Context): TableAction[] {
  if (!isMarkdown(context.language)) return [];
  const offer = (command: TableCommand, result: Change | Refusal): TableAction[] =>
    'refusal' in result ? [] : [{ command, title: TABLE_COMMANDS[command], ...result }];
  const found = tableAt(document, selection, context);
  if (!found)
    return [
      ...offer('fromGrid', fromGrid(document, selection, context)),
      ...offer('fromDelimited', fromDelimited(document, selection, context, true)),
    ];
  const { table, caret } = found;
  if (table.block.type !== 'table') return [];
  const revisions = (Object.keys(REVISIONS) as RevisingCommand[]).flatMap((command): TableAction[] => {
    const revision = REVISIONS[command](table, caret);
    if ('refusal' in revision) return [];
    let change: Change | undefined;
    return [
      {
        command,
        title: TABLE_COMMANDS[command],
        get edits(): Change['edits'] {
          return (change ??= writeRevision(table, revision)).edits;
        },
        get selection(): Change['selection'] {
          return (change ??= writeRevision(table, revision)).selection;
        },
      },
    ];
  });
  return [...revisions, ...offer('toGrid', toGrid(table))];
}
