// A drawing after a tab is repaired, and the tab stays:
//	+-------+
//	| cache |
//	+-------+
package cache

func f() {
	// Text.
	//
	//	+---+
	//	| a |
	//	+---+
	//
	// +---+
	// | b |
	// +---+
}
