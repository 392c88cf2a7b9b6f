/** Any side of a box. */
export const OUTLINE = /[|─-╿]|[-=]\+|\+[-=]/;
