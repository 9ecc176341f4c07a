/* Commands and their words. */
#include "parsing.h"

typedef enum Ending { AT_WORD_END, AT_NESTED_WORD_END, AT_QUOTE, AT_PARENTHESIS } Ending;

static int ScanCommand(Scanner *scanner, int isNested);

Scanner BridgeStartScan(Tcl_Interp *interp, const char *start, int length, Tcl_Parse *parse, int append) {
    const char *end = start + LengthOf(start, length);
    if (!append) {
        memset(parse, 0, offsetof(Tcl_Parse, staticTokens));
        parse->tokenPtr = parse->staticTokens;
        parse->tokensAvailable = NUM_STATIC_TOKENS;
        parse->string = start;
        parse->term = parse->end = end;
        parse->interp = interp;
    }
    return (Scanner) {parse, start, end, 0};
}

void Tcl_FreeParse(Tcl_Parse *parsePtr) {
    if (parsePtr->tokenPtr != parsePtr->staticTokens) ckfree(parsePtr->tokenPtr);
    parsePtr->tokenPtr = parsePtr->staticTokens;
    parsePtr->tokensAvailable = NUM_STATIC_TOKENS;
}

int BridgeAddToken(Tcl_Parse *parse, int type, const char *start, int size) {
    if (parse->numTokens == parse->tokensAvailable) {
        int capacity = BridgeGrownCapacity(parse->numTokens + 1);
        Tcl_Token *tokens = memcpy(ckalloc(capacity * sizeof *tokens), parse->tokenPtr, parse->numTokens * sizeof *tokens);
        Tcl_FreeParse(parse);
        parse->tokenPtr = tokens;
        parse->tokensAvailable = capacity;
    }
    parse->tokenPtr[parse->numTokens] = (Tcl_Token) {type, start, size, 0};
    return parse->numTokens++;
}

void BridgeCloseToken(Scanner *scanner, int index) {
    Tcl_Token *token = &scanner->parse->tokenPtr[index];
    token->size = (int) (scanner->at - token->start);
    token->numComponents = scanner->parse->numTokens - index - 1;
}

static int Fault(Scanner *scanner, int type, const char *where, const char *message) {
    Tcl_Parse *parse = scanner->parse;
    if (parse->interp != NULL) Tcl_SetObjResult(parse->interp, Tcl_NewStringObj(message, -1));
    parse->errorType = type;
    parse->term = where;
    parse->incomplete = type >= TCL_PARSE_MISSING_BRACE && type <= TCL_PARSE_MISSING_VAR_BRACE;
    return 0;
}

static int Descend(Scanner *scanner) {
    if (++scanner->depth <= MAX_NESTING) return 1;
    return Fault(scanner, TCL_PARSE_SYNTAX, scanner->at, "too many nested compilations (infinite loop?)");
}

static int Sees(const Scanner *scanner, const char *text) {
    return (size_t) (scanner->end - scanner->at) >= strlen(text) && memcmp(scanner->at, text, strlen(text)) == 0;
}

static int IsAtCommandEnd(const Scanner *scanner, int isNested) {
    return scanner->at == scanner->end || *scanner->at == '\n' || *scanner->at == ';' || (isNested && *scanner->at == ']');
}

static int IsAtWordEnd(const Scanner *scanner, int isNested) {
    return IsAtCommandEnd(scanner, isNested) || IsSpace(*scanner->at) || Sees(scanner, "\\\n");
}

static void SkipBlanks(Scanner *scanner) {
    while (!IsAtCommandEnd(scanner, 0) && IsAtWordEnd(scanner, 0)) {
        int isContinuation = *scanner->at == '\\';
        scanner->at += 1 + isContinuation;
        if (isContinuation && scanner->at == scanner->end) scanner->parse->incomplete = 1;
    }
}

static int EscapeLength(const Scanner *scanner) {
    char decoded[4];
    int length;
    BridgeReadEscape(scanner->at, scanner->end, &length, decoded);
    return length;
}

/* Adds the text from `start` up to the scanner, if there is any or if no token has come since `first`. */
static void AddText(Scanner *scanner, const char *start, int first) {
    if (scanner->at > start || scanner->parse->numTokens == first) {
        BridgeAddToken(scanner->parse, TCL_TOKEN_TEXT, start, (int) (scanner->at - start));
    }
}

