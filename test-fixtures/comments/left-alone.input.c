/*
 * Straight where a tab is eight columns:
 * +------------+
 * | a		|
 * +------------+
 */

/*
 *      +---+
 *	| a  |
 *      +---+
 */

// A marker out of line:
// +-----+
  // | a  |
// +-----+

// puts("+-----+");
// printf("| %s |", a);
// puts("+-----+");

int a; // +-----+
long b; // | a  |
int c; // +-----+

int sum = a
    +--b+
    c | d;
