/* The tokens of commands, words and expressions, and their evaluation. */
#include "../support.h"

static int GiveTokens(Tcl_Interp *interp, Tcl_Parse *parse, Tcl_Obj *summary) {
    for (Tcl_Token *token = parse->tokenPtr; token < parse->tokenPtr + parse->numTokens; token++) {
        Tcl_AppendPrintfToObj(summary, " %x/%d<", token->type, token->numComponents);
        Tcl_AppendToObj(summary, token->start, token->size);
        Tcl_AppendToObj(summary, ">", 1);
    }
    Tcl_FreeParse(parse);
    return Give(interp, summary);
}

COMMAND(Command) {
    Tcl_Parse parse;
    const char *text = TEXT(1);
    int code = Tcl_ParseCommand(interp, text, -1, NUMBER(2), &parse);
    Tcl_Obj *summary = Tcl_ObjPrintf("term=%d complete=%d", (int) (parse.term - text), Tcl_CommandComplete(text));
    if (code != TCL_OK) {
        Tcl_AppendPrintfToObj(summary, " error %d: %s", parse.errorType, Tcl_GetStringResult(interp));
        return Give(interp, summary);
    }
    Tcl_AppendPrintfToObj(summary, " comment=%d command=%d+%d words=%d", parse.commentSize,
                          (int) (parse.commandStart - text), parse.commandSize, parse.numWords);
    return GiveTokens(interp, &parse, summary);
}

COMMAND(Part) {
    Tcl_Parse parse;
    const char *text = TEXT(1), *term = text;
    int code = *text == '{'   ? Tcl_ParseBraces(interp, text, -1, &parse, 0, &term)
               : *text == '"' ? Tcl_ParseQuotedString(interp, text, -1, &parse, 0, &term)
                              : Tcl_ParseVarName(interp, text, -1, &parse, 0);
    return code || GiveTokens(interp, &parse, Tcl_ObjPrintf("rest=%s", term));
}

COMMAND(Expression) {
    Tcl_Parse parse;
    return Tcl_ParseExpr(interp, TEXT(1), -1, &parse) || GiveTokens(interp, &parse, Tcl_NewObj());
}

COMMAND(Value) {
    Tcl_Parse parse;
    const char *rest, *value;
    if (*TEXT(1) == '$') return (value = Tcl_ParseVar(interp, TEXT(1), &rest)) == NULL || GIVE("%s, then %s", value, rest);
    if (Tcl_ParseQuotedString(interp, TEXT(1), -1, &parse, 0, NULL) != TCL_OK) return TCL_ERROR;
    int code = Tcl_EvalTokensStandard(interp, parse.tokenPtr, parse.numTokens);
    Tcl_FreeParse(&parse);
    return code;
}

int Parsing_Init(Tcl_Interp *interp) {
    if (!Tcl_InitStubs(interp, "8.6", 0)) return TCL_ERROR;
    DEFINE(Command), DEFINE(Part), DEFINE(Expression), DEFINE(Value);
    return TCL_OK;
}
