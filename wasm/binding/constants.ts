/** The constants of the core that cross the binding. A test has the C compiler check each. */

// nw_status
export const NW_OK = 0;
export const NW_OUT_OF_MEMORY = 1;
export const NW_TOO_LARGE = 2;
export const NW_BAD_INPUT = 3;
export const NW_BAD_QUESTION = 4;
export const NW_DIVERGES = 5;

// nw_guarantee
export const NW_CERTAIN = 0;
export const NW_PROBABLE = 1;
export const NW_UNPROVED = 2;

// nw_follow
export const NW_FOLLOW_BOTH = 0;
export const NW_FOLLOW_OUT = 1;
export const NW_FOLLOW_IN = 2;

// The legs of an nw_explanation.
export const NW_EXPLAIN_OUTWARD = 1;
export const NW_EXPLAIN_RETURN = 2;

// nw_orientation
export const NW_UNDIRECTED = 0;
export const NW_DIRECTED = 1;
export const NW_DIRECTED_UNLESS_MIRRORED = 2;

// nw_fault
export const NW_FAULT_NONE = 0;
export const NW_FAULT_LONG_ROW = 1;
export const NW_FAULT_OPEN_QUOTE = 2;
export const NW_FAULT_AFTER_QUOTE = 3;
export const NW_FAULT_MISSING_ID = 4;
export const NW_FAULT_BINARY = 5;
export const NW_FAULT_NOT_A_NUMBER = 6;
export const NW_FAULT_NEGATIVE_WEIGHT = 7;
export const NW_FAULT_EXTREME_WEIGHT = 8;
export const NW_FAULT_DIRECTION = 9;
export const NW_FAULT_DICTIONARY = 10;
export const NW_FAULT_MANY_PARTS = 11;

// In place of a value.
export const NW_ANY_TYPE = 256;
export const NW_NO_NODE = 0xffffffff;
export const NW_NO_COLUMN = 0xffffffff;
