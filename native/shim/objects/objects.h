/*
 * What TclOO's handles point to. The objects themselves live in TypeScript; these records hold what a C
 * method asks for on every call, so that it need not cross. src-ts/bridge/families/objects/layout.ts
 * mirrors the fields that TypeScript reads or writes.
 */
#pragma once

#include "../bridge.h"

typedef struct MetadataItem {
    const Tcl_ObjectMetadataType *type;
    ClientData data;
    struct MetadataItem *next;
} MetadataItem;

/* Stands for an object, a class or a method. */
typedef struct OoRecord {
    /* The name as TypeScript last gave it, or NULL. */
    Tcl_Obj *name;
    /* A second result of the last call: the class that a mapper chose, or the data that a cloneProc made. */
    void *answer;
    MetadataItem *metadata;
    Tcl_ObjectMapMethodNameProc *mapper;
    const Tcl_MethodType *methodType;
    ClientData methodData;
    /* What it stands for has gone. It lasts a while longer, for C code that is still running. */
    int isRetired;
} OoRecord;

#define OO_RECORD(handle) ((OoRecord *) (handle))

/* Written by TypeScript before each call of a method. */
struct Tcl_ObjectContext_ {
    Tcl_Object object;
    Tcl_Method method;
    int skip, isFiltering;
};

void BridgeClearMetadata(OoRecord *record);