static void AddEscape(Scanner *scanner) {
    int length = EscapeLength(scanner);
    if (Sees(scanner, "\\\n") && scanner->at + 2 == scanner->end) scanner->parse->incomplete = 1;
    BridgeAddToken(scanner->parse, length > 1 ? TCL_TOKEN_BS : TCL_TOKEN_TEXT, scanner->at, length);
    scanner->at += length;
}

static int IsAtEnding(const Scanner *scanner, Ending ending) {
    if (ending == AT_WORD_END || ending == AT_NESTED_WORD_END) return IsAtWordEnd(scanner, ending == AT_NESTED_WORD_END);
    return scanner->at == scanner->end || *scanner->at == (ending == AT_QUOTE ? '"' : ')');
}

static int ScanSubstituted(Scanner *scanner, Ending ending) {
    int first = scanner->parse->numTokens;
    const char *text = scanner->at;
    while (!IsAtEnding(scanner, ending)) {
        char character = *scanner->at;
        if (character != '$' && character != '[' && character != '\\') {
            scanner->at++;
            continue;
        }
        AddText(scanner, text, -1);
        if (character == '\\') AddEscape(scanner);
        else if (!(character == '$' ? BridgeScanVariable(scanner) : BridgeScanBrackets(scanner))) return 0;
        text = scanner->at;
    }
    AddText(scanner, text, first);
    return 1;
}

int BridgeScanQuotes(Scanner *scanner) {
    const char *open = scanner->at++;
    if (!ScanSubstituted(scanner, AT_QUOTE)) return 0;
    if (scanner->at == scanner->end) return Fault(scanner, TCL_PARSE_MISSING_QUOTE, open, "missing \"");
    scanner->at++;
    return 1;
}

static int HasBraceInComment(const char *at, const char *end) {
    for (int isComment = 0; ++at < end;) {
        if (*at == '{' && isComment) return 1;
        isComment = *at != '\n' && (isComment || (*at == '#' && IsSpace(at[-1])));
    }
    return 0;
}

int BridgeScanBraces(Scanner *scanner) {
    const char *open = scanner->at++, *text = scanner->at;
    for (int depth = 1, first = scanner->parse->numTokens; scanner->at < scanner->end;) {
        if (Sees(scanner, "\\\n")) {
            AddText(scanner, text, -1);
            AddEscape(scanner);
            text = scanner->at;
        } else if ((depth += (*scanner->at == '{') - (*scanner->at == '}')) > 0) {
            scanner->at += *scanner->at == '\\' ? EscapeLength(scanner) : 1;
        } else {
            AddText(scanner, text, first);
            scanner->at++;
            return 1;
        }
    }
    return Fault(scanner, TCL_PARSE_MISSING_BRACE, open,
                 HasBraceInComment(open, scanner->end) ? "missing close-brace: possible unbalanced brace in comment"
                                                       : "missing close-brace");
}

static void SkipName(Scanner *scanner) {
    while (scanner->at < scanner->end) {
        int letter = *scanner->at | 0x20;
        if ((letter >= 'a' && letter <= 'z') || IsDigit(*scanner->at) || *scanner->at == '_') scanner->at++;
        else if (!Sees(scanner, "::")) break;
        else while (Sees(scanner, ":")) scanner->at++;
    }
}

int BridgeScanVariable(Scanner *scanner) {
    Tcl_Parse *parse = scanner->parse;
    int variable = BridgeAddToken(parse, TCL_TOKEN_VARIABLE, scanner->at++, 1);
    const char *name = scanner->at;
    if (Sees(scanner, "{")) {
        const char *close = memchr(name, '}', scanner->end - name);
        if (close == NULL) return Fault(scanner, TCL_PARSE_MISSING_VAR_BRACE, name, "missing close-brace for variable name");
        BridgeAddToken(parse, TCL_TOKEN_TEXT, name + 1, (int) (close - name - 1));
        scanner->at = close + 1;
    } else if (SkipName(scanner), Sees(scanner, "(")) {
        AddText(scanner, name, parse->numTokens);
        const char *open = scanner->at++;
        if (!Descend(scanner) || !ScanSubstituted(scanner, AT_PARENTHESIS)) return 0;
        if (scanner->at == scanner->end) return Fault(scanner, TCL_PARSE_MISSING_PAREN, open, "missing )");
        scanner->depth--;
        scanner->at++;
    } else if (scanner->at > name) {
        AddText(scanner, name, -1);
    } else {
        parse->tokenPtr[variable].type = TCL_TOKEN_TEXT;
    }
    BridgeCloseToken(scanner, variable);
    return 1;
}

