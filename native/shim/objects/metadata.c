/* Metadata never crosses: TypeScript only says when its owner is copied or goes. */
#include "objects.h"

/* Where the item of this type is, or would be added. */
static MetadataItem **Find(OoRecord *record, const Tcl_ObjectMetadataType *type) {
    MetadataItem **place = &record->metadata;
    while (*place != NULL && (*place)->type != type) place = &(*place)->next;
    return place;
}

static ClientData Get(OoRecord *record, const Tcl_ObjectMetadataType *type) {
    MetadataItem *item = *Find(record, type);
    return item != NULL ? item->data : NULL;
}

/* The deleteProc runs last, since it may come back to this record. */
static void Set(OoRecord *record, const Tcl_ObjectMetadataType *type, ClientData data) {
    MetadataItem **place = Find(record, type), *item = *place;
    ClientData old = item != NULL ? item->data : NULL;
    if (item != NULL && data != NULL) {
        item->data = data;
    } else if (item != NULL) {
        *place = item->next;
        ckfree(item);
    } else if (data != NULL) {
        *place = ckalloc(sizeof **place);
        **place = (MetadataItem) {type, data, NULL};
    }
    if (old != NULL && type->deleteProc != NULL) type->deleteProc(old);
}

void BridgeClearMetadata(OoRecord *record) {
    while (record->metadata != NULL) Set(record, record->metadata->type, NULL);
}

/* The items are counted off afresh each time, because a cloneProc may change the list. */
static MetadataItem *ItemAt(OoRecord *record, int index) {
    MetadataItem *item = record->metadata;
    while (item != NULL && index-- > 0) item = item->next;
    return item;
}

int Bridge_CopyMetadata(Tcl_Interp *interp, void *source, void *target) {
    MetadataItem *item;
    Tcl_ResetResult(interp);
    for (int i = 0; (item = ItemAt(source, i)) != NULL; i++) {
        const Tcl_ObjectMetadataType *type = item->type;
        ClientData copy = type->cloneProc == NULL ? item->data : NULL;
        if (type->cloneProc != NULL && type->cloneProc(interp, item->data, &copy) != TCL_OK) return TCL_ERROR;
        if (copy != NULL) Set(target, type, copy);
    }
    return TCL_OK;
}

ClientData Tcl_ObjectGetMetadata(Tcl_Object object, const Tcl_ObjectMetadataType *type) {
    return Get(OO_RECORD(object), type);
}

void Tcl_ObjectSetMetadata(Tcl_Object object, const Tcl_ObjectMetadataType *type, ClientData data) {
    Set(OO_RECORD(object), type, data);
}

ClientData Tcl_ClassGetMetadata(Tcl_Class cls, const Tcl_ObjectMetadataType *type) {
    return Get(OO_RECORD(cls), type);
}

void Tcl_ClassSetMetadata(Tcl_Class cls, const Tcl_ObjectMetadataType *type, ClientData data) {
    Set(OO_RECORD(cls), type, data);
}
