/* Expressions. The interpreter's parser finds and words any error first, so this sees only well-formed text. */
#include "parsing.h"

#define POWER_LEVEL 11

/* The longer spellings come first. */
static const struct {
    const char *text;
    int level;
} operators[] = {
    {"**", POWER_LEVEL}, {"<<", 8}, {">>", 8}, {"<=", 7}, {">=", 7}, {"==", 6}, {"!=", 6}, {"eq", 6},
    {"ne", 6}, {"in", 6}, {"ni", 6}, {"&&", 2}, {"||", 1}, {"*", 10}, {"/", 10}, {"%", 10},
    {"+", 9}, {"-", 9}, {"<", 7}, {">", 7}, {"&", 5}, {"^", 4}, {"|", 3},
};

static void ScanChoice(Scanner *scanner);

/* Each function below leaves the scanner right after its text, since that is where its token ends. */
static const char *NextSymbol(const Scanner *scanner) {
    const char *at = scanner->at;
    while (at < scanner->end && (IsSpace(*at) || *at == '\\')) at++;
    return at;
}

static int Accept(Scanner *scanner, char symbol) {
    const char *at = NextSymbol(scanner);
    if (at == scanner->end || *at != symbol) return 0;
    scanner->at = at + 1;
    return 1;
}

/* The level of the binary operator at `at`, or 0. */
static int LevelAt(const char *at, const char *end, int *length) {
    for (size_t i = 0; i < sizeof operators / sizeof *operators; i++) {
        *length = (int) strlen(operators[i].text);
        if (end - at >= *length && memcmp(at, operators[i].text, *length) == 0) return operators[i].level;
    }
    return 0;
}

static void Insert(Tcl_Parse *parse, int index, Tcl_Token token) {
    int moved = BridgeAddToken(parse, 0, NULL, 0) - index;
    memmove(parse->tokenPtr + index + 1, parse->tokenPtr + index, moved * sizeof token);
    parse->tokenPtr[index] = token;
}

/* Makes the tokens from `index` on the first operand of an operation that begins at `start`. */
static void Operate(Scanner *scanner, int index, const char *start, const char *operator, int length) {
    Insert(scanner->parse, index, (Tcl_Token) {TCL_TOKEN_OPERATOR, operator, length, 0});
    Insert(scanner->parse, index, (Tcl_Token) {TCL_TOKEN_SUB_EXPR, start, 0, 0});
    scanner->at = operator + length;
}

static int IsWordCharacter(int character) {
    return IsDigit(character) || character == '_' || ((character | 0x20) >= 'a' && (character | 0x20) <= 'z');
}

/* A number, a boolean or a function's name. */
static void SkipLiteral(Scanner *scanner) {
    const char *start = scanner->at, *number = start + BridgeScanNumber(start, scanner->end);
    int length;
    scanner->at = number;
    if (number > start && LevelAt(number, scanner->end, &length) > 0) return;
    while (scanner->at < scanner->end && IsWordCharacter(*scanner->at)) scanner->at++;
}

static void ScanWord(Scanner *scanner, int index) {
    Tcl_Parse *parse = scanner->parse;
    const char *start = scanner->at;
    if (*start == '$') BridgeScanVariable(scanner);
    else if (*start == '[') BridgeScanBrackets(scanner);
    else if (*start == '"') BridgeScanQuotes(scanner);
    else BridgeScanBraces(scanner);
    if (parse->numTokens == index + 2 + parse->tokenPtr[index + 1].numComponents) return;
    Insert(parse, index + 1, (Tcl_Token) {TCL_TOKEN_WORD, start, 0, 0});
    BridgeCloseToken(scanner, index + 1);
}

static void ScanOperand(Scanner *scanner) {
    Tcl_Parse *parse = scanner->parse;
    if (Accept(scanner, '(')) {
        ScanChoice(scanner);
        Accept(scanner, ')');
        return;
    }
    const char *start = scanner->at = NextSymbol(scanner);
    int index = BridgeAddToken(parse, TCL_TOKEN_SUB_EXPR, start, 0);
    if (strchr("-+~!", *start) != NULL) {
        BridgeAddToken(parse, TCL_TOKEN_OPERATOR, scanner->at++, 1);
        ScanOperand(scanner);
    } else if (strchr("$[\"{", *start) != NULL) {
        ScanWord(scanner, index);
    } else {
        SkipLiteral(scanner);
        int size = (int) (scanner->at - start), isCall = Accept(scanner, '(');
        BridgeAddToken(parse, isCall ? TCL_TOKEN_OPERATOR : TCL_TOKEN_TEXT, start, size);
        while (isCall && !Accept(scanner, ')')) {
            Accept(scanner, ',');
            ScanChoice(scanner);
        }
    }
    BridgeCloseToken(scanner, index);
}

static void ScanBinary(Scanner *scanner, int minimum) {
    const char *start = NextSymbol(scanner);
    int index = scanner->parse->numTokens, level, length;
    ScanOperand(scanner);
    while ((level = LevelAt(NextSymbol(scanner), scanner->end, &length)) >= minimum) {
        Operate(scanner, index, start, NextSymbol(scanner), length);
        ScanBinary(scanner, level == POWER_LEVEL ? level : level + 1);
        BridgeCloseToken(scanner, index);
    }
}

static void ScanChoice(Scanner *scanner) {
    const char *start = NextSymbol(scanner);
    int index = scanner->parse->numTokens;
    ScanBinary(scanner, 1);
    if (!Accept(scanner, '?')) return;
    Operate(scanner, index, start, scanner->at - 1, 1);
    ScanChoice(scanner);
    Accept(scanner, ':');
    ScanChoice(scanner);
    BridgeCloseToken(scanner, index);
}

int Tcl_ParseExpr(Tcl_Interp *interp, const char *start, int numBytes, Tcl_Parse *parsePtr) {
    Scanner scanner = BridgeStartScan(interp, start, numBytes, parsePtr, 0);
    if (Bridge_CheckExpr(interp, start, (int) (scanner.end - start)) != TCL_OK) {
        parsePtr->errorType = TCL_PARSE_SYNTAX;
        return TCL_ERROR;
    }
    ScanChoice(&scanner);
    return TCL_OK;
}