/* Returns the first comment's start, or NULL, and gives the last one's end. */
static const char *SkipComments(Scanner *scanner, const char **endOut) {
    const char *first = NULL;
    for (;;) {
        for (SkipBlanks(scanner); Sees(scanner, "\n"); SkipBlanks(scanner)) scanner->at++;
        if (!Sees(scanner, "#")) return first;
        if (first == NULL) first = scanner->at;
        while (scanner->at < scanner->end && *scanner->at != '\n') {
            if (Sees(scanner, "\\\n")) SkipBlanks(scanner);
            else scanner->at += *scanner->at == '\\' ? EscapeLength(scanner) : 1;
        }
        scanner->at += scanner->at < scanner->end;
        *endOut = scanner->at;
    }
}

/* The commands inside get no tokens. */
int BridgeScanBrackets(Scanner *scanner) {
    Tcl_Parse *parse = scanner->parse;
    const char *open = scanner->at++, *ignored;
    int token = BridgeAddToken(parse, TCL_TOKEN_COMMAND, open, 0), wordCount = parse->numWords;
    if (!Descend(scanner)) return 0;
    do {
        SkipComments(scanner, &ignored);
        if (!ScanCommand(scanner, 1)) return 0;
        parse->numTokens = token + 1;
        parse->numWords = wordCount;
        if (scanner->at == scanner->end) return Fault(scanner, TCL_PARSE_MISSING_BRACKET, open, "missing close-bracket");
    } while (*scanner->at++ != ']');
    scanner->depth--;
    BridgeCloseToken(scanner, token);
    return 1;
}

/* The end of the list element at `at`, or NULL if it is malformed or needs substituting. */
static const char *LiteralElementEnd(const char *at, const char *end) {
    char opener = *at == '{' || *at == '"' ? *at++ : 0;
    for (int depth = 1; at < end; at++) {
        if (*at == '\\' && (opener != '{' || ++at == end)) return NULL;
        if (opener == '{' && at[-1] != '\\') depth += (*at == '{') - (*at == '}');
        if (opener == 0 && IsSpace(*at)) return at;
        if (opener == '"' ? *at == '"' : depth == 0) return at + 1 == end || IsSpace(at[1]) ? at + 1 : NULL;
    }
    return opener == 0 ? at : NULL;
}

/* Replaces a word that expands a literal list with the list's elements. Returns whether it could. */
static int ExpandLiteral(Tcl_Parse *parse, int word) {
    for (int i = word + 1; i < parse->numTokens; i++) {
        if (parse->tokenPtr[i].type != TCL_TOKEN_TEXT) return 0;
    }
    const Tcl_Token *last = &parse->tokenPtr[parse->numTokens - 1];
    const char *start = parse->tokenPtr[word + 1].start, *end = last->start + last->size;
    for (const char *at = start; at < end;) {
        if ((at = IsSpace(*at) ? at + 1 : LiteralElementEnd(at, end)) == NULL) return 0;
    }
    parse->numTokens = word;
    parse->numWords--;
    for (const char *at = start; at < end; at++) {
        if (IsSpace(*at)) continue;
        int size = (int) (LiteralElementEnd(at, end) - at), isQuoted = *at == '{' || *at == '"';
        int element = BridgeAddToken(parse, TCL_TOKEN_SIMPLE_WORD, at, size);
        BridgeAddToken(parse, TCL_TOKEN_TEXT, at + isQuoted, size - 2 * isQuoted);
        parse->tokenPtr[element].numComponents = 1;
        parse->numWords++;
        at += size - 1;
    }
    return 1;
}

static int SkipExpansionPrefix(Scanner *scanner) {
    if (!Sees(scanner, "{*}")) return 0;
    scanner->at += 3;
    if (!IsAtWordEnd(scanner, 0)) return 1;
    scanner->at -= 3;
    return 0;
}

