/*
 * The trampoline behind the Tcl_NR* functions. A command schedules callbacks and evaluations, and returns. The
 * callbacks then run here. At each evaluation the rest of the chain is handed to TypeScript, which resumes it later, so
 * no C frame is in the way of a coroutine that yields.
 */
#include "../bridge.h"

/* As in src-ts/bridge/families/interps/scheduling.ts. */
enum Evaluation { EVAL_SCRIPT, EVAL_WORDS, EVAL_EXPRESSION, EVAL_SUBSTITUTION };

struct BridgeContinuation {
    struct BridgeContinuation *next;
    /* A callback, or NULL for an evaluation of `subject`. */
    Tcl_NRPostProc *proc;
    ClientData data[4];
    Tcl_Obj *subject;
    Tcl_Command command;
    int kind, flags;
};

static void Schedule(BridgeContinuation step) {
    BridgeExchange *exchange = BridgeGetExchange();
    step.next = exchange->scheduled;
    *(exchange->scheduled = ckalloc(sizeof step)) = step;
}

void Tcl_NRAddCallback(Tcl_Interp *interp, Tcl_NRPostProc *postProcPtr, ClientData data0, ClientData data1,
                       ClientData data2, ClientData data3) {
    (void) interp;
    Schedule((BridgeContinuation) {.proc = postProcPtr, .data = {data0, data1, data2, data3}});
}

static int ScheduleEvaluation(enum Evaluation kind, Tcl_Obj *subject, int flags, Tcl_Command command) {
    Tcl_IncrRefCount(subject);
    Schedule((BridgeContinuation) {.subject = subject, .command = command, .kind = kind, .flags = flags});
    return TCL_OK;
}

int Tcl_NREvalObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int flags) {
    (void) interp;
    return ScheduleEvaluation(EVAL_SCRIPT, objPtr, flags, NULL);
}

int Tcl_NRSubstObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int flags) {
    (void) interp;
    return ScheduleEvaluation(EVAL_SUBSTITUTION, objPtr, flags & TCL_SUBST_ALL, NULL);
}

int Tcl_NRCmdSwap(Tcl_Interp *interp, Tcl_Command cmd, int objc, Tcl_Obj *const objv[], int flags) {
    (void) interp;
    Tcl_Obj *words = Tcl_NewObj();
    /* Copies, since the words stay the caller's, who need hold no reference to them. */
    for (int i = 0; i < objc; i++) Tcl_ListObjAppendElement(NULL, words, objv[i]->refCount > 0 ? objv[i] : Tcl_DuplicateObj(objv[i]));
    return ScheduleEvaluation(EVAL_WORDS, words, flags, cmd);
}

int Tcl_NREvalObjv(Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], int flags) {
    return Tcl_NRCmdSwap(interp, NULL, objc, objv, flags);
}

static int StoreValue(ClientData data[], Tcl_Interp *interp, int code) {
    if (code != TCL_OK) {
        Tcl_DiscardInterpState(data[1]);
        return code;
    }
    Tcl_SetStringObj(data[0], Tcl_GetStringResult(interp), -1);
    return Tcl_RestoreInterpState(interp, data[1]);
}

/* The value goes into `resultPtr`, and the interpreter's result stays as it was. */
int Tcl_NRExprObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_Obj *resultPtr) {
    Tcl_NRAddCallback(interp, StoreValue, resultPtr, Tcl_SaveInterpState(interp, TCL_OK), NULL, NULL);
    return ScheduleEvaluation(EVAL_EXPRESSION, objPtr, 0, NULL);
}

/* Moves what has been scheduled since `mark` onto the front of `chain`. */
static BridgeContinuation *Detach(BridgeExchange *exchange, BridgeContinuation *mark, BridgeContinuation *chain) {
    BridgeContinuation *first = exchange->scheduled, *last = first;
    if (first == mark) return chain;
    while (last->next != mark) last = last->next;
    last->next = chain;
    exchange->scheduled = mark;
    return first;
}

static BridgeContinuation *Discard(BridgeContinuation *step) {
    BridgeContinuation *next = step->next;
    if (step->subject != NULL) Tcl_DecrRefCount(step->subject);
    ckfree(step);
    return next;
}

/* Runs callbacks up to the first evaluation that is due, and returns the chain from there. A failure skips evaluations. */
static BridgeContinuation *Advance(Tcl_Interp *interp, BridgeContinuation *chain, int *code) {
    BridgeExchange *exchange = BridgeGetExchange();
    while (chain != NULL && (chain->proc != NULL || *code != TCL_OK)) {
        BridgeContinuation *mark = exchange->scheduled;
        if (chain->proc != NULL) *code = chain->proc(chain->data, interp, *code);
        chain = Detach(exchange, mark, Discard(chain));
    }
    return chain;
}

/* Either posts the final result, or describes the next evaluation in the slots and posts its subject. */
static int Proceed(Tcl_Interp *interp, BridgeContinuation *chain, int code) {
    BridgeExchange *exchange = BridgeGetExchange();
    chain = Advance(interp, chain, &code);
    Tcl_Obj *posted = chain != NULL ? chain->subject : Tcl_GetObjResult(interp);
    BridgePost(exchange, 1, &posted);
    if (chain == NULL) return code;
    const intptr_t request[] = {(intptr_t) chain, (intptr_t) chain->subject, chain->kind, chain->flags, (intptr_t) chain->command};
    for (int i = 0; i < 5; i++) exchange->slots[i] = (double) request[i];
    return BRIDGE_EVALUATION_DUE;
}

/* `code` is the outcome of the evaluation at the head of `chain`. */
int Bridge_Resume(Tcl_Interp *interp, void *chain, int code) {
    code = BridgeCollect(interp, code);
    return Proceed(interp, Discard(chain), code);
}

static int FreeWords(ClientData data[], Tcl_Interp *interp, int code) {
    (void) interp;
    Tcl_DecrRefCount((Tcl_Obj *) data[0]);
    return code;
}

/* The words get an array of their own, which lasts until the last callback has run. */
int BridgeStartScheduling(Tcl_Interp *interp, Tcl_ObjCmdProc *proc, ClientData data, int objc, Tcl_Obj *const objv[]) {
    BridgeExchange *exchange = BridgeGetExchange();
    BridgeContinuation *mark = exchange->scheduled;
    Tcl_Obj *words = Tcl_NewListObj(objc, objv), **items;
    for (int i = 0; i < objc; i++) objv[i]->refCount--;
    Tcl_ListObjGetElements(NULL, words, &objc, &items);
    Tcl_IncrRefCount(words);
    Tcl_NRAddCallback(interp, FreeWords, words, NULL, NULL, NULL);
    int code = proc(data, interp, objc, items);
    return Proceed(interp, Detach(exchange, mark, NULL), code);
}

int BridgeRunScheduled(Tcl_Interp *interp, BridgeContinuation *mark, int code) {
    BridgeContinuation *chain = Detach(BridgeGetExchange(), mark, NULL);
    for (; (chain = Advance(interp, chain, &code)) != NULL; chain = Discard(chain)) {
        code = BridgeCollect(interp, Bridge_EvalScheduled(interp, chain->subject, chain->kind, chain->flags, chain->command));
    }
    return code;
}

int Tcl_NRCallObjProc(Tcl_Interp *interp, Tcl_ObjCmdProc *objProc, ClientData clientData, int objc, Tcl_Obj *const objv[]) {
    BridgeContinuation *mark = BridgeGetExchange()->scheduled;
    return BridgeRunScheduled(interp, mark, objProc(clientData, interp, objc, objv));
}
