/* Mutexes, conditions and thread data. A WebAssembly module has one thread, so there the locks do nothing. */
#include "values.h"

static BRIDGE_LOCAL Tcl_HashTable *threadData;

void *Tcl_GetThreadData(Tcl_ThreadDataKey *keyPtr, int size) {
    if (threadData == NULL) Tcl_InitHashTable(threadData = ckalloc(sizeof *threadData), TCL_ONE_WORD_KEYS);
    int isNew;
    Tcl_HashEntry *entry = Tcl_CreateHashEntry(threadData, keyPtr, &isNew);
    /* A key that is still null belongs to a library that has been loaded where an unloaded one was. */
    if (isNew || __atomic_load_n(keyPtr, __ATOMIC_RELAXED) == NULL) {
        entry->clientData = memset(ckrealloc(entry->clientData, size), 0, size);
        __atomic_store_n(keyPtr, (Tcl_ThreadDataKey) keyPtr, __ATOMIC_RELAXED);
    }
    return entry->clientData;
}

Tcl_Mutex *Tcl_GetAllocMutex(void) {
    static Tcl_Mutex mutex;
    return &mutex;
}

#ifdef __wasm__
#pragma GCC diagnostic ignored "-Wunused-parameter"

Tcl_ThreadId Tcl_GetCurrentThread(void) {
    return (Tcl_ThreadId) &threadData;
}

void Tcl_MutexLock(Tcl_Mutex *mutexPtr) {}
void Tcl_MutexUnlock(Tcl_Mutex *mutexPtr) {}
void Tcl_MutexFinalize(Tcl_Mutex *mutex) {}
void Tcl_ConditionNotify(Tcl_Condition *condPtr) {}
void Tcl_ConditionFinalize(Tcl_Condition *condPtr) {}

void Tcl_ConditionWait(Tcl_Condition *condPtr, Tcl_Mutex *mutexPtr, const Tcl_Time *timePtr) {
    if (timePtr == NULL) Tcl_Panic("Tcl_ConditionWait would wait for ever: there is no other thread");
    Tcl_Sleep((int) (timePtr->sec * 1000 + timePtr->usec / 1000));
}

#else
#include <pthread.h>
#include <time.h>

Tcl_ThreadId Tcl_GetCurrentThread(void) {
    return (Tcl_ThreadId) pthread_self();
}

/* The object behind a handle, copied from `initial` by whichever thread first needs it. */
static void *Instantiate(void **handle, const void *initial, size_t size) {
    void *object = __atomic_load_n(handle, __ATOMIC_ACQUIRE);
    if (object != NULL) return object;
    void *fresh = memcpy(ckalloc(size), initial, size);
    if (__atomic_compare_exchange_n(handle, &object, fresh, 0, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE)) return fresh;
    ckfree(fresh);
    return object;
}

static pthread_mutex_t *MutexOf(Tcl_Mutex *handle) {
    static const pthread_mutex_t initial = PTHREAD_MUTEX_INITIALIZER;
    return Instantiate((void **) handle, &initial, sizeof initial);
}

static pthread_cond_t *ConditionOf(Tcl_Condition *handle) {
    static const pthread_cond_t initial = PTHREAD_COND_INITIALIZER;
    return Instantiate((void **) handle, &initial, sizeof initial);
}

void Tcl_MutexLock(Tcl_Mutex *mutexPtr) {
    pthread_mutex_lock(MutexOf(mutexPtr));
}

void Tcl_MutexUnlock(Tcl_Mutex *mutexPtr) {
    pthread_mutex_unlock(MutexOf(mutexPtr));
}

void Tcl_MutexFinalize(Tcl_Mutex *mutex) {
    if (*mutex != NULL) pthread_mutex_destroy(MutexOf(mutex));
    ckfree(*mutex);
    *mutex = NULL;
}

void Tcl_ConditionNotify(Tcl_Condition *condPtr) {
    pthread_cond_broadcast(ConditionOf(condPtr));
}

void Tcl_ConditionWait(Tcl_Condition *condPtr, Tcl_Mutex *mutexPtr, const Tcl_Time *timePtr) {
    if (timePtr == NULL) {
        pthread_cond_wait(ConditionOf(condPtr), MutexOf(mutexPtr));
        return;
    }
    struct timespec deadline;
    clock_gettime(CLOCK_REALTIME, &deadline);
    long microseconds = deadline.tv_nsec / 1000 + timePtr->usec;
    deadline.tv_sec += timePtr->sec + microseconds / 1000000;
    deadline.tv_nsec = microseconds % 1000000 * 1000;
    pthread_cond_timedwait(ConditionOf(condPtr), MutexOf(mutexPtr), &deadline);
}

void Tcl_ConditionFinalize(Tcl_Condition *condPtr) {
    if (*condPtr != NULL) pthread_cond_destroy(ConditionOf(condPtr));
    ckfree(*condPtr);
    *condPtr = NULL;
}

#endif