static int ScanWord(Scanner *scanner, int isNested) {
    Tcl_Parse *parse = scanner->parse;
    int word = BridgeAddToken(parse, TCL_TOKEN_WORD, scanner->at, 0), expands = SkipExpansionPrefix(scanner);
    char first = *scanner->at;
    parse->numWords++;
    if (!(first == '{'   ? BridgeScanBraces(scanner)
          : first == '"' ? BridgeScanQuotes(scanner)
                         : ScanSubstituted(scanner, isNested ? AT_NESTED_WORD_END : AT_WORD_END))) {
        return 0;
    }
    BridgeCloseToken(scanner, word);
    Tcl_Token *token = &parse->tokenPtr[word];
    if (!expands && token->numComponents == 1 && token[1].type == TCL_TOKEN_TEXT) token->type = TCL_TOKEN_SIMPLE_WORD;
    if (expands && !ExpandLiteral(parse, word)) token->type = TCL_TOKEN_EXPAND_WORD;
    if (IsAtWordEnd(scanner, isNested)) return 1;
    if (first == '"') return Fault(scanner, TCL_PARSE_QUOTE_EXTRA, scanner->at, "extra characters after close-quote");
    return Fault(scanner, TCL_PARSE_BRACE_EXTRA, scanner->at, "extra characters after close-brace");
}

/* Stops at the character that ends the command. */
static int ScanCommand(Scanner *scanner, int isNested) {
    for (; !IsAtCommandEnd(scanner, isNested); SkipBlanks(scanner)) {
        if (!ScanWord(scanner, isNested)) return 0;
    }
    return 1;
}

static int Finish(const Scanner *scanner, int isWell, const char **termPtr) {
    if (!isWell) Tcl_FreeParse(scanner->parse);
    else if (termPtr != NULL) *termPtr = scanner->at;
    return isWell ? TCL_OK : TCL_ERROR;
}

int Tcl_ParseCommand(Tcl_Interp *interp, const char *start, int numBytes, int nested, Tcl_Parse *parsePtr) {
    Scanner scanner = BridgeStartScan(interp, start != NULL ? start : "", start != NULL ? numBytes : 0, parsePtr, 0);
    if (start == NULL && numBytes != 0) return BridgeFail(interp, "NONE", "can't parse a NULL pointer");
    const char *commentEnd = NULL;
    parsePtr->commentStart = SkipComments(&scanner, &commentEnd);
    if (commentEnd != NULL) parsePtr->commentSize = (int) (commentEnd - parsePtr->commentStart);
    parsePtr->commandStart = scanner.at;
    int isWell = ScanCommand(&scanner, nested);
    if (isWell) parsePtr->term = scanner.at;
    parsePtr->commandSize = (int) ((isWell && scanner.at < scanner.end ? scanner.at + 1 : scanner.end) - parsePtr->commandStart);
    return Finish(&scanner, isWell, NULL);
}

static int ParsePart(int (*scan)(Scanner *), Tcl_Interp *interp, const char *start, int length, Tcl_Parse *parse,
                     int append, const char **termPtr) {
    if (start == NULL || LengthOf(start, length) == 0) return TCL_ERROR;
    Scanner scanner = BridgeStartScan(interp, start, length, parse, append);
    return Finish(&scanner, scan(&scanner), termPtr);
}

int Tcl_ParseBraces(Tcl_Interp *interp, const char *start, int numBytes, Tcl_Parse *parsePtr, int append,
                    const char **termPtr) {
    return ParsePart(BridgeScanBraces, interp, start, numBytes, parsePtr, append, termPtr);
}

int Tcl_ParseQuotedString(Tcl_Interp *interp, const char *start, int numBytes, Tcl_Parse *parsePtr, int append,
                          const char **termPtr) {
    return ParsePart(BridgeScanQuotes, interp, start, numBytes, parsePtr, append, termPtr);
}

int Tcl_ParseVarName(Tcl_Interp *interp, const char *start, int numBytes, Tcl_Parse *parsePtr, int append) {
    return ParsePart(BridgeScanVariable, interp, start, numBytes, parsePtr, append, NULL);
}

int Tcl_CommandComplete(const char *cmd) {
    Tcl_Parse parse;
    for (const char *at = cmd, *end = cmd + strlen(cmd);; at = parse.commandStart + parse.commandSize) {
        int code = Tcl_ParseCommand(NULL, at, (int) (end - at), 0, &parse);
        Tcl_FreeParse(&parse);
        if (code != TCL_OK || parse.commandStart + parse.commandSize == end) return !parse.incomplete;
    }
}
