// A page of the result is kept small, since laying out a large one would freeze the tab.
import type { Result, Row, View } from './messages.js';

const ROWS_ON_A_PAGE = 50;
const CHARACTERS_IN_A_ROW = 6000;
const PIECES_IN_A_ROW = 200;

export function pageOf(all: readonly Row[], view: View): Pick<Result, 'page' | 'pages' | 'rows'> {
  const isWanted = (piece: Row['pieces'][number]): boolean =>
    typeof piece !== 'string' && (view.rule === undefined || piece.rule === view.rule);
  const rows = view.onlyChanged || view.rule !== undefined ? all.filter(({ pieces }) => pieces.some(isWanted)) : all;
  const pages = Math.max(1, Math.ceil(rows.length / ROWS_ON_A_PAGE));
  const page = Math.min(view.page, pages - 1);
  return { page, pages, rows: rows.slice(page * ROWS_ON_A_PAGE, (page + 1) * ROWS_ON_A_PAGE).map(shortened) };
}

function shortened({ line, pieces }: Row): Result['rows'][number] {
  const shown: Row['pieces'] = [];
  let room = CHARACTERS_IN_A_ROW;
  for (const piece of pieces.slice(0, PIECES_IN_A_ROW)) {
    const isText = typeof piece === 'string';
    shown.push(
      isText
        ? piece.slice(0, room)
        : { ...piece, before: piece.before.slice(0, room), after: piece.after.slice(0, room) },
    );
    room -= isText ? piece.length : Math.max(piece.before.length, piece.after.length);
    if (room < 0) break;
  }
  return { line, pieces: shown, cut: room < 0 || shown.length < pieces.length };
}
