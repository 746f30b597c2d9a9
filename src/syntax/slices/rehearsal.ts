/**
 * V8 optimizes the reader for the kinds of line that it has seen, and starts over on meeting another. Decks keep each kind
 * together, so a thread that first reads this a few times is spared several of those rounds.
 */
export const REHEARSAL = `GRID           1        15.053092402.9380.118291
$ comment
CHEXA     999465       1 1010089 1010157 1010158 1010090 1014713 1014781
+        1014781 1014713
RBE2    1       2
GRID           2        -1.25-3      0.0     1.5
`.repeat(3);

export const REHEARSALS = 12;
