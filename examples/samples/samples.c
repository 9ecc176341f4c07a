/*
 * Statistics on samples of numbers, as a Tcl extension.
 *
 *   samples::Sample    a TclOO class whose methods are written in C, and whose numbers are metadata
 *   samples            an ensemble, with the subcommands "distance" and "live"
 *
 * Each object has a method-name mapper, so that p50, p99 and the like are all methods.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <tcl.h>
#include <tclOO.h>

typedef struct {
    int count, capacity;
    double *values;
} Numbers;

static int liveCount;

static Numbers *NewNumbers(int capacity) {
    Numbers *numbers = (Numbers *) ckalloc(sizeof *numbers);
    numbers->count = 0;
    numbers->capacity = capacity;
    numbers->values = (double *) ckalloc(capacity * sizeof(double));
    liveCount++;
    return numbers;
}

/* Called when the object is destroyed. */
static void DeleteNumbers(ClientData data) {
    Numbers *numbers = data;
    ckfree(numbers->values);
    ckfree(numbers);
    liveCount--;
}

/* Called by oo::copy. */
static int CloneNumbers(Tcl_Interp *interp, ClientData data, ClientData *result) {
    const Numbers *original = data;
    Numbers *copy = NewNumbers(original->capacity);
    (void) interp;
    copy->count = original->count;
    memcpy(copy->values, original->values, original->count * sizeof(double));
    *result = copy;
    return TCL_OK;
}

static const Tcl_ObjectMetadataType numbersType = {
    TCL_OO_METADATA_VERSION_CURRENT, "numbers", DeleteNumbers, CloneNumbers
};

/* An object's numbers, or NULL with an error if it has none. */
static Numbers *GetNumbers(Tcl_Interp *interp, Tcl_Object object) {
    Numbers *numbers = Tcl_ObjectGetMetadata(object, &numbersType);
    if (numbers != NULL && numbers->count > 0) return numbers;
    const char *name = Tcl_GetString(Tcl_GetObjectName(interp, object));
    Tcl_SetObjResult(interp, Tcl_ObjPrintf("%s holds no numbers", name));
    Tcl_SetErrorCode(interp, "SAMPLES", "EMPTY", (char *) NULL);
    return NULL;
}

static double MeanOf(const Numbers *numbers) {
    double sum = 0;
    for (int i = 0; i < numbers->count; i++) sum += numbers->values[i];
    return sum / numbers->count;
}

static int IsPercentileName(const char *name) {
    return name[0] == 'p' && isdigit((unsigned char) name[1]);
}

/* Sends every name such as p95 to the method "percentile", and leaves the others alone. */
static int MapName(Tcl_Interp *interp, Tcl_Object object, Tcl_Class *startClass, Tcl_Obj *name) {
    (void) interp, (void) object, (void) startClass;
    if (!IsPercentileName(Tcl_GetString(name))) return TCL_BREAK;
    Tcl_SetStringObj(name, "percentile", -1);
    return TCL_OK;
}

/* add ?number ...? */
static int Add(ClientData data, Tcl_Interp *interp, Tcl_ObjectContext context, int objc, Tcl_Obj *const *objv) {
    Tcl_Object self = Tcl_ObjectContextObject(context);
    Numbers *numbers = Tcl_ObjectGetMetadata(self, &numbersType);
    (void) data;
    if (numbers == NULL) Tcl_ObjectSetMetadata(self, &numbersType, numbers = NewNumbers(8));
    int count = numbers->count;
    for (int i = Tcl_ObjectContextSkippedArgs(context); i < objc; i++) {
        if (count == numbers->capacity) {
            numbers->capacity *= 2;
            numbers->values = (double *) ckrealloc(numbers->values, numbers->capacity * sizeof(double));
        }
        if (Tcl_GetDoubleFromObj(interp, objv[i], &numbers->values[count++]) != TCL_OK) return TCL_ERROR;
    }
    numbers->count = count;
    Tcl_SetObjResult(interp, Tcl_NewIntObj(count));
    return TCL_OK;
}

/* The constructor takes the first numbers. */
static int Construct(ClientData data, Tcl_Interp *interp, Tcl_ObjectContext context, int objc, Tcl_Obj *const *objv) {
    Tcl_ObjectSetMethodNameMapper(Tcl_ObjectContextObject(context), MapName);
    return Add(data, interp, context, objc, objv);
}

/* A copy gets the metadata but not the mapper, and no constructor runs for it. */
static int Cloned(ClientData data, Tcl_Interp *interp, Tcl_ObjectContext context, int objc, Tcl_Obj *const *objv) {
    (void) data;
    Tcl_ObjectSetMethodNameMapper(Tcl_ObjectContextObject(context), MapName);
    return Tcl_ObjectContextInvokeNext(interp, context, objc, objv, Tcl_ObjectContextSkippedArgs(context));
}

