/* The ways in which C ends a program. In a module they end only the module, and say what happened. */
#include "../shim/bridge.h"

static _Noreturn void Stop(const char *reason) {
    Bridge_Fatal(reason);
    __builtin_trap();
}

void abort(void) {
    Stop("abort was called");
}

_Noreturn void __assert_fail(const char *condition, const char *file, int line, const char *function) {
    char reason[400];
    snprintf(reason, sizeof reason, "assertion failed: %s (%s: %s: %d)", condition, file, function, line);
    Stop(reason);
}

/* WASI's C++ runtime cannot unwind. With these, code that handles exceptions still links, and runs until one is thrown. */
__attribute__((weak)) void *__cxa_allocate_exception(size_t size) {
    return malloc(size);
}

__attribute__((weak)) void __cxa_free_exception(void *exception) {
    free(exception);
}

__attribute__((weak)) void __cxa_throw(void *exception, void *type, void *(*destroy)(void *)) {
    (void) exception, (void) type, (void) destroy;
    Stop("a C++ exception was thrown, which WebAssembly extensions cannot do");
}
