#include <sys/stat.h>

#include "values.h"

char *Tcl_AttemptAlloc(unsigned int size) {
    return malloc(size ? size : 1);
}

char *Tcl_AttemptRealloc(char *ptr, unsigned int size) {
    return realloc(ptr, size ? size : 1);
}

char *Tcl_Alloc(unsigned int size) {
    char *block = Tcl_AttemptAlloc(size);
    if (block == NULL) Tcl_Panic("unable to alloc %u bytes", size);
    return block;
}

char *Tcl_Realloc(char *ptr, unsigned int size) {
    char *block = Tcl_AttemptRealloc(ptr, size);
    if (block == NULL) Tcl_Panic("unable to realloc %u bytes", size);
    return block;
}

void Tcl_Free(char *ptr) {
    free(ptr);
}

char *TclpAlloc(unsigned int size) {
    return Tcl_AttemptAlloc(size);
}

char *TclpRealloc(char *ptr, unsigned int size) {
    return Tcl_AttemptRealloc(ptr, size);
}

void TclpFree(char *ptr) {
    free(ptr);
}

int BridgeAddLengths(int length, int more) {
    if (more >= INT_MAX - length) Tcl_Panic("max size for a Tcl value (%d bytes) exceeded", INT_MAX);
    return length + more;
}

int BridgeGrownCapacity(int needed) {
    return needed < INT_MAX / 2 ? needed * 2 : needed + (INT_MAX - 1 - needed) / 2;
}

Tcl_StatBuf *Tcl_AllocStatBuf(void) {
    return ckalloc(sizeof(Tcl_StatBuf));
}