static int Mean(ClientData data, Tcl_Interp *interp, Tcl_ObjectContext context, int objc, Tcl_Obj *const *objv) {
    int skip = Tcl_ObjectContextSkippedArgs(context);
    (void) data;
    if (objc != skip) {
        Tcl_WrongNumArgs(interp, skip, objv, NULL);
        return TCL_ERROR;
    }
    const Numbers *numbers = GetNumbers(interp, Tcl_ObjectContextObject(context));
    if (numbers == NULL) return TCL_ERROR;
    Tcl_SetObjResult(interp, Tcl_NewDoubleObj(MeanOf(numbers)));
    return TCL_OK;
}

static int Ascending(const void *left, const void *right) {
    double a = *(const double *) left, b = *(const double *) right;
    return (a > b) - (a < b);
}

/* percentile rank; or, through the mapper, pRANK. A mapped call keeps the words that the script wrote. */
static int Percentile(ClientData data, Tcl_Interp *interp, Tcl_ObjectContext context, int objc, Tcl_Obj *const *objv) {
    int skip = Tcl_ObjectContextSkippedArgs(context);
    int isMapped = skip > 0 && IsPercentileName(Tcl_GetString(objv[skip - 1]));
    double rank;
    (void) data;
    if (objc != skip + !isMapped) {
        Tcl_WrongNumArgs(interp, skip, objv, isMapped ? NULL : "rank");
        return TCL_ERROR;
    }
    if (Tcl_GetDouble(interp, Tcl_GetString(objv[objc - 1]) + isMapped, &rank) != TCL_OK) return TCL_ERROR;
    if (rank < 0 || rank > 100) {
        Tcl_SetObjResult(interp, Tcl_NewStringObj("the rank must be from 0 to 100", -1));
        return TCL_ERROR;
    }
    Numbers *numbers = GetNumbers(interp, Tcl_ObjectContextObject(context));
    if (numbers == NULL) return TCL_ERROR;
    qsort(numbers->values, numbers->count, sizeof(double), Ascending);
    Tcl_SetObjResult(interp, Tcl_NewDoubleObj(numbers->values[(int) (rank / 100 * (numbers->count - 1) + 0.5)]));
    return TCL_OK;
}

/* samples distance first second: how far the second's mean lies above the first's. */
static int DistanceCmd(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    double means[2];
    (void) data;
    if (objc != 3) {
        Tcl_WrongNumArgs(interp, 1, objv, "first second");
        return TCL_ERROR;
    }
    for (int i = 0; i < 2; i++) {
        Tcl_Object object = Tcl_GetObjectFromObj(interp, objv[i + 1]);
        const Numbers *numbers = object != NULL ? GetNumbers(interp, object) : NULL;
        if (numbers == NULL) return TCL_ERROR;
        means[i] = MeanOf(numbers);
    }
    Tcl_SetObjResult(interp, Tcl_NewDoubleObj(means[1] - means[0]));
    return TCL_OK;
}

/* samples live: how many sets of numbers are allocated. */
static int LiveCmd(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    (void) data;
    if (objc != 1) {
        Tcl_WrongNumArgs(interp, 1, objv, NULL);
        return TCL_ERROR;
    }
    Tcl_SetObjResult(interp, Tcl_NewIntObj(liveCount));
    return TCL_OK;
}

static int DefineClass(Tcl_Interp *interp) {
    static const Tcl_MethodType constructor = {TCL_OO_METHOD_VERSION_CURRENT, "constructor", Construct, NULL, NULL};
    static const Tcl_MethodType methods[] = {
        {TCL_OO_METHOD_VERSION_CURRENT, "add", Add, NULL, NULL},
        {TCL_OO_METHOD_VERSION_CURRENT, "mean", Mean, NULL, NULL},
        {TCL_OO_METHOD_VERSION_CURRENT, "percentile", Percentile, NULL, NULL},
        {TCL_OO_METHOD_VERSION_CURRENT, "<cloned>", Cloned, NULL, NULL},
    };
    if (Tcl_Eval(interp, "oo::class create ::samples::Sample") != TCL_OK) return TCL_ERROR;
    Tcl_Class sample = Tcl_GetObjectAsClass(Tcl_GetObjectFromObj(interp, Tcl_GetObjResult(interp)));
    Tcl_ClassSetConstructor(interp, sample, Tcl_NewMethod(interp, sample, NULL, 1, &constructor, NULL));
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
        int isPublic = methods[i].name[0] != '<';
        Tcl_NewMethod(interp, sample, Tcl_NewStringObj(methods[i].name, -1), isPublic, &methods[i], NULL);
    }
    return TCL_OK;
}

DLLEXPORT int Samples_Init(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL || Tcl_OOInitStubs(interp) == NULL) return TCL_ERROR;
    Tcl_Namespace *home = Tcl_CreateNamespace(interp, "::samples", NULL, NULL);
    if (home == NULL || Tcl_Export(interp, home, "[a-z]*", 0) != TCL_OK) return TCL_ERROR;
    Tcl_CreateObjCommand(interp, "::samples::distance", DistanceCmd, NULL, NULL);
    Tcl_CreateObjCommand(interp, "::samples::live", LiveCmd, NULL, NULL);
    Tcl_CreateEnsemble(interp, "::samples", home, TCL_ENSEMBLE_PREFIX);
    if (DefineClass(interp) != TCL_OK) return TCL_ERROR;
    return Tcl_PkgProvide(interp, "samples", "1.0");
}
