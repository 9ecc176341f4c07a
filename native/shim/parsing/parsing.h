/* Splitting scripts and expressions into Tcl_Tokens, for extensions. The interpreter has its own parser. */
#pragma once

#include "../values/values.h"

/* Deeper nesting is refused, as the interpreter's parser refuses it. */
#define MAX_NESTING 1000

typedef struct Scanner {
    Tcl_Parse *parse;
    const char *at, *end;
    int depth;
} Scanner;

/* Unless it is to `append`, `parse` is emptied first. */
Scanner BridgeStartScan(Tcl_Interp *interp, const char *start, int length, Tcl_Parse *parse, int append);
/* Returns the token's index. Tokens move as more are added. */
int BridgeAddToken(Tcl_Parse *parse, int type, const char *start, int size);
/* Makes a token end at the scanner, and own all the tokens after it. */
void BridgeCloseToken(Scanner *scanner, int index);

/* Each starts at its opening character, and returns whether all was well. */
int BridgeScanBraces(Scanner *scanner);
int BridgeScanQuotes(Scanner *scanner);
int BridgeScanVariable(Scanner *scanner);
int BridgeScanBrackets(Scanner *scanner);
