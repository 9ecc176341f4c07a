/** The values are those of `TCL_REG_*` in the C API. Without `EXTENDED`, an expression is a basic one. */
export const EXTENDED = 0o1;
export const ADVANCED_FEATURES = 0o2;
export const ADVANCED = EXTENDED | ADVANCED_FEATURES;
export const QUOTE = 0o4;
export const NOCASE = 0o10;
export const EXPANDED = 0o40;
export const NLSTOP = 0o100;
export const NLANCH = 0o200;
export const BOSONLY = 0o2000;

/** Flags for one match: the text does not start, or end, a line. */
export const NOTBOL = 0o1;
export const NOTEOL = 0o2;

/** The switches of `regexp` and `regsub` that stand for flags. */
export const SWITCH_FLAGS = {
  '-expanded': EXPANDED,
  '-line': NLSTOP | NLANCH,
  '-linestop': NLSTOP,
  '-lineanchor': NLANCH,
  '-nocase': NOCASE,
};
