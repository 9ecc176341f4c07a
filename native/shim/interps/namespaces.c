/* A Tcl_Namespace, followed by as much of Tcl's private struct as Expect and TclX read. */
#include <stddef.h>

#include "../bridge.h"

typedef struct Record {
    Tcl_Namespace visible;
    struct {
        Tcl_HashTable children;
        long id;
        Tcl_Interp *interp;
        int flags, activations, references;
    } unused;
    /* They look a name up here before they make a command of it. Nothing else can be done with this table. */
    Tcl_HashTable commands;
    char names[];
} Record;

static Tcl_HashEntry *FindCommand(Tcl_HashTable *table, const char *name) {
    static Tcl_HashEntry present;
    Record *record = (Record *) ((char *) table - offsetof(Record, commands));
    return Bridge_HasCommand(&record->visible, name) ? &present : NULL;
}

Tcl_Namespace *Bridge_NewNamespace(const char *name, const char *fullName, Tcl_Namespace *parent) {
    size_t nameSize = strlen(name) + 1;
    Record *record = memset(ckalloc(sizeof *record + nameSize + strlen(fullName) + 1), 0, sizeof *record);
    record->visible = (Tcl_Namespace) {strcpy(record->names, name), strcpy(record->names + nameSize, fullName), NULL, NULL, parent};
    record->commands.findProc = FindCommand;
    return &record->visible;
}
